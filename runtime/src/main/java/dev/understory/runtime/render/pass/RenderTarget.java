package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Frame;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A texture to draw into, which is made when it is first needed and follows the size that is asked for. */
public final class RenderTarget implements AutoCloseable {
    private record Made(GpuTexture texture, Framebuffer target) {}

    private final Gpu gpu;
    private final Format format;
    private @Nullable Made made;
    private int shrink = 1;

    public RenderTarget(Gpu gpu, Format format) {
        this.gpu = gpu;
        this.format = format;
    }

    /** Takes a frame's size, divided by {@code shrink}. Says whether it had that already, and so has kept its contents. */
    public boolean fit(Frame frame, int shrink) {
        this.shrink = shrink;
        int width = (frame.width() + shrink - 1) / shrink;
        int height = (frame.height() + shrink - 1) / shrink;
        if (made != null && made.texture.width() == width && made.texture.height() == height) {
            return true;
        }
        close();
        GpuTexture texture = GpuTexture.plane(gpu, format, width, height, 1).smooth();
        made = new Made(texture, new Framebuffer(texture));
        return false;
    }

    public GpuTexture texture() {
        return Objects.requireNonNull(made, "it has no size yet").texture;
    }

    /** A binding, if there is anything to bind. */
    public Stream<Use> sampled(int unit) {
        return Stream.ofNullable(made).map(each -> Use.sampled(unit, each.texture));
    }

    /** Covers it with a fragment shader, which may ask for the size of a {@code texel}. */
    public void draw(Scene scene, DrawState state, Program program) {
        Made ready = Objects.requireNonNull(made, "it has no size yet");
        gpu.use(Use.target(ready.texture));
        ready.target.bind(
                ready.texture.width(), ready.texture.height(), scene.region().shrunk(shrink));
        scene.drawScreen(state, program.floats("texel", 1.0 / ready.texture.width(), 1.0 / ready.texture.height()));
    }

    @Override
    public void close() {
        if (made != null) {
            made.target.close();
            made.texture.close();
            made = null;
        }
    }
}
