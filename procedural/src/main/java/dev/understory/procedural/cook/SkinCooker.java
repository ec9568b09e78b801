package dev.understory.procedural.cook;

import dev.understory.procedural.scene.Geometry;
import dev.understory.procedural.scene.SourceMaterial;
import dev.understory.procedural.scene.SourceRig;
import dev.understory.procedural.scene.SourceScene;
import dev.understory.runtime.animation.Deformations;
import dev.understory.runtime.animation.DeformationsBuilder;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.joml.Vector3d;

/** Makes the form of a model that can be posed. */
final class SkinCooker {
    private static final int MOST_BINDINGS = 4000;

    /** A weight below this is not missed. */
    private static final double SLIGHT_WEIGHT = 0.05;

    /** How far each coarser level may stray, as a share of the radius, and from how many radii it is drawn. */
    private static final double[][] LEVELS = {{0.004, 5}, {0.012, 13}, {0.03, 32}};

    /** Some triangles of one part and one material. */
    private record Piece(int part, int material, Mesh mesh) {}

    private final SourceScene scene;
    private final Matrix4x3fc root;
    private final ModelPose rest;
    private final Map<Rig.Binding, Integer> bindings = new LinkedHashMap<>();
    private final List<SkinnedModel.Part> parts = new ArrayList<>();
    private final DeformationsBuilder deformations = new DeformationsBuilder();
    private final Function<SourceMaterial, Integer> indices;
    private final List<PbrMaterial> materials;

    SkinCooker(SourceScene scene, Placement placement, List<SourceMaterial> sources, List<PbrMaterial> materials) {
        this.scene = scene;
        this.materials = materials;
        indices = sources::indexOf;
        root = new Matrix4x3f().set(new Matrix4f(placement.matrix()));
        rest = scene.rig.restPose();
        rest.moveAll(root);
    }

    /** {@code given} are the file's own levels of detail. */
    SkinnedModel cook(List<List<SourceScene.Part>> given, double radius) {
        List<SkinnedModel.Level> levels = new ArrayList<>();
        List<Piece> pieces = limited(given.get(0).stream().map(this::pieceOf).toList(), radius);
        levels.add(levelOf(0, pieces));
        for (int step = 0;
                step < (given.size() > 1 ? Math.min(LEVELS.length, given.size() - 1) : LEVELS.length);
                step++) {
            double errorMetres = LEVELS[step][0] * radius;
            pieces = given.size() > 1
                    ? limited(given.get(step + 1).stream().map(this::pieceOf).toList(), radius)
                    : pieces.stream().map(piece -> reduced(piece, errorMetres)).toList();
            SkinnedModel.Level level = levelOf(LEVELS[step][1], pieces);
            if (level.mesh().triangleCount()
                    < 0.8 * levels.get(levels.size() - 1).mesh().triangleCount()) {
                levels.add(level);
            }
        }
        InputException.requireRange("the number of its moving parts and joints", bindings.size(), 1, MOST_BINDINGS);
        Rig rig = new Rig(
                rest.rig().skeleton(),
                root,
                List.copyOf(bindings.keySet()),
                List.copyOf(scene.rig.morphs),
                List.copyOf(scene.rig.clips));
        return new SkinnedModel(rig, parts, levels, deformations.build());
    }

    private static List<Piece> limited(List<Piece> pieces, double radius) {
        List<Mesh> meshes =
                LodChain.limited(pieces.stream().map(Piece::mesh).toList(), LodChain.MOST_TRIANGLES, radius);
        return IntStream.range(0, pieces.size())
                .mapToObj(at -> new Piece(pieces.get(at).part, pieces.get(at).material, meshes.get(at)))
                .toList();
    }

    /** A straight limb needs no rings until it bends, and a flat face none until it is morphed, so some are always kept. */
    private static Piece reduced(Piece piece, double errorMetres) {
        Mesh fewer = MeshReducer.reduce(piece.mesh, Math.max(200, piece.mesh.triangleCount() / 4), errorMetres, true);
        return new Piece(piece.part, piece.material, fewer);
    }

