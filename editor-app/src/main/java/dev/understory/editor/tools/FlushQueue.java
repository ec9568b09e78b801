package dev.understory.editor.tools;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Flushes the journal on a thread of its own, and holds back what must not be said before an edit is on the disk. */
final class FlushQueue implements Executor {
    private final AtomicInteger pending = new AtomicInteger();

    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread own = new Thread(work, "journal");
                own.setDaemon(true);
                return own;
            });

    @Override
    public void execute(Runnable work) {
        pending.incrementAndGet();
        thread.execute(() -> {
            try {
                work.run();
            } finally {
                pending.decrementAndGet();
            }
        });
    }

    /** Runs something after all flushes so far, and at once if there are none. */
    void afterFlushes(Runnable work) {
        if (pending.get() == 0) {
            work.run();
        } else {
            execute(work);
        }
    }

    void await() {
        CompletableFuture.runAsync(() -> {}, this::afterFlushes).join();
    }
}
