package dev.understory.viewport.loop;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Inspection;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.RenderReport;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.TileSource;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Turns requests for a view into pictures with their overlays. A change of the overlays alone draws nothing of the world. */
final class ViewDriver implements AutoCloseable {
    private final Gpu gpu;
    private final Quality quality;
    private final TileSource source;
    private final Director director;
    private final PictureQueue pictures;
    private FrameScheduler frames;
    private Inspection inspection = Inspection.NONE;
    private @Nullable Frame asked;
    private List<Overlay> shownOverlays = List.of();
    private boolean isReporting;
    private boolean isAnimated;

    ViewDriver(Gpu gpu, TileSource source, Quality quality, Director director) {
        this.source = source;
        this.director = director;
        this.gpu = gpu;
        this.quality = quality;
        frames = new FrameScheduler(gpu, source, quality);
        pictures = new PictureQueue(gpu);
    }

    /** Does one piece of work, and says whether there was any. */
    boolean step(Frame wanted, List<Overlay> marks, PictureSink sink, Consumer<ViewStatus> statuses) {
        gpu.requireAlive();
        pictures.deliver(1, sink, statuses);
        if (frames.renderer.isOutdated()) {
            frames.close();
            frames = new FrameScheduler(gpu, source, quality);
            frames.renderer.inspect(inspection);
        }
        Frame frame = director.direct(wanted, ground());
        List<Overlay> overlays =
                Stream.concat(marks.stream(), director.overlays().stream()).toList();
        boolean isPointing = !overlays.equals(shownOverlays);
        boolean isStill = wanted.equals(asked) && !director.isBusy();
        isAnimated = director.isBusy() || (asked != null && asked.seconds() != wanted.seconds());
        asked = wanted;
        // Statistics are of whole frames.
        FrameScheduler.Work work = frames.step(frame, isStill && !isReporting, isPointing);
        boolean hasPicture = work == FrameScheduler.Work.DREW || isPointing;
        if (hasPicture) {
            shownOverlays = overlays;
            Supplier<ViewStatus> status = status();
            pictures.send(frames.renderer.present(frame.width(), frame.height(), overlays), status);
        }
        pictures.deliver(hasPicture ? 1 : 0, sink, statuses);
        return hasPicture || work != FrameScheduler.Work.NOTHING;
    }

    private Supplier<ViewStatus> status() {
        Ground ground = ground();
        int pending = frames.renderer.pendingTiles();
        boolean isSettled = frames.isSettled();
        IntSupplier instances = frames.instancesDrawn();
        RenderReport report = isReporting ? frames.renderer.report() : null;
        return () -> new ViewStatus(ground, pending, isSettled, instances.getAsInt(), report);
    }

    /** Whether nothing is left to draw or to fetch. */
    boolean isIdle() {
        return frames.isSettled() && !frames.renderer.isStreaming() && !director.isBusy();
    }

    /** Whether the view is on its way to a final picture, which one that is animated never has. */
    boolean isSettling() {
        return !isAnimated && !frames.isSettled();
    }

    OptionalDouble distanceAt(double across, double down) {
        return frames.hasDrawn() ? OptionalDouble.of(frames.renderer.distanceAt(across, down)) : OptionalDouble.empty();
    }

    void expect(@Nullable Vector3dc eye) {
        frames.renderer.expect(eye);
    }

    /** For null, no reports are made. */
    void inspect(@Nullable Inspection wanted) {
        isReporting = wanted != null;
        inspection = Objects.requireNonNullElse(wanted, Inspection.NONE);
        frames.renderer.inspect(inspection);
        frames.forget();
    }

    void redraw() {
        frames.renderer.forgetCaches();
        frames.forget();
    }

    Ground ground() {
        return frames.renderer.ground();
    }

    @Override
    public void close() {
        pictures.close();
        frames.close();
    }
}
