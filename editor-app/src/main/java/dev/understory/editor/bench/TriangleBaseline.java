package dev.understory.editor.bench;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLES;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import java.util.stream.Stream;

/** Draws 200,000 small triangles into three targets and a depth buffer: what a frame on low may cost. */
final class TriangleBaseline implements AutoCloseable {
    private static final int TRIANGLES = 200_000;
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final double SIDE_PIXELS = 6;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final Framebuffer target;

    TriangleBaseline(Gpu gpu) {
        this.gpu = gpu;
        target = owner.own(new Framebuffer(Stream.of(Format.RGBA8, Format.RGBA8, Format.RGBA16F, Format.DEPTH32F)
                .map(format -> owner.own(GpuTexture.plane(gpu, format, WIDTH, HEIGHT, 1)))
                .toArray(GpuTexture[]::new)));
    }

    void draw() {
        target.bind(WIDTH, HEIGHT);
        target.clearDepth();
        DrawState.TWO_SIDED.apply();
        Program program = gpu.programs()
                .get("bench/triangle.vert", "bench/triangle.frag")
                .floats("sideInClip", 2 * SIDE_PIXELS / WIDTH, 2 * SIDE_PIXELS / HEIGHT);
        gpu.drawGenerated(program, GL_TRIANGLES, 3 * TRIANGLES);
    }

    @Override
    public void close() {
        owner.close();
    }
}
