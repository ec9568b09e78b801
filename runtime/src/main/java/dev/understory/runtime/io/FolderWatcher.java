package dev.understory.runtime.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Reports changes to the visible files in some folders, on a thread of its own, once a burst of writes has ended. */
public final class FolderWatcher implements AutoCloseable {
    private static final long QUIET_MILLIS = 80;

    private final WatchService service;

    /** Watches the folders that exist among {@code folders}, and not their subfolders. */
    public FolderWatcher(List<Path> folders, Runnable onChange) throws IOException {
        service = FileSystems.getDefault().newWatchService();
        for (Path folder : folders) {
            if (Files.isDirectory(folder)) {
                folder.register(
                        service,
                        StandardWatchEventKinds.ENTRY_CREATE,
                        StandardWatchEventKinds.ENTRY_MODIFY,
                        StandardWatchEventKinds.ENTRY_DELETE);
            }
        }
        Thread thread = new Thread(() -> watch(onChange), "folder-watcher");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch(Runnable onChange) {
        try {
            while (true) {
                WatchKey key = service.take();
                boolean matters = false;
                while (key != null) {
                    matters |= key.pollEvents().stream()
                            .anyMatch(event -> !String.valueOf(event.context()).startsWith("."));
                    key.reset();
                    key = service.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS);
                }
                if (matters) {
                    onChange.run();
                }
            }
        } catch (ClosedWatchServiceException | InterruptedException stopped) {
            // Closing is how the thread is told to end.
        }
    }

    @Override
    public void close() {
        try {
            service.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
