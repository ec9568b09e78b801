package dev.understory.runtime.animation;

import java.util.List;
import java.util.Optional;
import org.joml.Matrix4x3fc;

/**
 * All that moves a model.
 *
 * @param root from the axes of the skeleton's roots to the model's, in metres
 * @param bindings what vertices name in place of joints
 */
public record Rig(Skeleton skeleton, Matrix4x3fc root, List<Binding> bindings, List<Morph> morphs, List<Clip> clips) {
    /** A vertex is moved by {@code inverseBind}, and then as the joint is. */
    public record Binding(int joint, Matrix4x3fc inverseBind) {}

    /** A morph target, with its weight at rest. */
    public record Morph(String name, float weight) {}

    public Optional<Clip> clip(String name) {
        return clips.stream().filter(clip -> clip.name().equals(name)).findFirst();
    }
}
