package dev.understory.runtime.render.pass;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLES;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.stream.DetailRanges;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Ambience;
import dev.understory.runtime.world.Environment;
import org.joml.Matrix4f;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What the passes of one frame share.
 *
 * @param frozen the frame whose camera still decides what is culled, if culling is frozen
 * @param sample which of a resting view's jittered frames this is; 0 starts a new picture
 * @param noise picks the jitter and the dither; 0 in a frame that is not blended with others
 * @param hurried whether work may be put off to later frames
 * @param region the part of the picture that is drawn; the rest stays as it was
 */
public record Scene(
        Gpu gpu,
        Frame frame,
        @Nullable Frame frozen,
        int sample,
        int noise,
        boolean hurried,
        Quality quality,
        Ground ground,
        DetailRanges ranges,
        Ambience ambience,
        Targets targets,
        PixelRect region,
        Tally tally) {

    /** Counts what the CPU knows it has drawn. */
    public static final class Tally {
        private long triangles;
        private int drawCalls;

        public void add(long drawnTriangles) {
            triangles += drawnTriangles;
            drawCalls++;
        }

        /** For indirect draws, whose triangles only the GPU knows. */
        public void addDrawCalls(int count) {
            drawCalls += count;
        }

        public long triangles() {
            return triangles;
        }

        public int drawCalls() {
            return drawCalls;
        }
    }

    public Vector3dc eye() {
        return frame.camera().position();
    }

    public double cloudCover() {
        return frame.shows(Feature.CLOUDS) ? frame.environment().cloudCover() : 0;
    }

    public Environment.Coating lying() {
        return frame.shows(Feature.WEATHER) ? frame.environment().lying() : Environment.Coating.NONE;
    }

    public QualitySettings settings() {
        return QualitySettings.of(quality);
    }

    public EffectSettings effects() {
        return EffectSettings.of(quality);
    }

    /** The lowest quality leaves its finer effects to a view that rests. */
    public boolean isThorough() {
        return quality != Quality.LOW || !hurried;
    }

    /** What the reach of meshes, and of the thickest grass, is multiplied by. */
    public double detailShare() {
        return isThorough() ? 1 : 0.75;
    }

    /** This sample's offset within the pixel, in clip space; the offsets follow the R2 sequence. */
    Vector2d jitter() {
        double x = (0.5 + noise * 0.7548776662) % 1 - 0.5;
        double y = (0.5 + noise * 0.5698402910) % 1 - 0.5;
        return new Vector2d(2 * x / frame.width(), 2 * y / frame.height());
    }

    public View cameraView() {
        Vector2d jitter = jitter();
        Matrix4f clip = new Matrix4f()
                .translation((float) jitter.x, (float) jitter.y, 0)
                .mul(frame.clipFromEye());
        return new View(eye(), clip, null, 0, View.Casting.ALL);
    }

    /** What decides which things the camera's view draws. */
    public View cullingView() {
        if (frozen != null) {
            return View.of(frozen, eye());
        }
        return isPartial() ? cameraView().cropped(region.widened(1), frame.width(), frame.height()) : cameraView();
    }

    public boolean isPartial() {
        return !region.equals(PixelRect.whole(frame.width(), frame.height()));
    }

    /** For a target of the frame's size. */
    public void bind(Framebuffer target) {
        target.bind(frame.width(), frame.height(), region);
    }

    /** Draws one triangle that covers {@code target}. */
    public void drawScreen(Framebuffer target, DrawState state, Program program) {
        bind(target);
        drawScreen(state, program);
    }

    /** The same, for the target that is bound. */
    public void drawScreen(DrawState state, Program program) {
        state.apply();
        gpu.drawGenerated(program, GL_TRIANGLES, 3);
        tally.add(1);
    }

    public Program screenProgram(String fragmentShader) {
        return screenProgram(fragmentShader, Variant.PLAIN);
    }

    public Program screenProgram(String fragmentShader, Variant variant) {
        return gpu.programs().get(variant, "common/screen.vert", fragmentShader);
    }
}
