package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.stream.Ground;

/** Something drawn over the finished picture, such as a gizmo. It may include shaders/common/frame.glsl. */
public interface Overlay {
    /** Draws into the bound picture, with the frame's uniforms and the scene's depth (unit 0) bound. */
    void draw(Gpu gpu, Frame frame, Ground ground);
}
