package dev.understory.runtime.actor;

import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.cast.Appearance;
import java.nio.FloatBuffer;
import java.util.BitSet;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;

/**
 * One model in one pose. Two are equal only if they share their arrays.
 *
 * @param skinning twelve floats for each binding: three rows, which lead to metres from {@code position} along the world's axes
 * @param centre and {@code radius} are those of a sphere that holds it
 * @param scale metres in each of the model's units
 */
public record Actor(
        Appearance appearance,
        Vector3dc position,
        float[] skinning,
        float[] morphWeights,
        BitSet hidden,
        Vector3dc centre,
        double radius,
        double scale,
        double furMetres) {
    private static final int FLOATS = 12;

    /** {@code pose} is along the world's axes, about {@code position}. */
    public static Actor of(Appearance appearance, Vector3dc position, ModelPose pose, double scale) {
        int bindings = pose.rig().bindings().size();
        float[] skinning = new float[FLOATS * bindings];
        Vector3f least = new Vector3f(Float.MAX_VALUE);
        Vector3f most = new Vector3f(-Float.MAX_VALUE);
        for (int binding = 0; binding < bindings; binding++) {
            pose.skinning(binding).getTransposed(skinning, FLOATS * binding);
            Vector3f joint = pose.position(pose.rig().bindings().get(binding).joint());
            least.min(joint);
            most.max(joint);
        }
        double radius = scale * appearance.model().box.size().length() / 2;
        // A skin lies about its joints, but a mesh that only hangs from a node may lie as far from that as it is large.
        boolean isSkinned = bindings > 4 && appearance.model().parts.stream().anyMatch(part -> part.joint() < 0);
        double reach = least.distance(most) / 2
                + (isSkinned ? 0.7 * radius : scale * appearance.model().box.reach() + radius);
        return new Actor(
                appearance,
                position,
                skinning,
                pose.weights(),
                new BitSet(),
                new Vector3d(least.lerp(most, 0.5f)).add(position),
                reach,
                scale,
                0);
    }

    public Actor dressed(BitSet hiddenParts, double fur) {
        return new Actor(appearance, position, skinning, morphWeights, hiddenParts, centre, radius, scale, fur);
    }

    /** Of its model, which its levels of detail go by. */
    public double modelRadius() {
        return scale * appearance.model().box.size().length() / 2;
    }

    public int poseFloats() {
        return skinning.length + 4 * morphWeights.length;
    }

    /** As shaders/actors/skin.glsl reads it. */
    public void putPose(FloatBuffer out) {
        out.put(skinning);
        for (float weight : morphWeights) {
            out.put(weight).put(0).put(0).put(0);
        }
    }
}
