package dev.understory.editor.store;

import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A claim that ends with its process, however that ends. */
public final class LockFile implements AutoCloseable {
    /** Closing any channel of a file would give up this process's lock on it, so those that it holds are never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private LockFile(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty if someone holds it. Throws {@link InputException} if the folder cannot be written to. */
    public static Optional<LockFile> take(Path folder, String name) {
        try {
            Path file = Files.createDirectories(folder).toRealPath().resolve(name);
            return HELD.add(file) ? lock(file) : Optional.empty();
        } catch (IOException e) {
            throw new InputException(folder, e);
        }
    }

    private static Optional<LockFile> lock(Path file) throws IOException {
        boolean isTaken = false;
        try {
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            isTaken = isFree(channel);
            if (!isTaken) {
                channel.close();
            }
            return isTaken ? Optional.of(new LockFile(file, channel)) : Optional.empty();
        } finally {
            if (!isTaken) {
                HELD.remove(file);
            }
        }
    }

    private static boolean isFree(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException fileSystemHasNoLocks) {
            return true;
        }
    }

    /** Its folder goes too, if nothing else is in it. */
    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(file);
            Files.deleteIfExists(Objects.requireNonNull(file.getParent()));
        } catch (IOException stillInUse) {
            // What is left behind blocks nobody.
        } finally {
            HELD.remove(file);
        }
    }
}
