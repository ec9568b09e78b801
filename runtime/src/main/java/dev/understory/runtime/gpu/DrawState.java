package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_ALWAYS;
import static org.lwjgl.opengl.GL45C.GL_BACK;
import static org.lwjgl.opengl.GL45C.GL_BLEND;
import static org.lwjgl.opengl.GL45C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL45C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL45C.GL_EQUAL;
import static org.lwjgl.opengl.GL45C.GL_FRONT;
import static org.lwjgl.opengl.GL45C.GL_GEQUAL;
import static org.lwjgl.opengl.GL45C.GL_GREATER;
import static org.lwjgl.opengl.GL45C.GL_LESS;
import static org.lwjgl.opengl.GL45C.GL_NONE;
import static org.lwjgl.opengl.GL45C.GL_ONE;
import static org.lwjgl.opengl.GL45C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL45C.GL_ONE_MINUS_SRC_COLOR;
import static org.lwjgl.opengl.GL45C.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL45C.GL_ZERO;
import static org.lwjgl.opengl.GL45C.glBlendFunc;
import static org.lwjgl.opengl.GL45C.glCullFace;
import static org.lwjgl.opengl.GL45C.glDepthFunc;
import static org.lwjgl.opengl.GL45C.glDepthMask;
import static org.lwjgl.opengl.GL45C.glDisable;
import static org.lwjgl.opengl.GL45C.glEnable;

/** The fixed-function state of a draw. Each sets all of it, so no pass depends on the one before. Depth is reversed. */
public enum DrawState {
    /** Nearest wins, front faces only. */
    SOLID(GL_GREATER, true, GL_BACK, Blend.NONE),
    /** Nearest wins, back faces only: ground that casts shadows this way cannot shade its own lit side. */
    BACK_FACES(GL_GREATER, true, GL_FRONT, Blend.NONE),
    TWO_SIDED(GL_GREATER, true, GL_NONE, Blend.NONE),
    /** For a triangle at the far plane: only where something was drawn. */
    WHERE_DRAWN(GL_LESS, false, GL_NONE, Blend.NONE),
    /** The same, with premultiplied colour. */
    ADDED_WHERE_DRAWN(GL_LESS, false, GL_NONE, Blend.OVER),
    /** For a triangle at the far plane: only where nothing was drawn. */
    WHERE_EMPTY(GL_EQUAL, false, GL_NONE, Blend.NONE),
    /** Premultiplied colour, over whatever is farther. */
    TRANSLUCENT(GL_GEQUAL, false, GL_NONE, Blend.OVER),
    /** Premultiplied colour, over everything. */
    OVERLAY(GL_ALWAYS, false, GL_NONE, Blend.OVER),
    MULTIPLY(GL_ALWAYS, false, GL_NONE, Blend.MULTIPLY),
    REPLACE(GL_ALWAYS, false, GL_NONE, Blend.NONE),
    /** Added to every target, where it is nearer than what is there. */
    SUMMED(GL_GREATER, false, GL_NONE, Blend.ADD),
    /** The same for shares of light that are absorbed, each of what the others have left. */
    ABSORBED(GL_GREATER, false, GL_NONE, Blend.SCREEN);

    private enum Blend {
        NONE(GL_ONE, GL_ZERO),
        OVER(GL_ONE, GL_ONE_MINUS_SRC_ALPHA),
        MULTIPLY(GL_ZERO, GL_SRC_COLOR),
        ADD(GL_ONE, GL_ONE),
        SCREEN(GL_ONE, GL_ONE_MINUS_SRC_COLOR);

        final int ofSource;
        final int ofTarget;

        Blend(int ofSource, int ofTarget) {
            this.ofSource = ofSource;
            this.ofTarget = ofTarget;
        }
    }

    private final int depthTest;
    private final boolean writesDepth;
    private final int culledFace;
    private final Blend blend;

    DrawState(int depthTest, boolean writesDepth, int culledFace, Blend blend) {
        this.depthTest = depthTest;
        this.writesDepth = writesDepth;
        this.culledFace = culledFace;
        this.blend = blend;
    }

    public void apply() {
        enable(GL_DEPTH_TEST, depthTest != GL_ALWAYS);
        glDepthFunc(depthTest);
        glDepthMask(writesDepth);
        Gpu.current().barriers.setWritesDepth(writesDepth);
        enable(GL_CULL_FACE, culledFace != GL_NONE);
        if (culledFace != GL_NONE) {
            glCullFace(culledFace);
        }
        enable(GL_BLEND, blend != Blend.NONE);
        glBlendFunc(blend.ofSource, blend.ofTarget);
    }

    private static void enable(int capability, boolean on) {
        if (on) {
            glEnable(capability);
        } else {
            glDisable(capability);
        }
    }
}