    private static SkinnedModel.Level levelOf(double fromRadii, List<Piece> pieces) {
        List<Piece> sorted =
                pieces.stream().sorted(Comparator.comparingInt(Piece::material)).toList();
        List<SkinnedModel.Run> runs = new ArrayList<>();
        int first = 0;
        for (Piece piece : sorted) {
            runs.add(new SkinnedModel.Run(piece.part, piece.material, first, piece.mesh.indices().length));
            first += piece.mesh.indices().length;
        }
        return new SkinnedModel.Level(
                fromRadii, Mesh.joined(sorted.stream().map(Piece::mesh).toList()), runs);
    }

    /** Its vertices are moved as a whole to about where they rest, since a file may store them in any unit, and levels of detail go by metres. */
    private Piece pieceOf(SourceScene.Part part) {
        SourceRig.Deformer deformer = Objects.requireNonNull(part.deformer());
        Rig.Binding main = deformer.bindings().get(deformer.bindings().size() - 1);
        Matrix4x3f moved = rest.matrix(main.joint()).mul(main.inverseBind(), new Matrix4x3f());
        Matrix4x3fc toMetres = Math.abs(moved.determinant()) > 1e-30 ? moved : root;
        Matrix4x3f back = toMetres.invert(new Matrix4x3f());
        int[] own = deformer.bindings().stream()
                .map(each -> new Rig.Binding(each.joint(), each.inverseBind().mul(back, new Matrix4x3f())))
                .mapToInt(each -> bindings.computeIfAbsent(each, absent -> bindings.size()))
                .toArray();
        Matrix4d matrix = new Matrix4d().set(toMetres);
        int[] entries = IntStream.range(0, deformer.geometry().vertexCount())
                .map(vertex -> entryOf(deformer, vertex, own, matrix))
                .toArray();
        int material = indices.apply(part.material());
        Mesh mesh = VertexPacker.pack(
                deformer.geometry().moved(vertex -> matrix),
                materials.get(material),
                material,
                place -> 1,
                vertex -> entries[vertex]);
        return new Piece(partOf(part, deformer), material, mesh);
    }

    private int partOf(SourceScene.Part part, SourceRig.Deformer deformer) {
        String name = part.names().stream()
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("mesh")
                .replaceFirst("(?i)[_ .-]LOD_?\\d+$", "");
        if (parts.stream().noneMatch(other -> other.name().equals(name))) {
            parts.add(new SkinnedModel.Part(
                    name,
                    deformer.influences().width() == 0
                            ? deformer.bindings().get(0).joint()
                            : -1));
        }
        return parts.stream().map(SkinnedModel.Part::name).toList().indexOf(name);
    }

    private int entryOf(SourceRig.Deformer deformer, int vertex, int[] own, Matrix4dc matrix) {
        List<DeformationsBuilder.Influence> influences = deformer.influencesOf(vertex).stream()
                .map(each -> new DeformationsBuilder.Influence(own[each.binding()], each.weight()))
                .toList();
        if (influences.stream().filter(each -> each.weight() > SLIGHT_WEIGHT).count() > Deformations.INFLUENCES) {
            scene.warnings.add("some vertices follow more than four joints, and keep the four strongest");
        }
        InputException.requireRange(
                "the number of a mesh's morph targets", deformer.targets().size(), 0, DeformationsBuilder.MOST_TARGETS);
        List<DeformationsBuilder.Shift> shifts = new ArrayList<>();
        for (int target = 0; target < deformer.targets().size(); target++) {
            Vector3d position = matrix.transformDirection(
                    shiftOf(deformer.targets().get(target).positions(), vertex));
            Vector3d normal = shiftOf(deformer.targets().get(target).normals(), vertex);
            if (position.length() > 1e-6 || normal.length() > 0.01) {
                double length = normal.length();
                shifts.add(new DeformationsBuilder.Shift(
                        target,
                        position,
                        Geometry.unit(normal.mul(matrix.normal(new Matrix3d()))).mul(length)));
            }
        }
        return deformations.add(influences, deformer.firstTarget(), shifts);
    }

    private static Vector3d shiftOf(float[] values, int vertex) {
        return values.length < 3 * vertex + 3 ? new Vector3d() : Geometry.vector(values, 3 * vertex);
    }
}
