package dev.understory.runtime.render.post;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLES;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.pass.Scene;
import java.util.List;

/** The finished image at the size at which it is shown, with overlays on it. */
public final class Picture implements AutoCloseable {
    public final GpuTexture texture;
    private final Framebuffer target;

    public Picture(Gpu gpu, int width, int height) {
        texture = GpuTexture.plane(gpu, Format.RGBA8, width, height, 1);
        target = new Framebuffer(texture);
    }

    public void compose(Scene scene, List<Overlay> overlays) {
        Gpu gpu = scene.gpu();
        gpu.use(Use.sampled(0, scene.targets().mean), Use.target(texture));
        target.bind(texture.width(), texture.height());
        DrawState.REPLACE.apply();
        gpu.drawGenerated(scene.screenProgram("post/present.frag"), GL_TRIANGLES, 3);
        for (Overlay overlay : overlays) {
            gpu.use(Use.sampled(0, scene.targets().depth));
            DrawState.OVERLAY.apply();
            overlay.draw(gpu, scene.frame().resized(texture.width(), texture.height()), scene.ground());
        }
    }

    @Override
    public void close() {
        target.close();
        texture.close();
    }
}
