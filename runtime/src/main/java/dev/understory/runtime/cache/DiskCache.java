package dev.understory.runtime.cache;

import dev.understory.runtime.io.UserFolders;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * A folder of things that can be made again, by fingerprint. Beyond its size, those that were used longest ago go. It never fails:
 * what is damaged or cannot be stored is simply absent.
 */
public final class DiskCache {
    private static final int CHECKSUM_BYTES = Integer.BYTES;

    private final Path folder;
    private final long mostBytes;

    /** How much may be written before the folder is measured again. */
    private long roomBytes;

    public DiskCache(Path folder, long mostBytes) {
        this.folder = folder;
        this.mostBytes = mostBytes;
    }

    /** One of the user's own. */
    public static DiskCache named(String name, int mostMegabytes) {
        return new DiskCache(UserFolders.cache().resolve(name), 1_000_000L * mostMegabytes);
    }

    /** For filling an entry, in the byte order in which it is read back. */
    public static ByteBuffer view(byte[] entry) {
        return ByteBuffer.wrap(entry).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Path fileOf(long key) {
        return folder.resolve(Long.toHexString(key));
    }

    public boolean has(long key) {
        return Files.exists(fileOf(key));
    }

    public Optional<ByteBuffer> read(long key) {
        try {
            byte[] bytes = Files.readAllBytes(fileOf(key));
            int length = bytes.length - CHECKSUM_BYTES;
            if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(key, bytes, length)) {
                Files.delete(fileOf(key));
                return Optional.empty();
            }
            fileOf(key).toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.LITTLE_ENDIAN));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** As {@link #read}, in an array of just its length. */
    public Optional<byte[]> readBytes(long key) {
        return read(key).map(buffer -> {
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(bytes);
            return bytes;
        });
    }

    /** Nothing is flushed, since the checksum finds what a crash has torn. */
    public synchronized void write(long key, byte[] bytes) {
        Path draft = folder.resolve(
                ProcessHandle.current().pid() + "-" + Thread.currentThread().getId() + ".tmp");
        try {
            Files.createDirectories(folder);
            makeRoom(bytes.length + CHECKSUM_BYTES);
            try (OutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(bytes);
                out.write(ByteBuffer.allocate(CHECKSUM_BYTES)
                        .putInt(checksum(key, bytes, bytes.length))
                        .array());
            }
            Files.move(draft, fileOf(key), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException fullOrReadOnly) {
            draft.toFile().delete();
        }
    }

    private void makeRoom(long bytes) {
        if (bytes > roomBytes) {
            record Entry(File file, long usedAt, long bytes) {}
            List<Entry> newestFirst = Stream.ofNullable(folder.toFile().listFiles())
                    .flatMap(Stream::of)
                    .map(file -> new Entry(file, file.lastModified(), file.length()))
                    .sorted(Comparator.comparingLong(Entry::usedAt).reversed())
                    .toList();
            roomBytes = Math.max(bytes, mostBytes / 10);
            long total = roomBytes;
            for (Entry entry : newestFirst) {
                total += entry.bytes;
                if (total > mostBytes) {
                    entry.file.delete();
                }
            }
        }
        roomBytes -= bytes;
    }

    private static int checksum(long key, byte[] bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue() ^ Long.hashCode(key);
    }
}
