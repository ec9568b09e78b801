package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.pass.RenderTarget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The last refined picture, and the first sample that it came from. Where a new first sample is the same, so would the rest be. */
final class KeptPicture implements AutoCloseable {
    /** In steps of 255. Bloom and exposure carry any change over the whole picture by about this much. */
    private static final double TOLERANCE = 2;

    /** For edges that only the later samples' jitter finds. */
    private static final int MARGIN_PIXELS = 8;

    private final Gpu gpu;
    private final RenderTarget first;
    private final RenderTarget refined;
    private final GpuBuffer bounds;

    /** Where {@link #refined} is not, or null if nothing is kept. */
    private @Nullable PixelRect rough;

    KeptPicture(Gpu gpu) {
        this.gpu = gpu;
        first = new RenderTarget(gpu, Format.RGBA8);
        refined = new RenderTarget(gpu, Format.RGBA8);
        bounds = new GpuBuffer(gpu);
    }

    void forget() {
        rough = null;
    }

    /** Starts to find where a first sample differs. */
    Download<int[]> compare(Frame frame, GpuTexture sample) {
        boolean hasSameSize = first.fit(frame, 1);
        refined.fit(frame, 1);
        if (rough == null || !hasSameSize) {
            bounds.set(new int[] {0, 0, frame.width(), frame.height()});
        } else {
            bounds.set(new int[] {frame.width(), frame.height(), 0, 0});
            gpu.dispatch(
                    gpu.programs().get("post/difference.comp").floats("tolerance", (TOLERANCE + 0.5) / 255),
                    (frame.width() + 3) / 4,
                    (frame.height() + 3) / 4,
                    Use.sampled(0, first.texture()),
                    Use.sampled(1, sample),
                    Use.writes(0, bounds));
        }
        return bounds.downloadInts(0, 4);
    }

    /** Given what {@link #compare} found, puts the kept picture around that in {@code mean}, and returns the part that is left to refine. */
    PixelRect merge(int[] found, GpuTexture mean) {
        PixelRect part = new PixelRect(found[0], found[1], found[2], found[3])
                .widened(MARGIN_PIXELS)
                .union(Objects.requireNonNullElse(rough, PixelRect.EMPTY))
                .intersection(PixelRect.whole(mean.width(), mean.height()));
        if (!part.isEmpty()) {
            first.texture().copy(mean, part);
            refined.texture().copy(mean, part);
        }
        mean.copy(refined.texture());
        rough = part;
        return part;
    }

    /** Takes the part that is being refined from {@code mean}, and puts the kept picture back around it. */
    void trim(GpuTexture mean, PixelRect part) {
        refined.texture().copy(mean, part);
        mean.copy(refined.texture());
    }

    /** Says that the last sample is in. */
    void finish() {
        rough = PixelRect.EMPTY;
    }

    @Override
    public void close() {
        first.close();
        refined.close();
        bounds.close();
    }
}
