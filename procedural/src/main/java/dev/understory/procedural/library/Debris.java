package dev.understory.procedural.library;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Vector2i;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes what lies on the ground: rocks and fallen trunks. */
final class Debris {
    private static final int CUTS = 18;

    private Debris() {}

    /** A plane that has split a piece off. */
    private record Cut(Vector3dc normal, double offset) {}

    /** A lump with pieces split off by random planes, meshed as a cube with {@code cells} quads along each edge. */
    static void rock(SeededRandom random, MeshBuilder mesh, Vector3dc radii, int cells) {
        List<Cut> cuts = Stream.generate(() -> new Cut(random.direction(), random.between(0.45, 0.85)))
                .limit(CUTS)
                .toList();
        Vector3d size =
                new Vector3d(radii).mul(random.between(0.9, 1.1), random.between(0.85, 1.2), random.between(0.9, 1.1));
        double phase = random.angle();
        UnaryOperator<Vector3d> surface = onCube -> {
            Vector3d way = onCube.normalize(new Vector3d());
            // A soft minimum over the cuts, which leaves the edges a little worn.
            double sum = 1;
            for (Cut cut : cuts) {
                sum += Math.pow(Math.max(0, way.dot(cut.normal())) / cut.offset(), 40);
            }
            double chips = Math.sin(9 * way.x + 4 * way.y + phase) * Math.sin(11 * way.z - 5 * way.x + 2 * phase)
                    + Math.sin(17 * way.y + 3 * way.z);
            return way.mul(Math.pow(sum, -1.0 / 40) * (1.25 + 0.035 * chips))
                    .mul(size)
                    .add(0, 0.15 * size.y, 0);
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

        Function<Vector2i, Vector3d> onCube = at -> new Vector3d()
                .setComponent(axis, sign)
                .fma(2.0 * at.x / side - 1, first)
                .fma(2.0 * at.y / side - 1, second);
        for (int quad = 0; quad < side * side; quad++) {
            Vector2i corner = new Vector2i(quad % side, quad / side);
            List<Vector3d> corners = Stream.of(0, 1, 2, 3)
                    .map(i -> surface.apply(onCube.apply(new Vector2i(corner).add(i & 1, i >> 1))))
                    .toList();
            facet(mesh, List.of(corners.get(0), corners.get(1), corners.get(2)), size);
            facet(mesh, List.of(corners.get(1), corners.get(3), corners.get(2)), size);
        }
    }

    /** Shaded mostly flat, as split stone is, and textured along the axis that it faces most. */
    private static void facet(MeshBuilder mesh, List<Vector3d> corners, Vector3dc size) {
        Vector3d origin = corners.get(0);
        Vector3d normal = new Vector3d(corners.get(1))
                .sub(origin)
                .cross(new Vector3d(corners.get(2)).sub(origin))
                .normalize();
        int axis = normal.maxComponent();
        double repeatMetres = Math.min(1.8, 2 * size.x());
        int[] vertices = corners.stream()
                .mapToInt(position -> mesh.vertex(
                        position,
                        position.normalize(0.35, new Vector3d()).add(normal),
                        Math.max(0.3, Math.min(1, 0.5 + 0.9 * position.y / size.y())),
                        position.get((axis + 1) % 3) / repeatMetres,
                        position.get((axis + 2) % 3) / repeatMetres,
                        ModelTexture.STONE,
                        1))
                .toArray();
        mesh.triangle(vertices[0], vertices[1], vertices[2]);
    }

    static void log(SeededRandom random, MeshBuilder mesh) {
        double half = random.between(1.8, 2.2);
        double radius = random.between(0.27, 0.36);
        CrownLighting lighting = new CrownLighting(new Vector3d(), new Vector3d(9, radius * 1.4, radius * 1.4));
        Limb trunk = Limb.bent(
                new Vector3d(-half, 0.6 * radius, 0),
                new Vector3d(half, 0.4 * radius, 0),
                new Vector3d(0, 0, random.around(0.3)),
                new Vector3d(0, 0.05, random.around(0.3)));
        int sides = mesh.isFine ? 9 : 5;
        mesh.tube(trunk, t -> radius * (1.1 - 0.35 * t), sides, mesh.isFine ? 4 : 2, ModelTexture.DEAD_WOOD, lighting);
        // Splintered ends close the tube.
        for (int end = 0; end <= 1; end++) {
            Vector3d inner = trunk.at(0.01 + 0.98 * end);
            Vector3d point = new Vector3d(inner).add((2 * end - 1) * 0.3, random.around(0.1), random.around(0.1));
            double width = radius * (1.12 - 0.35 * end);
            mesh.tube(
                    Limb.bent(inner, point, new Vector3d(), new Vector3d()),
                    t -> width * (1 - t),
                    sides,
                    1,
                    ModelTexture.DEAD_WOOD,
                    lighting);
        }
        for (int stub = 0; stub < 4; stub++) {
            Vector3d from = trunk.at(random.between(0.25, 0.9));
            Vector3d to = new Vector3d(0.4, random.between(0.4, 1), random.around(1))
                    .normalize(random.between(0.5, 0.85))
                    .add(from);
            Limb branch = Limb.bent(from, to, new Vector3d(), random.direction().mul(0.15));
            mesh.tube(
                    branch,
                    t -> 0.09 * (1 - 0.8 * t),
                    mesh.isFine ? 4 : 3,
                    mesh.isFine ? 2 : 1,
                    ModelTexture.DEAD_WOOD,
                    lighting);
        }
    }
}
