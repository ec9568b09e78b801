package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Limb;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Skeleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Finds a model's legs by its shape and its movement, since no two rigs name them alike. */
final class LegFinder {
    /** As shares of the height: what touches the ground, and how high a foot's joints reach. */
    private static final double SOLE = 0.03;

    private static final double ANKLE = 0.14;

    private final ModelPose standing;
    private final Surface surface;
    private final Skeleton skeleton;
    private final double floor;
    private final double height;

    LegFinder(ModelPose standing, Surface surface) {
        this.standing = standing;
        this.surface = surface;
        skeleton = standing.rig().skeleton();
        floor = surface.along(1).getMin();
        height = surface.along(1).getMax() - floor;
    }

    /** Left before right, and front before back. {@code moving} are poses of a walk. */
    List<Leg> find(List<ModelPose> moving) {
        SortedMap<Integer, List<Vector3f>> soles = new TreeMap<>();
        IntStream.range(0, surface.points().size())
                .filter(vertex -> surface.points().get(vertex).y < floor + SOLE * height)
                .forEach(vertex -> soles.computeIfAbsent(footOf(surface.joints()[vertex]), absent -> new ArrayList<>())
                        .add(surface.points().get(vertex)));
        // A shin may have some of its foot's vertices, and the hips those of a long robe.
        List<Integer> feet = soles.keySet().stream()
                .filter(joint ->
                        soles.keySet().stream().noneMatch(other -> other > joint && skeleton.isWithin(other, joint)))
                .filter(joint ->
                        isBelow(joint, 0.45) && skeleton.joints().get(joint).isBone())
                .filter(joint ->
                        isBelow(joint, ANKLE) || soles.keySet().stream().noneMatch(other -> isBelow(other, ANKLE)))
                .toList();
        return feet.stream()
                .map(foot -> new Leg(
                        foot,
                        standing.within(foot, middleOf(soles.getOrDefault(foot, List.of()))),
                        limbOf(foot, feet, moving)))
                .sorted(Comparator.comparing((Leg leg) -> feet.size() > 2
                                && leg.soleIn(standing).z < surface.along(2).getAverage())
                        .thenComparingDouble(leg -> -leg.soleIn(standing).x))
                .limit(Integer.SIZE - 1)
                .toList();
    }

    private Vector3f middleOf(List<Vector3f> points) {
        Vector3f sum = new Vector3f();
        points.forEach(sum::add);
        return sum.div(points.size()).setComponent(1, (float) floor);
    }

    /** Toes belong to their foot. */
    private int footOf(int joint) {
        int above = skeleton.boneAbove(joint);
        return above >= 0 && isBelow(above, ANKLE) && !isShin(above) ? footOf(above) : joint;
    }

    /** A cartoon's knees are as low as other people's ankles. A shin is the second bone below where the legs part. */
    private boolean isShin(int joint) {
        int thigh = skeleton.boneAbove(joint);
        return thigh >= 0 && !isBelow(thigh, ANKLE) && !hasTwoLegs(thigh) && hasTwoLegs(skeleton.boneAbove(thigh));
    }

    private boolean hasTwoLegs(int top) {
        return top >= 0
                && IntStream.range(top, skeleton.end(top))
                                .filter(branch -> skeleton.boneAbove(branch) == top)
                                .filter(branch -> IntStream.range(branch, skeleton.end(branch))
                                        .anyMatch(joint -> isBelow(joint, ANKLE)))
                                .count()
                        > 1;
    }

    /** With all that hang from it. */
    private boolean isBelow(int top, double share) {
        return IntStream.range(top, skeleton.end(top))
                .allMatch(joint -> standing.position(joint).y < floor + share * height);
    }

    private @Nullable Limb limbOf(int foot, List<Integer> feet, List<ModelPose> moving) {
        int above = skeleton.boneAbove(foot);
        IntPredicate isInOneLeg = joint ->
                joint >= 0 && feet.stream().noneMatch(other -> other != foot && skeleton.isWithin(other, joint));
        int knee = isInOneLeg.test(above) ? above : kneeBeside(foot, feet, moving);
        return knee >= 0 && isInOneLeg.test(skeleton.boneAbove(knee))
                ? new Limb(skeleton.boneAbove(knee), knee, foot)
                : null;
    }

    /** For a foot that does not hang from its leg: the near joint that keeps its distance while it walks. */
    private int kneeBeside(int foot, List<Integer> feet, List<ModelPose> moving) {
        return Arrays.stream(surface.joints())
                .distinct()
                .filter(joint -> feet.stream()
                        .noneMatch(other -> skeleton.isWithin(joint, other) || skeleton.isWithin(other, joint)))
                .boxed()
                .min(Comparator.comparingDouble(joint -> {
                    DoubleSummaryStatistics apart = moving.stream()
                            .mapToDouble(pose -> pose.position(joint).distance(pose.position(foot)))
                            .summaryStatistics();
                    return apart.getAverage() + 2 * (apart.getMax() - apart.getMin());
                }))
                .orElse(-1);
    }
}
