package dev.understory.procedural.library;

import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.MeshWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Builds one level of detail of a kit piece from boxes. The coarse level is also what is solid. */
final class BoxMeshBuilder {
    /** A texture repeats after this many metres. */
    private static final double REPEAT_METRES = 2;

    final boolean isFine;

    private final MeshWriter mesh = new MeshWriter();
    private final boolean shelters;
    private final List<Fittings.Socket> sockets = new ArrayList<>();
    private final List<Fittings.Ladder> ladders = new ArrayList<>();
    private final List<Vector3dc> flames = new ArrayList<>();
    private Matrix4dc place = new Matrix4d();
    private int depth;
    private int boxes;

    BoxMeshBuilder(boolean isFine, boolean shelters) {
        this.isFine = isFine;
        this.shelters = shelters;
    }

    /** Builds a part at a place, turned about y. Its sockets are used up. */
    void at(double x, double y, double z, double yawDegrees, Consumer<BoxMeshBuilder> part) {
        within(new Matrix4d().translate(x, y, z).rotateY(Math.toRadians(yawDegrees)), () -> part.accept(this));
    }

    void within(Matrix4dc transform, Runnable part) {
        Matrix4dc before = place;
        place = before.mul(transform, new Matrix4d());
        depth++;
        part.run();
        depth--;
        place = before;
    }

    /** Between two corners. The grain runs along the longer side of each face. */
    void box(ModelTexture skin, double west, double bottom, double north, double east, double top, double south) {
        Box box = new Box(new Vector3d(west, bottom, north), new Vector3d(east, top, south));
        Vector3d size = box.size();
        double shade = 0.86 + 0.14 * (++boxes * 0.618 % 1);
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            int first = (axis + 1) % 3;
            int second = (axis + 2) % 3;
            int along = skin.hasGrain() ? (size.get(first) >= size.get(second) ? first : second) : (axis == 0 ? 2 : 0);
            int across = 3 - axis - along;
            for (int corner = 0; corner < 4; corner++) {
                Vector3d point = box.corner((face % 2) << axis | (corner & 1) << first | (corner >> 1) << second);
                double shift = skin.hasGrain() ? boxes * 0.37 : 0;
                vertex(
                        point,
                        new Vector3d().setComponent(axis, face % 2 * 2 - 1),
                        point.get(along) + shift,
                        point.get(across),
                        skin,
                        shade);
            }
            mesh.sheet(2, 2);
        }
    }

    /** A box that only the fine level has. */
    void detail(ModelTexture skin, double west, double bottom, double north, double east, double top, double south) {
        if (isFine) {
            box(skin, west, bottom, north, east, top, south);
        }
    }

    /** A beam between two points that share their x, as wide as {@code width} along x. */
    void sloping(
            ModelTexture skin,
            double x,
            double width,
            double thickness,
            double fromZ,
            double fromY,
            double toZ,
            double toY) {
        within(
                new Matrix4d().translate(x, fromY, fromZ).rotateX(Math.atan2(fromY - toY, toZ - fromZ)),
                () -> box(
                        skin,
                        -width / 2,
                        -thickness / 2,
                        0,
                        width / 2,
                        thickness / 2,
                        Math.hypot(toZ - fromZ, toY - fromY)));
    }

    /** An upright triangle across x, with a face at each side of z = 0. */
    void pediment(ModelTexture skin, double halfWidth, double height, double halfThickness) {
        for (int side = -1; side <= 1; side += 2) {
            for (int corner = -1; corner <= 1; corner++) {
                Vector3d point = new Vector3d(corner * halfWidth, corner == 0 ? height : 0, side * halfThickness);
                vertex(point, new Vector3d(0, 0, side), point.x, point.y, skin, 0.95);
            }
            mesh.triangle(mesh.vertexCount() - 3, mesh.vertexCount() - 2, mesh.vertexCount() - 1);
        }
    }

    private void vertex(Vector3d point, Vector3d normal, double u, double v, ModelTexture skin, double shade) {
        Vector3d facing = place.transformDirection(normal);
        mesh.vertex(
                place.transformPosition(new Vector3d(point)),
                facing,
                facing.y < -0.5 ? 0.7 : 1,
                u / REPEAT_METRES,
                v / REPEAT_METRES,
                new MeshWriter.Finish(skin.index(), false, false, shelters, 0, Set.of()),
                shade);
    }

    void socket(Fittings.Joint joint, double x, double y, double z, double yawDegrees) {
        if (depth == 0) {
            sockets.add(new Fittings.Socket(joint, new Vector3d(x, y, z), yawDegrees));
        }
    }

    /** It stands at the origin, and is climbed from the south. */
    void climbable(double height) {
        ladders.add(
                new Fittings.Ladder(new Vector3d(), new Vector3d(0, height, 0), new Vector3d(0, 0, 1)).moved(place));
    }

    void flame(double x, double y, double z) {
        flames.add(place.transformPosition(new Vector3d(x, y, z)));
    }

    Mesh mesh() {
        return mesh.build();
    }

    Fittings fittings() {
        return new Fittings(List.copyOf(sockets), List.copyOf(ladders), List.copyOf(flames));
    }
}
