package dev.understory.runtime.render;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.stream.EditedSource;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldRect;
import java.util.Optional;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Has a renderer draw only what changes while the camera is still: during an edit the part that it covers, and afterwards the part in
 * which one whole frame differs from the picture before.
 */
@Internal
public final class PartialRenderer implements AutoCloseable {
    private static final long PAGE_BUDGET_NANOS = 15_000_000;

    /** Drawn around a part and then dropped, for the passes that read a pixel's neighbours. */
    private static final int APRON_PIXELS = 16;

    private final Renderer renderer;
    private final KeptPicture kept;

    /** Where the last preview left pages to be made. */
    private PixelRect unfinished = PixelRect.EMPTY;

    /** What the previews have covered since the last {@link #prepare}. */
    private PixelRect unsurveyed = PixelRect.EMPTY;

    private @Nullable Download<int[]> comparison;
    private PixelRect rough = PixelRect.EMPTY;

    public PartialRenderer(Gpu gpu, Renderer renderer) {
        this.renderer = renderer;
        kept = new KeptPicture(gpu);
    }

    /** Where the world has been edited since the last call. */
    public Optional<WorldRect> takeEditedArea() {
        return renderer.source instanceof EditedSource edited ? edited.takeEditedArea() : Optional.empty();
    }

    /** Whether something has changed that has no area, such as an entity or a material. */
    public boolean hasNewContent() {
        return renderer.content.hasNewContent();
    }

    /** In place of {@link Renderer#stream}, drafts an edited area, and returns the part of the picture that it changes. None if it is too large. */
    public Optional<PixelRect> preview(Frame frame, WorldRect area) {
        Ground before = renderer.ground();
        Vector3dc eye = frame.camera().position();
        if (!renderer.streamer.preview(eye, area)) {
            return Optional.empty();
        }
        renderer.passes.water.mirror(renderer.source.waters());
        boolean isLate = renderer.passes.pages.updateShowing(
                renderer.ground(), renderer.streamer.ranges(eye), PAGE_BUDGET_NANOS);
        Manifest models = renderer.source.assets().manifest();
        PixelRect covered = EditFootprint.of(frame, before, models, area)
                .union(EditFootprint.of(frame, renderer.ground(), models, area));
        PixelRect part = covered.union(unfinished);
        unfinished = isLate ? covered : PixelRect.EMPTY;
        unsurveyed = unsurveyed.union(covered);
        return Optional.of(part);
    }

    /** Draws over a part of a picture that is at full size. Shadows, probes, bloom and exposure stay as they were. */
    public void drawPart(Frame frame, PixelRect part) {
        if (!part.isEmpty()) {
            renderer.runner.run(renderer.passes.all(), frame, 0, false, part);
        }
    }

    /** Asks which pages, models and probes the view now needs, and leaves the picture alone. */
    public void prepare(Frame frame) {
        renderer.runner.run(renderer.passes.preparation, frame, 0, true, FrameRunner.wholeOf(frame));
        PixelRect part = unsurveyed.widened(APRON_PIXELS).intersection(FrameRunner.wholeOf(frame));
        unsurveyed = PixelRect.EMPTY;
        if (!part.isEmpty()) {
            renderer.passes.feedback.allowingParts(
                    () -> renderer.runner.run(renderer.passes.survey, frame, 0, true, part));
        }
    }

    /** Draws the first sample of a resting view. */
    public void startRefining(Frame frame) {
        renderer.draw(frame, 0, false);
        comparison = kept.compare(frame, mean());
    }

    /** Says whether {@link #refine} can go on. From then on the picture is refined wherever it has not changed. */
    public boolean isCompared() {
        if (comparison != null && comparison.isReady()) {
            rough = kept.merge(comparison.get(), mean());
            comparison = null;
        }
        return comparison == null;
    }

    /** Draws one of the later samples, where the first had changed. */
    public void refine(Frame frame, int sample) {
        if (!rough.isEmpty()) {
            renderer.runner.run(
                    renderer.passes.all(),
                    frame,
                    sample,
                    false,
                    rough.widened(APRON_PIXELS).intersection(FrameRunner.wholeOf(frame)));
            kept.trim(mean(), rough);
        }
        if (sample == renderer.quality().settledSamples() - 1) {
            kept.finish();
        }
    }

    /** For when the view itself changes. */
    public void forget() {
        kept.forget();
        unsurveyed = PixelRect.EMPTY;
    }

    /** Starts to read how many instances the last frame drew. */
    public Download<int[]> countInstances() {
        return renderer.passes.culler.cameraInstances();
    }

    private GpuTexture mean() {
        return renderer.runner.lastScene().targets().mean;
    }

    @Override
    public void close() {
        kept.close();
    }
}
