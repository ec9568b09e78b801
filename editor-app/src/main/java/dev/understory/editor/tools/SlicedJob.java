package dev.understory.editor.tools;

import dev.understory.procedural.export.SlowWork;
import dev.understory.viewport.loop.RenderThread;
import java.util.concurrent.Executor;

/** Runs work on the GL thread in slices, between frames, and closes it. */
record SlicedJob<T>(SlowWork<T> work, RenderThread renderThread, Executor window, Watcher<T> watcher) {
    private static final long SLICE_NANOS = 30_000_000;

    void queue() {
        renderThread.post(gpu -> {
            boolean goesOn = false;
            try {
                goesOn = !watcher.isCancelled() && slice();
            } catch (RuntimeException | Error e) {
                window.execute(() -> watcher.failed(e));
            }
            if (goesOn) {
                queue();
            } else {
                work.close();
            }
        });
    }

    private boolean slice() {
        long start = System.nanoTime();
        while (work.step()) {
            if (System.nanoTime() - start > SLICE_NANOS) {
                double share = work.share();
                window.execute(() -> watcher.reached(share));
                return true;
            }
        }
        T result = work.result();
        window.execute(() -> watcher.ended(result));
        return false;
    }
}
