package dev.understory.runtime.pack;

import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A pack that was whole when it was opened. It holds no handle, so a bake can replace it. Any thread may read. */
final class PackFile {
    final Path path;
    final Contents contents;

    /** Where each entry starts, and where the last one ends. */
    private final long[] offsets;

    private final Map<String, Integer> indices = new HashMap<>();

    private PackFile(Path path, Contents contents, long fileBytes) {
        this.path = path;
        this.contents = contents;
        offsets = new long[contents.entries().size() + 1];
        offsets[0] = fileBytes - contents.dataBytes();
        for (int index = 0; index < contents.entries().size(); index++) {
            indices.putIfAbsent(contents.entries().get(index).name(), index);
            offsets[index + 1] = offsets[index] + contents.entries().get(index).length();
        }
    }

    /** Checks all of it, so that damage is told before any of it is drawn. */
    static PackFile open(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
            Contents contents = Contents.decode(in, channel.size());
            for (Contents.Entry entry : contents.entries()) {
                byte[] bytes = new byte[(int) Math.max(0, Math.min(entry.length(), channel.size()))];
                in.readFully(bytes);
                if (ChunkFile.checksum(bytes) != entry.checksum()) {
                    throw new InputException("it is damaged: the checksum of '" + entry.name() + "' does not match");
                }
            }
            return new PackFile(path, contents, channel.size());
        } catch (IOException e) {
            throw new InputException(path, e);
        } catch (InputException e) {
            throw new InputException(path, String.valueOf(e.getMessage()));
        }
    }

    Optional<Contents.Entry> find(String name) {
        return Optional.ofNullable(indices.get(name)).map(contents.entries()::get);
    }

    <T> T read(String name, ChunkFile.Decoder<T> decoder) {
        return read(name, 1, decoder).get(0);
    }

    /** The entries whose names start alike, which follow each other. */
    <T> List<T> readAll(String prefix, ChunkFile.Decoder<T> decoder) {
        List<String> names = contents.entries().stream()
                .map(Contents.Entry::name)
                .filter(name -> name.startsWith(prefix))
                .toList();
        return names.isEmpty() ? List.of() : read(names.get(0), names.size(), decoder);
    }

    /** Some entries that follow each other, in one read. */
    <T> List<T> read(String first, int count, ChunkFile.Decoder<T> decoder) {
        return bytes(first, count).stream()
                .map(bytes -> ChunkFile.decode(path, bytes, PackDraft.ENTRY_TAG, decoder))
                .toList();
    }

    List<byte[]> bytes(String first, int count) {
        int start = Optional.ofNullable(indices.get(first))
                .orElseThrow(() -> new InputException(path, "it has no '" + first + "'"));
        byte[] all = new byte[(int) (offsets[start + count] - offsets[start])];
        try (FileChannel channel = FileChannel.open(path)) {
            new DataInputStream(Channels.newInputStream(channel.position(offsets[start]))).readFully(all);
        } catch (IOException e) {
            throw new InputException(path, e);
        }
        List<byte[]> parts = new ArrayList<>();
        for (int index = start; index < start + count; index++) {
            byte[] part = Arrays.copyOfRange(
                    all, (int) (offsets[index] - offsets[start]), (int) (offsets[index + 1] - offsets[start]));
            if (ChunkFile.checksum(part) != contents.entries().get(index).checksum()) {
                throw new InputException(path, "it has changed since it was opened");
            }
            parts.add(part);
        }
        return parts;
    }

    boolean isRangeCoded() {
        return contents.version() >= Contents.RANGE_CODED;
    }

    long length() {
        return offsets[offsets.length - 1];
    }
}
