package dev.understory.viewport.loop;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.device.Device;
import dev.understory.runtime.device.GpuMemoryException;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Inspection;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.TileSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The one thread that owns the GL context. Others hand it work and never wait for it. At rest it sleeps. */
public final class RenderThread implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    private record Request(Frame frame, List<Overlay> overlays) {}

    /** What is being drawn. */
    private record Subject(TileSource source, Quality quality, Director director) {}

    private final BlockingQueue<Consumer<Gpu>> tasks = new LinkedBlockingQueue<>();
    private final Thread thread;
    private final CompletableFuture<Quality> opened = new CompletableFuture<>();
    private volatile @Nullable Request request;
    private volatile PictureSink sink = (width, height, fill) -> {};
    private volatile Consumer<ViewStatus> onStatus = status -> {};
    private volatile Consumer<Throwable> onError = error -> {};
    private volatile Consumer<Quality> onLowered = quality -> {};
    private volatile @Nullable Device device;
    private volatile boolean isSettling;
    private @Nullable Subject subject;
    private @Nullable ViewDriver driver;
    private @Nullable Inspection inspection;
    private boolean isRunning = true;

    /** Starts to open the context; {@link #awaitContext} tells how that went. */
    public RenderThread() {
        thread = new Thread(this::run, "gl");
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Waits for the context, and returns the quality that suits it.
     *
     * @throws GpuUnavailableException without OpenGL 4.5
     */
    public Quality awaitContext() {
        try {
            return opened.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for the context, as {@link #awaitContext} does. */
    public Device device() {
        awaitContext();
        return Objects.requireNonNull(device);
    }

    /** Says who hears, on the GL thread, that GPU memory ran out and a lower quality has taken over. */
    public void onQualityLowered(Consumer<Quality> listener) {
        onLowered = listener;
    }

    /** Says where pictures, their status and errors go. All three are called on the GL thread. */
    public void connect(PictureSink pictures, Consumer<ViewStatus> statuses, Consumer<Throwable> errors) {
        sink = pictures;
        onStatus = statuses;
        onError = errors;
    }

    /** For work that can wait, on another thread: returns once the view has its final picture, or after {@code mostMillis}. */
    @Internal
    public void awaitRest(long mostMillis) throws InterruptedException {
        for (long waited = 0; isSettling && waited < mostMillis; waited += POLL_MILLIS) {
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Queues work. Tasks run in order, before the next frame. */
    public void post(Consumer<Gpu> task) {
        tasks.add(task);
    }

    /** Asks for a view. Only the latest is drawn. */
    public void view(Frame frame, List<Overlay> overlays) {
        if (request == null) {
            isSettling = true;
        }
        request = new Request(frame, overlays);
        post(gpu -> {});
    }

    /** Says that the eye may jump to a place, whose tiles are then fetched when there is time; null for none. */
    public void expect(@Nullable Vector3dc eye) {
        post(gpu -> Optional.ofNullable(driver).ifPresent(each -> each.expect(eye)));
    }

    /** Tells how far ahead the last frame's picture is at a point, given as shares of its size. The answer comes on the GL thread. */
    public void askDistance(double across, double down, DoubleConsumer answer) {
        post(gpu -> Optional.ofNullable(driver)
                .ifPresent(each -> each.distanceAt(across, down).ifPresent(answer)));
    }

    /** Has every status carry a report, or for null stops that. */
    public void inspect(@Nullable Inspection wanted) {
        post(gpu -> {
            inspection = wanted;
            Optional.ofNullable(driver).ifPresent(each -> each.inspect(wanted));
        });
    }

    /** On the GL thread: draws this source from now on, and returns its coarsest ground. */
    public Ground show(Gpu gpu, TileSource source, Quality quality, Director director) {
        closePainter();
        driver = quality.orLower(
                tried -> {
                    subject = new Subject(source, tried, director);
                    return new ViewDriver(gpu, source, tried, director);
                },
                onLowered);
        driver.inspect(inspection);
        return driver.ground();
    }

    /** On the GL thread: frees GPU memory by taking a lower quality, and says whether there was one. */
    public boolean stepDown(Gpu gpu) {
        Subject shown = subject;
        Optional<Quality> lower =
                shown == null ? Optional.empty() : shown.quality().lower();
        if (shown == null || lower.isEmpty()) {
            return false;
        }
        onLowered.accept(lower.get());
        show(gpu, shown.source(), lower.get(), shown.director());
        return true;
    }

    /** On the GL thread: draws nothing until the next {@link #view}. */
    public void pause() {
        isSettling = false;
        request = null;
    }

    /** On the GL thread: draws everything afresh. */
    public void redraw() {
        if (driver != null) {
            driver.redraw();
        }
    }

    private void run() {
        try (Gpu gpu = Gpu.open()) {
            device = gpu.device();
            opened.complete(Quality.suitedTo(gpu));
            long waitMillis = Long.MAX_VALUE;
            while (isRunning) {
                runTasks(gpu, waitMillis);
                waitMillis = isRunning ? paint(gpu) : 0;
            }
        } catch (RuntimeException | InterruptedException e) {
            opened.completeExceptionally(e);
        }
    }

    private void runTasks(Gpu gpu, long waitMillis) throws InterruptedException {
        List<Consumer<Gpu>> due = new ArrayList<>();
        Optional.ofNullable(tasks.poll(waitMillis, TimeUnit.MILLISECONDS)).ifPresent(due::add);
        // Only those that are waiting now, so that a stream of tasks cannot keep frames from being drawn.
        tasks.drainTo(due);
        for (Consumer<Gpu> task : due) {
            try {
                task.accept(gpu);
            } catch (RuntimeException | Error e) {
                onError.accept(e);
            }
        }
    }

    /** Returns how long the thread may then sleep. */
    private long paint(Gpu gpu) {
        Request wanted = request;
        if (driver == null || wanted == null) {
            return Long.MAX_VALUE;
        }
        try {
            return step(gpu, driver, wanted);
        } catch (RuntimeException | Error e) {
            // The thread lives on, so the work can still be saved.
            onError.accept(e);
            return Long.MAX_VALUE;
        }
    }

    private long step(Gpu gpu, ViewDriver current, Request wanted) {
        try {
            boolean hasWorked = current.step(wanted.frame(), wanted.overlays(), sink, onStatus);
            isSettling = current.isSettling();
            if (hasWorked) {
                return 0;
            }
            return current.isIdle() ? Long.MAX_VALUE : POLL_MILLIS;
        } catch (GpuMemoryException e) {
            if (stepDown(gpu)) {
                return 0;
            }
            throw e;
        }
    }

    private void closePainter() {
        if (driver != null) {
            driver.close();
            driver = null;
        }
    }

    /** Runs what is queued, and waits for the thread to end. */
    @Override
    public void close() {
        post(gpu -> {
            isRunning = false;
            closePainter();
        });
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
