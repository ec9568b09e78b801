package dev.understory.runtime.render;

/**
 * What a developer asks of the renderer.
 *
 * @param timesPasses whether to wait for the GPU after each pass, to time it
 * @param freezesCulling whether to go on culling for the camera as it was, so that one can fly out and see what is drawn
 */
public record Inspection(boolean timesPasses, boolean freezesCulling) {
    public static final Inspection NONE = new Inspection(false, false);
}
