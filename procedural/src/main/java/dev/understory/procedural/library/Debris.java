package dev.understory.procedural.library;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes what lies on the ground: rocks and fallen trunks. */
final class Debris {
    private static final int CUTS = 26;

    private Debris() {}

    /** A plane that has split a piece off. */
    private record Cut(Vector3dc normal, double offset) {}

    /** A lump with pieces split off by random planes, meshed as a cube with {@code cells} quads along each edge. */
    static void rock(Dice dice, MeshBuilder mesh, Vector3dc radii, int cells) {
        List<Cut> cuts = Stream.generate(() -> new Cut(dice.direction(), dice.between(0.62, 0.95)))
                .limit(CUTS)
                .toList();
        Vector3d size =
                new Vector3d(radii).mul(dice.between(0.9, 1.1), dice.between(0.85, 1.2), dice.between(0.9, 1.1));
        UnaryOperator<Vector3d> surface = onCube -> {
            Vector3d way = onCube.normalize(new Vector3d());
            // A soft minimum over the cuts, which leaves the edges a little worn.
            double sum = 1;
            for (Cut cut : cuts) {
                sum += Math.pow(Math.max(0, way.dot(cut.normal())) / cut.offset(), 24);
            }
            return way.mul(Math.pow(sum, -1.0 / 24)).mul(size).add(0, 0.22 * size.y, 0);
        };
        int side = mesh.isFine ? cells : Math.max(2, cells / 2);
        for (int face = 0; face < 6; face++) {
            rockFace(mesh, surface, face % 3, face < 3 ? 1 : -1, side, size);
        }
    }

    private static void rockFace(
            MeshBuilder mesh, UnaryOperator<Vector3d> surface, int axis, int sign, int side, Vector3dc size) {
        Vector3d first = new Vector3d().setComponent((axis + 1) % 3, sign);
        Vector3d second = new Vector3d().setComponent((axis + 2) % 3, 1);
        double repeatMetres = Math.min(2.2, 2.4 * size.x());
        for (int row = 0; row <= side; row++) {
            for (int column = 0; column <= side; column++) {
                Vector3d onCube = new Vector3d()
                        .setComponent(axis, sign)
                        .fma(2.0 * column / side - 1, first)
                        .fma(2.0 * row / side - 1, second);
                Vector3d position = surface.apply(onCube);
                Vector3d normal = surface.apply(new Vector3d(onCube).fma(0.02, first))
                        .sub(position)
                        .cross(surface.apply(new Vector3d(onCube).fma(0.02, second))
                                .sub(position));
                double sky = Math.max(0.3, Math.min(1, 0.5 + 0.9 * position.y / size.y()));
                mesh.vertex(
                        position,
                        normal,
                        sky,
                        position.dot(first) / repeatMetres,
                        position.dot(second) / repeatMetres,
                        Skin.STONE,
                        1);
            }
        }
        mesh.sheet(side + 1, side + 1);
    }

    static void log(Dice dice, MeshBuilder mesh) {
        double half = dice.between(1.8, 2.2);
        double radius = dice.between(0.22, 0.3);
        CrownLighting lighting = new CrownLighting(new Vector3d(), new Vector3d(9, radius * 1.4, radius * 1.4));
        Limb trunk = Limb.bent(
                new Vector3d(-half, 0.6 * radius, 0),
                new Vector3d(half, 0.4 * radius, 0),
                new Vector3d(0, 0, dice.around(0.3)),
                new Vector3d(0, 0.05, dice.around(0.3)));
        int sides = mesh.isFine ? 9 : 5;
        mesh.tube(trunk, t -> radius * (1.1 - 0.35 * t), sides, mesh.isFine ? 4 : 2, Skin.DEAD_WOOD, lighting);
        // Splintered ends close the tube.
        for (int end = 0; end <= 1; end++) {
            Vector3d inner = trunk.at(0.01 + 0.98 * end);
            Vector3d point = new Vector3d(inner).add((2 * end - 1) * 0.3, dice.around(0.1), dice.around(0.1));
            double width = radius * (1.12 - 0.35 * end);
            mesh.tube(
                    Limb.bent(inner, point, new Vector3d(), new Vector3d()),
                    t -> width * (1 - t),
                    sides,
                    1,
                    Skin.DEAD_WOOD,
                    lighting);
        }
        for (int stub = 0; stub < 4; stub++) {
            Vector3d from = trunk.at(dice.between(0.25, 0.9));
            Vector3d to = new Vector3d(0.4, dice.between(0.4, 1), dice.around(1))
                    .normalize(dice.between(0.5, 1))
                    .add(from);
            Limb branch = Limb.bent(from, to, new Vector3d(), dice.direction().mul(0.15));
            mesh.tube(
                    branch,
                    t -> 0.07 * (1 - 0.9 * t),
                    mesh.isFine ? 4 : 3,
                    mesh.isFine ? 2 : 1,
                    Skin.DEAD_WOOD,
                    lighting);
        }
    }
}
