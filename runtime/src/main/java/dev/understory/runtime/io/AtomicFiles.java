package dev.understory.runtime.io;

import dev.understory.runtime.files.Retrying;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;

/** Replaces files so that a crash leaves the old contents or the new, never a part. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Writes a whole file. */
    public interface Writer {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Leaves the file alone if it already holds these bytes. */
    public static void write(Path file, byte[] bytes) {
        try {
            if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
                return;
            }
        } catch (IOException e) {
            throw new InputException(file, e);
        }
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, Writer writer) {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            try {
                writeDurably(draft, writer);
                Retrying.move(draft, file);
            } finally {
                Retrying.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Has a folder's list of files reach the disk, on systems that allow asking for that. */
    public static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException notOnThisSystem) {
            // Windows opens no folder, and journals its lists by itself.
        }
    }

    private static void writeDurably(Path file, Writer writer) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            writer.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }
}
