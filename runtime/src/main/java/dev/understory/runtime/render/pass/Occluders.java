package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What culling tests against: a view's frustum, and a pyramid of the depth that the frame has drawn so far.
 *
 * <p>A frame draws in two phases. The first draws what is near, the pyramid is built from that, and the second draws what
 * the pyramid does not hide. Nothing is carried over from the frame before, so a cut is culled as well as any frame, and
 * nothing that shows can be dropped.
 */
public final class Occluders implements AutoCloseable {
    /** Both are also in shaders/culling/pyramid.glsl. */
    private static final int SIDE = 512;

    private static final int LEVELS = 9;

    private final Gpu gpu;
    private final GpuTexture pyramid;
    private final GpuBuffer uniforms;

    /** The frame whose depth the pyramid holds. */
    private @Nullable Frame built;

    public Occluders(Gpu gpu) {
        this.gpu = gpu;
        pyramid = GpuTexture.plane(gpu, Format.R32F, SIDE + SIDE / 2, SIDE, 1);
        uniforms = new GpuBuffer(gpu);
    }

    private static int pixelsPerCell(Frame frame) {
        return Math.max(2, (Math.max(frame.width(), frame.height()) + SIDE - 1) / SIDE);
    }

    /** Takes in all that has been drawn so far. While culling is frozen, the pyramid stays as it was. */
    public void build(Scene scene) {
        Frame frame = scene.frame();
        if (!frame.shows(Feature.OCCLUSION) || scene.frozen() != null) {
            return;
        }
        int cell = pixelsPerCell(frame);
        int lastX = (frame.width() - 1) / cell;
        int lastY = (frame.height() - 1) / cell;
        Program first = gpu.programs().get("culling/first_level.comp").ints("pixelsPerCell", cell);
        // Old cells beside a part can only make a test more careful, since the least depth counts.
        PixelRect cells = scene.region().shrunk(cell);
        gpu.dispatch(
                first.ints("firstCell", cells.left(), cells.top()),
                cells.width(),
                cells.height(),
                Use.sampled(7, scene.targets().depth),
                Use.writesImage(0, pyramid));
        for (int level = 1; level < LEVELS; level++) {
            Program next = gpu.programs()
                    .get("culling/next_level.comp")
                    .ints("level", level)
                    .ints("lastBelow", lastX, lastY);
            lastX /= 2;
            lastY /= 2;
            gpu.dispatch(next, lastX + 1, lastY + 1, Use.changesImage(0, pyramid));
        }
        built = frame;
    }

    /** Binds the block of shaders/culling/visibility.glsl. {@code occludes} says whether the pyramid counts. */
    public void bind(Scene scene, View view, boolean occludes) {
        Frame from = Objects.requireNonNullElse(built, scene.frame());
        double cell = pixelsPerCell(from);
        boolean counts = occludes && built != null && scene.frame().shows(Feature.OCCLUSION);
        Words words = new Words()
                .floats(view.planes())
                .matrix(View.of(from, scene.eye()).clip)
                .floats(from.width() / cell, from.height() / cell, Camera.NEAR_METRES, counts ? 1 : 0);
        gpu.use(Use.uniforms(7, uniforms.set(words.toArray())), Use.sampled(7, pyramid));
    }

    @Override
    public void close() {
        pyramid.close();
        uniforms.close();
    }
}
