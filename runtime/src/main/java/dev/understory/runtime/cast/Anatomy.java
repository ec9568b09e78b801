package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Limb;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Skeleton;
import dev.understory.runtime.animation.SkinnedModel;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * What is measured of a body as it stands, in its model's own axes and units. A joint that it lacks is -1.
 *
 * @param upperBody the joint from which all hangs that may strike or talk while the legs walk
 * @param hips between the tops of the legs
 */
public record Anatomy(
        double floor,
        double height,
        List<Leg> legs,
        boolean isFourLegged,
        int head,
        int upperBody,
        Point hips,
        Barrel back,
        Barrel shoulders) {
    /** A place that moves with a joint. */
    public record Point(int joint, Vector3fc within) {
        static Point at(ModelPose pose, int joint, Vector3fc place) {
            return new Point(Math.max(0, joint), pose.within(Math.max(0, joint), place));
        }

        public Vector3f in(ModelPose pose) {
            return pose.position(joint, within);
        }
    }

    /** Where a rider sits or a cloak hangs, and half the body's width and depth there. */
    public record Barrel(Point top, double halfWidth, double halfDepth) {}

    static Anatomy of(SkinnedModel model, ModelPose standing, List<ModelPose> moving, BitSet hidden) {
        Surface surface = Surface.of(model, standing, hidden);
        Skeleton skeleton = model.rig.skeleton();
        List<Leg> legs = new LegFinder(standing, surface).find(moving);
        double floor = surface.along(1).getMin();
        double height = Math.max(1e-3, surface.along(1).getMax() - floor);
        int head = skeleton.bones()
                .filter(joint -> skeleton.name(joint).matches("(?is)(.*[^a-z])?head(_?\\d+)?"))
                .findFirst()
                .orElse(-1);
        List<Limb> limbs =
                legs.stream().flatMap(leg -> Stream.ofNullable(leg.limb())).toList();
        int upperBody = head;
        while (upperBody >= 0 && !limbs.isEmpty() && holdsNone(skeleton, skeleton.boneAbove(upperBody), limbs)) {
            upperBody = skeleton.boneAbove(upperBody);
        }
        Vector3f hips = new Vector3f(0, (float) (limbs.isEmpty() ? floor + 0.5 * height : 0), 0);
        limbs.forEach(limb -> hips.fma(1f / limbs.size(), standing.position(limb.upper())));
        return new Anatomy(
                floor,
                height,
                legs,
                legs.size() >= 4,
                head,
                upperBody,
                Point.at(
                        standing,
                        limbs.isEmpty() ? 0 : skeleton.boneAbove(limbs.get(0).upper()),
                        hips),
                backOf(surface, standing, hips, height),
                shouldersOf(surface, standing, head, floor, height));
    }

    private static boolean holdsNone(Skeleton skeleton, int joint, List<Limb> limbs) {
        return joint >= 0 && limbs.stream().noneMatch(limb -> skeleton.isWithin(limb.upper(), joint));
    }

    private static Barrel backOf(Surface surface, ModelPose standing, Vector3fc hips, double height) {
        float z = hips.z() + (float) (0.01 * height);
        Surface.Top top = surface.topAt((float) (1e-3 * height), z).orElse(new Surface.Top(0, hips.y()));
        double width = surface.along(0, vertex -> Math.abs(surface.points().get(vertex).z - z) < 0.15 * height)
                .getMax();
        return new Barrel(
                Point.at(standing, surface.joints()[top.vertex()], new Vector3f(0, top.height(), z)),
                Math.max(0.05 * height, width),
                0);
    }

    private static Barrel shouldersOf(Surface surface, ModelPose standing, int head, double floor, double height) {
        Skeleton skeleton = standing.rig().skeleton();
        int above = head < 0 ? -1 : skeleton.boneAbove(head);
        int neck = above >= 0 && skeleton.name(above).matches("(?is).*neck.*") ? above : head;
        float y = neck < 0 ? (float) (floor + 0.82 * height) : standing.position(neck).y;
        IntPredicate isChest = vertex -> Math.abs(surface.points().get(vertex).y - y + 0.09 * height) < 0.07 * height
                && !skeleton.isWithin(surface.joints()[vertex], neck);
        DoubleSummaryStatistics depth = surface.along(2, isChest);
        double halfDepth = Math.max(0.04 * height, Math.min(0.16 * height, (depth.getMax() - depth.getMin()) / 2));
        double halfWidth = Math.max(
                0.08 * height,
                Math.min(1.9 * halfDepth, surface.along(0, isChest).getMax()));
        Vector3f middle = new Vector3f(0, y, depth.getCount() == 0 ? 0 : (float) (depth.getMin() + halfDepth));
        return new Barrel(Point.at(standing, neck < 0 ? 0 : skeleton.boneAbove(neck), middle), halfWidth, halfDepth);
    }
}
