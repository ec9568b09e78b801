package dev.understory.editor.store;

import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The bytes of a journal: a header, and then one checksummed entry for each edit. docs/project-format.md describes them. */
final class JournalFile {
    private static final byte[] HEADER = {'U', 'S', 'J', 'N', 0, 0, 0, 2};

    /** It has the same layout, and only files of a project of format 1. */
    private static final byte[] FIRST_HEADER = {'U', 'S', 'J', 'N', 0, 0, 0, 1};

    private JournalFile() {}

    static byte[] header() {
        return HEADER.clone();
    }

    /** A file's earlier content is needed only the first time, so it is left out for those in {@code told}. */
    static byte[] entry(List<Change> changes, Set<String> told) {
        byte[] body = ((Content) stream -> {
                    DataOutputStream out = new DataOutputStream(stream);
                    for (Change change : changes) {
                        out.writeUTF(change.path());
                        for (Content content : List.of(
                                change.isMergeable() && !told.contains(change.path()) ? change.before() : Content.NONE,
                                change.after())) {
                            byte[] bytes = content.bytes();
                            out.writeInt(bytes.length);
                            out.write(bytes);
                        }
                    }
                })
                .bytes();
        return ByteBuffer.allocate(8 + body.length)
                .putInt(body.length)
                .putInt(ChunkFile.checksum(body))
                .put(body)
                .array();
    }

    /** For each file, from before its first entry to after its last. An entry that was cut short was never acknowledged. */
    static List<Change> read(Path file) {
        Map<String, Change> changes = new TreeMap<>();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            byte[] header = in.readNBytes(HEADER.length);
            if (header.length == 0 || Arrays.equals(header, new byte[HEADER.length])) {
                // The power went before its first edit was flushed.
                return List.of();
            }
            if (!Arrays.equals(header, HEADER) && !Arrays.equals(header, FIRST_HEADER)) {
                throw new InputException(file, "it is damaged, or a newer Understory wrote it");
            }
            for (ByteBuffer lead = ByteBuffer.wrap(in.readNBytes(8));
                    lead.limit() == 8;
                    lead = ByteBuffer.wrap(in.readNBytes(8))) {
                byte[] body = in.readNBytes(Math.max(0, lead.getInt()));
                if (ChunkFile.checksum(body) != lead.getInt()) {
                    break;
                }
                readEntry(new DataInputStream(new ByteArrayInputStream(body)), changes);
            }
        } catch (IOException e) {
            throw new InputException(file, e);
        }
        return List.copyOf(changes.values());
    }

    private static void readEntry(DataInputStream in, Map<String, Change> changes) throws IOException {
        while (in.available() > 0) {
            Change change = new Change(
                    in.readUTF(), Content.of(in.readNBytes(in.readInt())), Content.of(in.readNBytes(in.readInt())));
            changes.merge(
                    change.path(), change, (first, last) -> new Change(first.path(), first.before(), last.after()));
        }
    }
}
