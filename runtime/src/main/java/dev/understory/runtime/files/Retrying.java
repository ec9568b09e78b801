package dev.understory.runtime.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.locks.LockSupport;

/** Moves and deletes files. On Windows both fail for as long as a virus scanner or an indexer has the file open, so they try again. */
public final class Retrying {
    /** The pauses double from 10 ms, which makes about five seconds in all. */
    private static final int RETRIES = 9;

    interface Attempt {
        void run() throws IOException;
    }

    private Retrying() {}

    /** Replaces what is there, in one step. */
    public static void move(Path from, Path to) throws IOException {
        run(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), PortableNames.isWindows() ? RETRIES : 0);
    }

    public static void deleteIfExists(Path file) throws IOException {
        run(() -> Files.deleteIfExists(file), PortableNames.isWindows() ? RETRIES : 0);
    }

    static void run(Attempt attempt, int retries) throws IOException {
        for (int tried = 0; ; tried++) {
            try {
                attempt.run();
                return;
            } catch (FileSystemException e) {
                // A sharing violation has no class of its own.
                boolean mayPass = e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
                if (!mayPass || tried == retries) {
                    throw e;
                }
                LockSupport.parkNanos(10_000_000L << tried);
            }
        }
    }
}
