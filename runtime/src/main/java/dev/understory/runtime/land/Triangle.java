package dev.understory.runtime.land;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A solid triangle in the world. Either side of it counts. */
public record Triangle(Vector3dc a, Vector3dc b, Vector3dc c, double levelness) {
    /** Of the steepest slope that can be walked: 45 degrees. */
    public static final double WALKABLE_LEVELNESS = 0.7;

    static Triangle of(Vector3dc a, Vector3dc b, Vector3dc c) {
        Vector3d normal = b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d()));
        return new Triangle(a, b, c, Math.abs(normal.y) / (normal.length() + 1e-30));
    }

    public boolean isWalkable() {
        return levelness >= WALKABLE_LEVELNESS;
    }

    public WorldRect bounds() {
        return new WorldRect(
                Math.min(a.x(), Math.min(b.x(), c.x())),
                Math.min(a.z(), Math.min(b.z(), c.z())),
                Math.max(a.x(), Math.max(b.x(), c.x())),
                Math.max(a.z(), Math.max(b.z(), c.z())));
    }

    /** Its height over a place; NaN if it does not lie over that. */
    public double heightAt(double x, double z) {
        double area = (b.x() - a.x()) * (c.z() - a.z()) - (b.z() - a.z()) * (c.x() - a.x());
        double towardsB = ((x - a.x()) * (c.z() - a.z()) - (z - a.z()) * (c.x() - a.x())) / area;
        double towardsC = ((b.x() - a.x()) * (z - a.z()) - (b.z() - a.z()) * (x - a.x())) / area;
        boolean isInside = towardsB >= -1e-9 && towardsC >= -1e-9 && towardsB + towardsC <= 1 + 1e-9;
        return isInside ? a.y() + towardsB * (b.y() - a.y()) + towardsC * (c.y() - a.y()) : Double.NaN;
    }

    public Vector3d nearestTo(Vector3dc point) {
        Vector3d nearest = new Vector3d();
        Intersectiond.findClosestPointOnTriangle(
                a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z(), point.x(), point.y(), point.z(),
                nearest);
        return nearest;
    }

    /** In lengths of {@code way}; infinite if the ray misses. */
    public double along(Vector3dc origin, Vector3dc way) {
        double share = Intersectiond.intersectRayTriangle(origin, way, a, b, c, 1e-12);
        return share >= 0 ? share : Double.POSITIVE_INFINITY;
    }

    /** The solid triangles of a model, moved. Leaves are not solid, and nor is anything of a bush. With {@code countsPlants}, all of its coarse mesh. */
    public static List<Triangle> allOf(Manifest.ModelEntry model, Matrix4dc transform, boolean countsPlants) {
        Mesh mesh = countsPlants ? model.coarse() : model.collision();
        // An imported model brings only what is solid.
        boolean isWhole = countsPlants || model.detail() != null;
        if (!isWhole && model.hasLeaves() && model.box().size().y < 4) {
            return List.of();
        }
        List<Triangle> triangles = new ArrayList<>();
        int[] indices = mesh.indices();
        for (int first = 0; first < indices.length; first += 3) {
            // Of a tree only the trunk counts.
            double lowest = Math.min(
                    mesh.position(indices[first], 1),
                    Math.min(mesh.position(indices[first + 1], 1), mesh.position(indices[first + 2], 1)));
            if (isWhole || !(mesh.isLeaf(indices[first]) || (model.hasLeaves() && lowest > 1.8))) {
                triangles.add(of(
                        transform.transformPosition(mesh.position(indices[first])),
                        transform.transformPosition(mesh.position(indices[first + 1])),
                        transform.transformPosition(mesh.position(indices[first + 2]))));
            }
        }
        return triangles;
    }
}
