package dev.understory.runtime.hud;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLE_STRIP;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.Frame;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4f;

/** Draws cards and plain shapes into the bound picture, in its pixels from the top left. */
record HudCanvas(Gpu gpu, Frame frame, Function<TextPanel, TextPanel.Painted> painter) {
    private enum Shape {
        TEXTURED,
        BOX,
        DIAMOND
    }

    /** The size of ordinary text, which all else goes by. */
    int unit() {
        return Math.max(12, Math.min(frame.height() / 40, frame.width() / 48));
    }

    /** Puts the point of the card that lies at the shares {@code across} and {@code down} of its size on a pixel. */
    void card(TextPanel card, double x, double y, double across, double down) {
        TextPanel.Painted painted = painter.apply(card);
        try (GpuTexture texture = GpuTexture.plane(gpu, Format.RGBA8, painted.width(), painted.height(), 1)) {
            texture.write(painted.texels());
            gpu.use(Use.sampled(1, texture));
            draw(
                    Shape.TEXTURED,
                    0,
                    Math.rint(x - across * painted.width()),
                    Math.rint(y - down * painted.height()),
                    painted.width(),
                    painted.height());
        }
    }

    /** {@code colour} is 0xAARRGGBB. */
    void box(int colour, double left, double top, double width, double height) {
        draw(Shape.BOX, colour, left, top, width, height);
    }

    void diamond(int colour, double x, double y, double radius) {
        draw(Shape.DIAMOND, colour, x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private void draw(Shape shape, int colour, double left, double top, double width, double height) {
        Program program = gpu.programs()
                .get(
                        Variant.PLAIN
                                .with("IS_TEXTURED", shape == Shape.TEXTURED)
                                .with("IS_DIAMOND", shape == Shape.DIAMOND),
                        "hud/panel.vert",
                        "hud/panel.frag")
                .floats(
                        "area",
                        left / frame.width(),
                        top / frame.height(),
                        width / frame.width(),
                        height / frame.height());
        if (shape != Shape.TEXTURED) {
            program.floats(
                    "fill",
                    ((colour >> 16) & 255) / 255.0,
                    ((colour >> 8) & 255) / 255.0,
                    (colour & 255) / 255.0,
                    (colour >>> 24) / 255.0);
        }
        gpu.drawGenerated(program, GL_TRIANGLE_STRIP, 4);
    }

    /** The pixel of a point in the world, with a third part that is negative behind the eye. */
    Vector3d project(Vector3dc point) {
        Vector3d offset = point.sub(frame.camera().position(), new Vector3d());
        Vector4f clip =
                frame.clipFromEye().transform(new Vector4f((float) offset.x, (float) offset.y, (float) offset.z, 1));
        double depth = Math.max(0.01, Math.abs(clip.w));
        return new Vector3d(
                frame.width() * (0.5 + 0.5 * clip.x / depth), frame.height() * (0.5 + 0.5 * clip.y / depth), clip.w);
    }
}
