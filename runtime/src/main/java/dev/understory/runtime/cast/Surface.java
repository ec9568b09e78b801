package dev.understory.runtime.cast;

import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Intersectionf;
import org.joml.Vector3f;

/** The vertices of a model's body in one pose, each with the joint that moves it most. What hands hold is left out. */
record Surface(List<Vector3f> points, int[] joints, int[] corners) {
    private static final int MOST_TRIANGLES = 20_000;

    static Surface of(SkinnedModel model, ModelPose pose, BitSet hidden) {
        SkinnedModel.Level level = model.levels.stream()
                .filter(each -> each.mesh().triangleCount() <= MOST_TRIANGLES)
                .findFirst()
                .orElse(model.levels.get(model.levels.size() - 1));
        Predicate<SkinnedModel.Run> counts = run -> !hidden.get(run.part()) && !isHeld(model, run.part());
        Mesh mesh = level.mesh()
                .keeping(level.runs().stream()
                        .filter(level.runs().stream().anyMatch(counts) ? counts : run -> true)
                        .flatMapToInt(run -> Arrays.stream(
                                level.mesh().indices(), run.firstIndex(), run.firstIndex() + run.indices()))
                        .toArray());
        int[] joints = IntStream.range(0, mesh.vertexCount())
                .map(vertex -> model.rig
                        .bindings()
                        .get(model.deformations.binding(mesh, vertex, 0))
                        .joint())
                .toArray();
        return new Surface(model.deformations.positions(mesh, pose), joints, mesh.indices());
    }

    /** The hand that holds a part; -1 if none does. */
    static int handOf(SkinnedModel model, int part) {
        int joint = model.parts.get(part).joint();
        int bone = joint < 0 ? -1 : model.rig.skeleton().boneAbove(joint);
        return bone >= 0 && model.rig.skeleton().name(bone).matches("(?is).*(hand|palm|weapon).*") ? bone : -1;
    }

    private static boolean isHeld(SkinnedModel model, int part) {
        return handOf(model, part) >= 0;
    }

    DoubleSummaryStatistics along(int axis, IntPredicate counts) {
        return IntStream.range(0, points.size())
                .filter(counts)
                .mapToDouble(vertex -> points.get(vertex).get(axis))
                .summaryStatistics();
    }

    DoubleSummaryStatistics along(int axis) {
        return along(axis, vertex -> true);
    }

    /** The vertex of the highest triangle over a place, and that triangle's height there. */
    record Top(int vertex, float height) {}

    Optional<Top> topAt(float x, float z) {
        float sky = (float) along(1).getMax() + 1;
        return IntStream.range(0, corners.length / 3)
                .mapToObj(triangle -> new Top(
                        corners[3 * triangle],
                        sky
                                - Intersectionf.intersectRayTriangle(
                                        new Vector3f(x, sky, z),
                                        new Vector3f(0, -1, 0),
                                        points.get(corners[3 * triangle]),
                                        points.get(corners[3 * triangle + 1]),
                                        points.get(corners[3 * triangle + 2]),
                                        1e-12f)))
                .filter(top -> top.height <= sky)
                .max(Comparator.comparingDouble(Top::height));
    }
}
