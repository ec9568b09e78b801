package dev.understory.editor.bench;

import dev.understory.editor.document.Project;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Session;
import dev.understory.editor.tools.Theatre;
import dev.understory.editor.tools.Verdict;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.stream.Ground;
import dev.understory.viewport.loop.RenderThread;
import dev.understory.viewport.loop.ViewStatus;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The editor's session and GL thread with no window around them. It notes every picture that a window would have shown. */
final class EditLoop implements Session.Listener, AutoCloseable {
    private static final long PATIENCE_MINUTES = 10;

    /** {@code waits} counts those of the GL thread so far. */
    record Shown(long nanos, ViewStatus status, long waits, int[] pixels) {}

    final RenderThread thread = new RenderThread();
    final Session session;

    /** What the history calls the latest edit. */
    volatile String lastStep = "";

    private final BlockingQueue<Shown> shown = new LinkedBlockingQueue<>();
    private final CompletableFuture<Camera> opened = new CompletableFuture<>();
    private volatile @Nullable Throwable failure;
    private volatile boolean isChecking;

    // These belong to the GL thread.
    private ByteBuffer picture = ByteBuffer.allocateDirect(0);

    EditLoop() {
        session = new Session(thread, thread.awaitContext(), Runnable::run, this);
        thread.post(gpu -> thread.connect(this::receive, status -> note(status, gpu.waits()), this::failed));
    }

    private void receive(int width, int height, Consumer<ByteBuffer> fill) {
        picture = picture.capacity() == 4 * width * height ? picture : ByteBuffer.allocateDirect(4 * width * height);
        fill.accept(picture);
    }

    private void note(ViewStatus status, long waits) {
        int[] pixels = new int[picture.capacity() / 4];
        picture.order(ByteOrder.nativeOrder()).asIntBuffer().get(pixels);
        shown.add(new Shown(System.nanoTime(), status, waits, pixels));
    }

    /** Returns the project's own view. */
    Camera open(Project project) {
        session.open(project, () -> {}, this::failed);
        try {
            return opened.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    Shown next() {
        try {
            for (long second = 0; second < 60 * PATIENCE_MINUTES && failure == null; second++) {
                Shown found = shown.poll(1, TimeUnit.SECONDS);
                if (found != null) {
                    return found;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new IllegalStateException("No picture came", failure);
    }

    /** The pictures so far. */
    List<Shown> drain() {
        List<Shown> all = new ArrayList<>();
        shown.drainTo(all);
        return all;
    }

    Shown awaitFinal() {
        Shown latest = next();
        while (!latest.status.isSettled() || latest.status.pendingTiles() > 0) {
            latest = next();
        }
        return latest;
    }

    /** The checks that follow an edit ask the GPU questions of their own. */
    void awaitChecks() {
        while (isChecking && failure == null) {
            LockSupport.parkNanos(20_000_000);
        }
    }

    <T> T onGlThread(Function<Gpu, T> work) {
        CompletableFuture<Gpu> turn = new CompletableFuture<>();
        CompletableFuture<T> result = turn.thenApply(work);
        thread.post(turn::complete);
        return result.join();
    }

    @Override
    public void opened(Ground ground, Camera view) {
        opened.complete(view);
    }

    @Override
    public void failed(Throwable error) {
        failure = error;
        opened.completeExceptionally(error);
    }

    @Override
    public void played(Theatre.Status status) {
        // No game is played.
    }

    @Override
    public void changed(DocumentState state) {
        lastStep =
                state.steps().isEmpty() ? "" : state.steps().get(state.steps().size() - 1);
    }

    @Override
    public void checked(Verdict verdict) {
        isChecking = verdict.isChecking();
    }

    @Override
    public void close() {
        session.close();
        thread.close();
    }
}
