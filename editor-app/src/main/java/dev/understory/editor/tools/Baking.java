package dev.understory.editor.tools;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.viewport.camera.CameraRig;
import dev.understory.viewport.loop.RenderThread;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Executor;

/** Bakes a document, for the window and for the command line alike. */
public final class Baking {
    /** Frames are drawn between slices of about this length. */
    private static final long SLICE_NANOS = 30_000_000;

    /** Hears of a bake on the window's thread. */
    public interface Watcher {
        /** Is asked on the GL thread. A cancelled bake says no more. */
        boolean isCancelled();

        void reached(double share);

        void ended(Bake.Result result);

        void failed(Throwable error);
    }

    private Baking() {}

    /** Takes over the bake. */
    static void inBackground(Bake bake, RenderThread renderThread, Executor window, Watcher watcher) {
        renderThread.post(gpu -> {
            boolean goesOn = false;
            try {
                goesOn = !watcher.isCancelled() && slice(bake, window, watcher);
            } catch (RuntimeException | OutOfMemoryError e) {
                window.execute(() -> watcher.failed(e));
            }
            if (goesOn) {
                inBackground(bake, renderThread, window, watcher);
            } else {
                bake.close();
            }
        });
    }

    private static boolean slice(Bake bake, Executor window, Watcher watcher) {
        long start = System.nanoTime();
        while (bake.step()) {
            if (System.nanoTime() - start > SLICE_NANOS) {
                double share = bake.share();
                window.execute(() -> watcher.reached(share));
                return true;
            }
        }
        Bake.Result result = bake.result();
        window.execute(() -> watcher.ended(result));
        return false;
    }

    /** It bakes the world as it is now, with its unsaved edits. */
    public static Bake begin(Document document, Path out, Shard shard) {
        document.requireSound();
        Project project = document.project();
        return new Bake(
                document.live(),
                ground -> Objects.requireNonNullElseGet(project.startView(), () -> CameraRig.overview(ground)),
                out,
                shard);
    }
}
