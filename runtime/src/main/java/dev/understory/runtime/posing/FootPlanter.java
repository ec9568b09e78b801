package dev.understory.runtime.posing;

import dev.understory.runtime.animation.Limb;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Leg;
import dev.understory.runtime.land.Land;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4x3f;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Fits a pose that was animated on level ground to the ground that is there. The pose is in its character's axes. */
record FootPlanter(GameCharacter character, ModelPose pose, Vector3dc feet, double yaw, Land land) {
    /** As a share of the height: how far above or below its body a foot looks for the ground. */
    private static final double REACH = 0.26;

    private static final Vector3fc AHEAD = new Vector3f(0, 0, 1);

    /** How far the ground under a point of the pose is above the body's feet. A drop that it cannot reach counts as level. */
    private float groundUnder(Vector3fc point) {
        Vector3d place = new Vector3d(point).rotateY(yaw).add(feet);
        double most = REACH * character.heightMetres();
        double rise = land.chunkAt(place.x, place.z).floorAt(place.x, place.z, feet.y() + most) - feet.y();
        return (float) (rise < -1.6 * most ? 0 : Math.max(-most, Math.min(most, rise)));
    }

    /** An animal leans with the slope, and so does whoever lies on it. */
    void lean(double weight) {
        float half = (float) (0.3 * character.heightMetres());
        float rise = groundUnder(new Vector3f(0, 0, half)) - groundUnder(new Vector3f(0, 0, -half));
        pose.moveAll(new Matrix4x3f().rotationX((float) (-weight * Math.atan2(rise, 2 * half))));
    }

    /** {@code sinkMetres} lowers the body further, as for a crouch, and {@code weight} fades the ground's part in. {@code slips} are a {@link Mix}'s. */
    void plant(double weight, double sinkMetres, double[] slips, boolean leans) {
        List<Leg> legs = character.anatomy.legs().stream()
                .filter(leg -> leg.limb() != null)
                .toList();
        List<Vector3f> level = legs.stream().map(leg -> leg.soleIn(pose)).toList();
        if (leans) {
            lean(weight);
        }
        List<Vector3f> targets = new ArrayList<>();
        float lowest = 0;
        float farthest = 0;
        for (int index = 0; index < legs.size(); index++) {
            float slip = (float) slips[character.anatomy.legs().indexOf(legs.get(index))];
            Vector3f sole = legs.get(index).soleIn(pose).add(0, 0, slip);
            float rise = (float) weight * groundUnder(sole) + level.get(index).y - sole.y;
            targets.add(pose.position(legs.get(index).foot()).add(0, rise, slip));
            lowest = Math.min(lowest, Math.min(rise, -shortfall(legs.get(index), targets.get(index))));
            farthest = Math.max(farthest, Math.abs(rise) + Math.abs(slip));
        }
        if (farthest + sinkMetres < 1e-3) {
            return;
        }
        pose.moveAll(new Matrix4x3f().translation(0, lowest - (float) sinkMetres, (float) (-0.3 * sinkMetres)));
        for (int index = 0; index < legs.size(); index++) {
            Objects.requireNonNull(legs.get(index).limb()).reach(pose, targets.get(index), AHEAD);
            if (!leans) {
                tilt(legs.get(index), level.get(index), weight);
            }
        }
    }

    /** How far the body must sink for a leg to reach a place, within reason. */
    private float shortfall(Leg leg, Vector3fc target) {
        Limb limb = Objects.requireNonNull(leg.limb());
        Vector3f hip = pose.position(limb.upper());
        float length = limb.length(pose);
        float across = Vector2f.length(target.x() - hip.x, target.z() - hip.z);
        return Math.min(
                0.08f * length, hip.y - target.y() - (float) Math.sqrt(Math.max(0, length * length - across * across)));
    }

    /** A foot lies along a slope, but not along the edge of a stair. */
    private void tilt(Leg leg, Vector3fc sole, double weight) {
        float step = 0.07f;
        float here = groundUnder(sole);
        float ahead = groundUnder(sole.add(0, 0, step, new Vector3f())) - here;
        float behind = here - groundUnder(sole.sub(0, 0, step, new Vector3f()));
        float rise = ahead * behind <= 0 ? 0 : Math.abs(ahead) < Math.abs(behind) ? ahead : behind;
        double down = Math.max(0, 1 - sole.y() / (0.08 * character.heightMetres()));
        pose.move(leg.foot(), ModelPose.about(leg.soleIn(pose), new Quaternionf().rotationX((float)
                        (-weight * down * Math.atan2(rise, step)))));
    }
}
