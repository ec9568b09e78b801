package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.DeformationsBuilder;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.Skeleton;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Collects the joints and the lofts of a generated model. It faces along z, its left is x, and at rest no joint is turned. */
public final class BodyBuilder {
    /** For each level of detail: from how many radii, and about how long its edges are for a model of 1 m radius. */
    private static final double[][] LEVELS = {{0, 0.016}, {5, 0.05}, {13, 0.14}, {36, 0.3}};

    private final List<Skeleton.Joint> joints = new ArrayList<>();
    private final List<Vector3f> places = new ArrayList<>();
    private final List<Loft> lofts = new ArrayList<>();

    /** Each must be followed by all that hang from it. An empty {@code parent} is none. */
    public void joint(String name, String parent, double x, double y, double z) {
        int above = joints.stream().map(Skeleton.Joint::name).toList().indexOf(parent);
        Vector3f place = new Vector3f().set(x, y, z);
        Vector3f offset = above < 0 ? place : place.sub(places.get(above), new Vector3f());
        joints.add(new Skeleton.Joint(name, above, Skeleton.transformOf(new Matrix4f().translation(offset)), true));
        places.add(place);
    }

    public Loft loft(Finish finish) {
        lofts.add(new Loft(finish));
        return lofts.get(lofts.size() - 1);
    }

    /** With no clips, at the size that it was built in. */
    public Rig rig() {
        List<Rig.Binding> bindings = IntStream.range(0, joints.size())
                .mapToObj(joint -> new Rig.Binding(
                        joint, new Matrix4x3f().translation(places.get(joint).negate(new Vector3f()))))
                .toList();
        return new Rig(new Skeleton(joints), new Matrix4x3f(), bindings, List.of(), List.of());
    }

    public SkinnedModel build(double scale, double radiusMetres, List<Clip> clips) {
        Rig bare = rig();
        DeformationsBuilder deformations = new DeformationsBuilder();
        List<SkinnedModel.Level> levels = Stream.of(LEVELS)
                .map(level -> levelOf(level[0], level[1] * radiusMetres, bare.skeleton(), deformations))
                .toList();
        Rig rig = new Rig(bare.skeleton(), new Matrix4x3f().scaling((float) scale), bare.bindings(), List.of(), clips);
        return new SkinnedModel(rig, List.of(new SkinnedModel.Part("body", -1)), levels, deformations.build());
    }

    private SkinnedModel.Level levelOf(
            double fromRadii, double edgeMetres, Skeleton skeleton, DeformationsBuilder deformations) {
        List<Mesh> meshes = new ArrayList<>();
        List<SkinnedModel.Run> runs = new ArrayList<>();
        int first = 0;
        for (Finish finish : Finish.values()) {
            Mesh mesh = Mesh.joined(lofts.stream()
                    .filter(loft -> loft.finish == finish && sizeOf(loft) > 0.9 * edgeMetres)
                    .map(loft -> new LoftMesher(loft, skeleton, deformations, edgeMetres).mesh())
                    .toList());
            runs.add(new SkinnedModel.Run(0, meshes.size(), first, mesh.indices().length));
            meshes.add(mesh);
            first += mesh.indices().length;
        }
        return new SkinnedModel.Level(fromRadii, Mesh.joined(meshes), List.copyOf(runs));
    }

    private static double sizeOf(Loft loft) {
        Vector3fc start = loft.sections.get(0).centre();
        return loft.sections.stream()
                .mapToDouble(section -> section.centre().distance(start) + 2 * section.across())
                .max()
                .orElseThrow();
    }
}
