package dev.understory.procedural.library;

import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.MeshWriter;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Builds one level of detail of a model from tubes, cards and loose triangles. */
final class MeshBuilder {
    /** How a point of a plant is lit: the normal to shade it with, and how much of the sky it sees. */
    interface Lighting {
        Vector3d normalAt(Vector3dc position);

        double skyAt(Vector3dc position);
    }

    final boolean isFine;
    private final MeshWriter mesh = new MeshWriter();

    MeshBuilder(boolean isFine) {
        this.isFine = isFine;
    }

    /** Returns its index. */
    int vertex(Vector3dc position, Vector3dc normal, double sky, double u, double v, ModelTexture skin, double shade) {
        return mesh.vertex(
                position,
                normal,
                sky,
                u,
                v,
                new MeshWriter.Finish(skin.index(), skin.isTinted, skin.isLeaf, false, 0, Set.of()),
                shade);
    }

    void triangle(int a, int b, int c) {
        mesh.triangle(a, b, c);
    }

    /** Joins the last {@code columns * rows} vertices into quads. */
    void sheet(int columns, int rows) {
        mesh.sheet(columns, rows);
    }

    /** A tube along a curve; {@code radiusAt} takes the share of the way along it. */
    void tube(Limb path, DoubleUnaryOperator radiusAt, int sides, int segments, ModelTexture skin, Lighting lighting) {
        Vector3d across = new Vector3d(0.36, 0.08, 0.93);
        double repeats = Math.max(1, Math.round(radiusAt.applyAsDouble(0.2) * 6));
        for (int ring = 0; ring <= segments; ring++) {
            // Rings crowd towards the start, where a trunk flares.
            double t = Math.pow((double) ring / segments, segments > 4 ? 1.6 : 1);
            Vector3d along = path.direction(t);
            across.fma(-across.dot(along), along).normalize();
            Vector3d third = along.cross(across, new Vector3d());
            for (int side = 0; side <= sides; side++) {
                double angle = 2 * Math.PI * side / sides;
                Vector3d normal = new Vector3d().fma(Math.cos(angle), across).fma(Math.sin(angle), third);
                Vector3d position = path.at(t).fma(radiusAt.applyAsDouble(t), normal);
                vertex(
                        position,
                        normal,
                        lighting.skyAt(position),
                        repeats * side / sides,
                        t * path.length() / 1.6,
                        skin,
                        1);
            }
        }
        sheet(sides + 1, segments + 1);
    }

    /** A flat card whose texture grows from the middle of its base. */
    void card(Vector3dc base, Vector3dc along, Vector3dc across, ModelTexture skin, double shade, Lighting lighting) {
        for (int corner = 0; corner < 4; corner++) {
            int u = corner & 1;
            int v = corner >> 1;
            Vector3d position = new Vector3d(base).fma(v, along).fma(u - 0.5, across);
            vertex(position, lighting.normalAt(position), lighting.skyAt(position), u, 1 - v, skin, shade);
        }
        sheet(2, 2);
    }

    /** A card that follows a curve, folded along it like a roof so that it shows from the side too. */
    void bough(
            Limb spine, Vector3dc wing, double sag, int segments, ModelTexture skin, double shade, Lighting lighting) {
        for (int row = 0; row <= segments; row++) {
            double t = (double) row / segments;
            for (int side = -1; side <= 1; side++) {
                Vector3d position = spine.at(t).fma(side, wing).add(0, -sag * Math.abs(side), 0);
                vertex(
                        position,
                        lighting.normalAt(position),
                        lighting.skyAt(position),
                        0.5 + side * 0.5,
                        1 - t,
                        skin,
                        shade);
            }
        }
        sheet(3, segments + 1);
    }

    Mesh build() {
        return mesh.build();
    }
}
