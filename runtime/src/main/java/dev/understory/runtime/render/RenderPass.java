package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;

/** A step that a plug-in adds to every frame: in the editor, in {@code render} and in the player. It runs on the GL thread. */
public interface RenderPass {
    /** Where in a frame it runs. */
    enum Stage {
        /** Once the solid things and the sky are lit, so that water and fog lie over it. */
        AFTER_OPAQUE,
        /** After water, fog and rain too, and before the lens and the exposure. */
        BEFORE_POST
    }

    /** What a pass draws with. */
    interface Context {
        Gpu gpu();

        Frame frame();

        /**
         * A fragment shader for the whole picture, compiled once for each text. With {@code #include "lighting/pixel.glsl"} it can read the
         * pixel's surface and its position, which is relative to the eye. Set its uniforms before each draw.
         */
        Program program(String fragmentShader);

        /** Blends a program's output over the light. That is linear, and premultiplied by its alpha, so an alpha of 0 adds it. */
        void drawScreen(Program program);
    }

    /** No two may have the same. */
    String name();

    default Stage stage() {
        return Stage.BEFORE_POST;
    }

    /** A resting view is drawn several times and averaged, so the same frame should give the same picture. */
    void draw(Context context);
}
