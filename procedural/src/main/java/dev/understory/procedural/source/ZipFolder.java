package dev.understory.procedural.source;

import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip's files, unpacked into a temporary folder until it is closed. */
public record ZipFolder(Path path) implements AutoCloseable {
    private static final long MOST_BYTES = 16L << 30;

    /** Throws {@link InputException} if it is damaged, or names a file outside itself. */
    public static ZipFolder unpack(Path zip) {
        ZipFolder folder = new ZipFolder(Scratch.freshPath());
        try (ZipFile file = open(zip)) {
            Files.createDirectories(folder.path);
            long bytes = 0;
            for (ZipEntry entry : file.stream().toList()) {
                bytes += folder.extract(file, entry, MOST_BYTES - bytes);
            }
            return folder;
        } catch (IOException | InvalidPathException | InputException e) {
            folder.close();
            throw new InputException(zip, "it cannot be unpacked: " + e.getMessage());
        }
    }

    /** Of what it holds; none if it cannot be read. */
    public static List<String> names(Path zip) {
        try (ZipFile file = open(zip)) {
            return file.stream().map(ZipEntry::getName).toList();
        } catch (IOException damaged) {
            return List.of();
        }
    }

    /** Windows writes names in its old code page, with no mark that says so. */
    private static ZipFile open(Path zip) throws IOException {
        try {
            return new ZipFile(zip.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException notUtf8) {
            return new ZipFile(zip.toFile(), Charset.forName("IBM437"));
        }
    }

    private long extract(ZipFile file, ZipEntry entry, long roomBytes) throws IOException {
        String name = entry.getName().replace('\\', '/');
        Path target = path.resolve(name).normalize();
        if (!target.startsWith(path)) {
            throw new InputException("'" + name + "' would lie outside it");
        }
        if (name.endsWith("/")) {
            return 0;
        }
        if (entry.getSize() > roomBytes) {
            throw new InputException("it holds more than 16 GB");
        }
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        try (InputStream in = file.getInputStream(entry);
                FileChannel out = FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return out.transferFrom(Channels.newChannel(in), 0, entry.getSize());
        }
    }

    @Override
    public void close() {
        Scratch.delete(path);
    }
}
