package dev.understory.viewport.loop;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTimer;
import dev.understory.runtime.gpu.Readback;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Inspection;
import dev.understory.runtime.render.MovingResolution;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.TileSource;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Decides what the view needs next and draws it: quick frames while things change, then ever finer ones, then nothing. */
final class Painter implements AutoCloseable {
    /** A slow renderer waits this long after a change before it starts on frames that would block the next one. */
    private static final long REST_NANOS = 180_000_000;

    private final Gpu gpu;
    private final Quality quality;
    private final TileSource source;
    private final Director director;
    private Renderer renderer;
    private Inspection inspection = Inspection.NONE;
    private final Readback readback;
    private final MovingResolution resolution;
    private final GpuTimer timer = new GpuTimer();
    private @Nullable Frame drawn;
    private List<Overlay> shownOverlays = List.of();
    private boolean isReporting;
    private int samples;
    private long disturbedAt;

    Painter(Gpu gpu, TileSource source, Quality quality, Director director) {
        this.source = source;
        this.director = director;
        this.gpu = gpu;
        this.quality = quality;
        renderer = new Renderer(gpu, source, quality);
        readback = new Readback(gpu);
        resolution = new MovingResolution(gpu.isSoftware());
    }

    /** Does one piece of work, and says whether that gave a new picture. */
    boolean step(Frame wanted, List<Overlay> marks, PictureSink sink) {
        gpu.requireAlive();
        if (renderer.isOutdated()) {
            renderer.close();
            renderer = new Renderer(gpu, source, quality);
            renderer.inspect(inspection);
            drawn = null;
        }
        Frame frame = director.direct(wanted, renderer.ground());
        List<Overlay> overlays =
                Stream.concat(marks.stream(), director.overlays().stream()).toList();
        boolean hasMoved = !frame.equals(drawn);
        long budgetMillis = gpu.isSoftware() ? (hasMoved ? 25 : 100) : 5;
        boolean hasChanged = renderer.stream(frame, budgetMillis * 1_000_000) || hasMoved;

        if (hasChanged) {
            resolution.follow(timer);
            timer.time(() -> renderer.draw(resolution.reduce(frame), 0, true));
            drawn = frame;
            samples = 0;
        } else if (overlays.equals(shownOverlays) || (samples == 0 && isRested())) {
            if (isSettled() || !isRested()) {
                return false;
            }
            renderer.draw(frame, samples++, false);
        }
        boolean isRefining = !hasChanged && overlays.equals(shownOverlays);
        shownOverlays = overlays;
        readback.start(renderer.present(frame.width(), frame.height(), overlays));
        sink.deliver(frame.width(), frame.height(), readback::finish);

        // The first sharp frame is not put off for a moving pointer, but the finer ones are.
        if (hasChanged || (!isRefining && samples > 0)) {
            disturbedAt = System.nanoTime();
        }
        return true;
    }

    private boolean isRested() {
        return !gpu.isSoftware() || System.nanoTime() - disturbedAt > REST_NANOS;
    }

    boolean isSettled() {
        return samples >= quality.settledSamples();
    }

    /** Whether nothing is left to draw or to fetch. */
    boolean isIdle() {
        return isSettled() && !renderer.isStreaming() && !director.isBusy();
    }

    OptionalDouble distanceAt(double across, double down) {
        return drawn == null ? OptionalDouble.empty() : OptionalDouble.of(renderer.distanceAt(across, down));
    }

    void expect(@Nullable Vector3dc eye) {
        renderer.expect(eye);
    }

    /** For null, no reports are made. */
    void inspect(@Nullable Inspection wanted) {
        isReporting = wanted != null;
        inspection = Objects.requireNonNullElse(wanted, Inspection.NONE);
        renderer.inspect(inspection);
        drawn = null;
    }

    void redraw() {
        renderer.forgetCaches();
        drawn = null;
    }

    Ground ground() {
        return renderer.ground();
    }

    ViewStatus status() {
        return new ViewStatus(
                ground(),
                renderer.pendingTiles(),
                isSettled(),
                renderer.stats().instancesDrawn(),
                isReporting ? renderer.report() : null);
    }

    @Override
    public void close() {
        timer.close();
        readback.close();
        renderer.close();
    }
}
