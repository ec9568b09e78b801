package dev.understory.runtime.audio;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.sound.Footstep;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Tells what a solid that is stood on is made of, from the names of its textures and materials. */
final class PropSurfaces {
    /** No prop is solid farther than this from where it stands. */
    private static final double PROP_REACH_METRES = 100;

    private static final double GROWN_REACH_METRES = 12;

    /** A coarse mesh may lie this far from the solid one. */
    private static final double TOLERANCE_METRES = 0.6;

    private record Placed(Manifest.ModelEntry model, Matrix4dc transform) {}

    private record Hit(Manifest.ModelEntry model, int vertex, double metres) {}

    private PropSurfaces() {}

    /** Wood, unless a name suggests otherwise. */
    static Footstep under(Land land, Vector3dc foot) {
        return nearest(props(land, foot), foot)
                .or(() -> nearest(grown(land, foot), foot))
                .flatMap(hit -> Footstep.suggestedBy(materialName(land.manifest(), hit))
                        .or(() -> Footstep.suggestedBy(hit.model.id())))
                .orElse(Footstep.WOOD);
    }

    private static Stream<Placed> props(Land land, Vector3dc foot) {
        WorldPoint place = new WorldPoint(foot.x(), foot.z());
        return land.entities()
                .in(WorldRect.around(place, PROP_REACH_METRES))
                .flatMap(entity -> entity.modelIn(land.manifest()).stream()
                        .filter(model -> entity.place().distance(place)
                                < model.box().reach() * entity.pose().scale())
                        .map(model -> new Placed(model, entity.pose().on(land::groundAt))));
    }

    private static Stream<Placed> grown(Land land, Vector3dc foot) {
        Tile tile = land.source().peek(land.shape().tileAt(0, foot.x(), foot.z()));
        WorldRect bounds = tile.key().bounds();
        Instances near = tile.instances()
                .within(WorldRect.around(
                        new WorldPoint(foot.x() - bounds.minX(), foot.z() - bounds.minZ()), GROWN_REACH_METRES));
        return IntStream.range(0, near.count())
                .mapToObj(index -> new Placed(
                        land.manifest().models().get(near.model(index)),
                        near.traits(index)
                                .at(new Vector3d(
                                        bounds.minX() + near.x(index), near.y(index), bounds.minZ() + near.z(index)))))
                .filter(placed -> !placed.model.hasLeaves());
    }

    private static Optional<Hit> nearest(Stream<Placed> models, Vector3dc foot) {
        return models.flatMap(placed -> hits(placed, foot)).min(Comparator.comparingDouble(Hit::metres));
    }

    /** The triangles that a short ray down through the foot meets. */
    private static Stream<Hit> hits(Placed placed, Vector3dc foot) {
        Matrix4d inward = placed.transform.invert(new Matrix4d());
        Vector3d origin = inward.transformPosition(foot.add(0, TOLERANCE_METRES, 0, new Vector3d()));
        Vector3d down = inward.transformDirection(new Vector3d(0, -1, 0));
        Mesh mesh = placed.model.coarse();
        int[] corners = mesh.indices();
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(triangle -> {
                    int first = 3 * triangle;
                    double along = Intersectiond.intersectRayTriangle(
                            origin,
                            down,
                            mesh.position(corners[first]),
                            mesh.position(corners[first + 1]),
                            mesh.position(corners[first + 2]),
                            1e-12);
                    return new Hit(placed.model, corners[first], Math.abs(along - TOLERANCE_METRES));
                })
                .filter(hit -> hit.metres <= TOLERANCE_METRES);
    }

    private static String materialName(Manifest manifest, Hit hit) {
        int index = hit.model.coarse().texture(hit.vertex);
        ModelDetail detail = hit.model.detail();
        return detail == null
                ? manifest.textures().get(index).name()
                : detail.materials()
                        .get(Math.min(index, detail.materials().size() - 1))
                        .name();
    }
}
