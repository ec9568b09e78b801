package dev.understory.viewport.loop;

import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTimer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.MovingResolution;
import dev.understory.runtime.render.PartialRenderer;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldRect;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Decides what a view needs next and draws it: quick frames while things change, then ever finer ones, then nothing. */
final class FrameScheduler implements AutoCloseable {
    /** A slow renderer waits this long after a change before it starts on work that would block the next one. */
    private static final long REST_NANOS = 150_000_000;

    /** While tiles only stream in, a slow renderer draws this seldom, and spends the rest on them. */
    private static final long LOADING_PICTURE_NANOS = 900_000_000;

    /** Beyond this share of the picture, a whole frame at a lower resolution is quicker than the part. */
    private static final double LARGEST_PART = 0.5;

    /** What a step has done: something to show, something that need not be shown, or nothing. */
    enum Work {
        DREW,
        WORKED,
        NOTHING
    }

    private enum Phase {
        /** The picture shows all that has been streamed. */
        SHOWN,
        /** Tiles have come that no picture shows yet. */
        LOADING,
        /** The picture shows drafts of edits. It is kept while the real tiles follow. */
        DRAFTED,
        /** The same, once the view has said what else those need. */
        PREPARED
    }

    final Renderer renderer;
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final PartialRenderer parts;
    private final MovingResolution resolution;
    private final GpuTimer timer;
    private Phase phase = Phase.SHOWN;
    private @Nullable Frame drawn;
    private @Nullable Download<int[]> instances;

    /** Whether the picture is of a resting view, at full size, so that parts can be drawn over it. */
    private boolean isSharp;

    private int samples;
    private long disturbedAt;
    private long drawnAt;
    private long editedAt = System.nanoTime() - LOADING_PICTURE_NANOS;

    FrameScheduler(Gpu gpu, TileSource source, Quality quality) {
        this.gpu = gpu;
        renderer = owner.own(new Renderer(gpu, source, quality));
        parts = owner.own(new PartialRenderer(gpu, renderer));
        timer = owner.own(new GpuTimer());
        resolution = new MovingResolution(gpu.isSoftware());
    }

    /**
     * @param isStill whether the camera and the view's settings are those of the last step, and no game runs
     * @param isPointing whether the overlays have changed, which is more urgent than finer samples
     */
    Work step(Frame frame, boolean isStill, boolean isPointing) {
        Optional<WorldRect> edited = parts.takeEditedArea();
        boolean hasNewContent = parts.hasNewContent();
        editedAt = edited.isPresent() || hasNewContent ? System.nanoTime() : editedAt;
        if (!isStill) {
            parts.forget();
        }
        boolean keepsPicture = isStill && drawn != null && !hasNewContent && isSlow(frame);
        Optional<PixelRect> part = edited.filter(area -> keepsPicture).flatMap(area -> parts.preview(frame, area));
        if (part.isPresent()) {
            return drawDraft(frame, part.get());
        }
        boolean hasMoved = !frame.equals(drawn);
        boolean isDrafted = phase == Phase.DRAFTED || phase == Phase.PREPARED;
        if (isDrafted && keepsPicture && !hasMoved && edited.isEmpty()) {
            return catchUp(frame, isPointing);
        }
        long budgetMillis = gpu.isSoftware() ? (hasMoved ? 25 : 100) : 5;
        boolean hasStreamed = renderer.stream(frame, budgetMillis * 1_000_000);
        if (hasStreamed
                && keepsPicture
                && !hasMoved
                && System.nanoTime() - drawnAt < LOADING_PICTURE_NANOS
                && System.nanoTime() - editedAt > LOADING_PICTURE_NANOS) {
            phase = Phase.LOADING;
            samples = 0;
            return Work.WORKED;
        }
        if (hasStreamed || hasMoved || phase != Phase.SHOWN) {
            drawHurried(frame);
            phase = Phase.SHOWN;
            return Work.DREW;
        }
        return refine(frame, isPointing);
    }

    /** A renderer that keeps up at full size simply draws every frame whole, with its shadows. */
    private boolean isSlow(Frame frame) {
        return gpu.isSoftware() || !resolution.reduce(frame).equals(frame);
    }

    private Work drawDraft(Frame frame, PixelRect part) {
        if (isSharp && part.area() <= LARGEST_PART * frame.width() * frame.height()) {
            parts.drawPart(frame, part);
            noteChange(frame);
        } else {
            drawHurried(frame);
        }
        phase = Phase.DRAFTED;
        return Work.DREW;
    }

    private void drawHurried(Frame frame) {
        resolution.follow(timer);
        timer.time(() -> renderer.draw(resolution.reduce(frame), 0, true));
        instances = parts.countInstances();
        isSharp = false;
        noteChange(frame);
    }

    private void noteChange(Frame frame) {
        drawn = frame;
        samples = 0;
        drawnAt = System.nanoTime();
        disturb();
    }

    /** Replaces the drafts out of sight, so that the next picture is the first sample of the final one. */
    private Work catchUp(Frame frame, boolean isPointing) {
        if (System.nanoTime() - editedAt < REST_NANOS) {
            return Work.NOTHING;
        }
        if (!isSharp) {
            // There is no picture worth keeping, so the tiles may as well be seen to come.
            phase = Phase.LOADING;
            return Work.WORKED;
        }
        if (renderer.stream(frame, gpu.isSoftware() ? 250_000_000 : 10_000_000)) {
            samples = 0;
            return Work.WORKED;
        }
        if (phase == Phase.DRAFTED) {
            parts.prepare(frame);
            phase = Phase.PREPARED;
            return Work.WORKED;
        }
        if (samples == 0 && renderer.isStreaming()) {
            return Work.NOTHING;
        }
        Work work = refine(frame, isPointing);
        phase = isSettled() ? Phase.SHOWN : phase;
        return work;
    }

    /** The first sharp frame is not put off for a moving pointer, but the finer ones are. */
    private Work refine(Frame frame, boolean isPointing) {
        if (isPointing && samples > 0) {
            disturb();
        }
        boolean isRested = !gpu.isSoftware() || System.nanoTime() - disturbedAt > REST_NANOS;
        if (isSettled() || !isRested || (samples > 0 && !parts.isCompared())) {
            return Work.NOTHING;
        }
        if (samples == 0) {
            parts.startRefining(frame);
            instances = parts.countInstances();
            parts.isCompared();
            isSharp = true;
        } else {
            parts.refine(frame, samples);
        }
        samples++;
        // Showing a picture costs a software renderer a sixth of drawing it.
        return !gpu.isSoftware() || isSettled() || samples == 1 || samples == 4 ? Work.DREW : Work.WORKED;
    }

    private void disturb() {
        disturbedAt = System.nanoTime();
    }

    /** Has the next step draw everything. */
    void forget() {
        drawn = null;
        parts.forget();
    }

    boolean hasDrawn() {
        return drawn != null;
    }

    boolean isSettled() {
        return samples >= renderer.quality().settledSamples();
    }

    /** Of the last whole frame. It is there by the time that the frame's picture is. */
    IntSupplier instancesDrawn() {
        Download<int[]> count = Objects.requireNonNull(instances, "nothing has been drawn");
        // This puts its fence before the picture's.
        count.isReady();
        return () -> count.isReady() ? count.get()[0] : 0;
    }

    @Override
    public void close() {
        owner.close();
    }
}
