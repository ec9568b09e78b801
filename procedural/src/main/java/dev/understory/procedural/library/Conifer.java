package dev.understory.procedural.library;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Grows a cedar: a straight trunk with a spiral of drooping boughs, uneven in length and with gaps. */
final class Conifer {
    private static final int BOUGHS = 150;

    private Conifer() {}

    /** Lights a spire: the tips of boughs see the sky, and the inside and the skirt do not. */
    private record SpireLighting(double height, double reach) implements MeshBuilder.Lighting {
        @Override
        public Vector3d normalAt(Vector3dc position) {
            return new Vector3d(position.x(), 1e-3, position.z()).normalize().add(0, 0.65, 0);
        }

        @Override
        public double skyAt(Vector3dc position) {
            double outward = Math.min(1, Math.hypot(position.x(), position.z()) / reach);
            return Math.min(1, 0.16 + 0.52 * outward + 0.4 * Math.max(0, position.y() / height));
        }
    }

    static void grow(SeededRandom random, MeshBuilder mesh) {
        double height = random.between(19, 23);
        double widest = random.between(4.1, 4.9);
        double skirt = random.between(0.17, 0.3);
        Limb stem = Limb.bent(
                new Vector3d(0, -0.8, 0),
                new Vector3d(random.around(0.3), height, random.around(0.3)),
                new Vector3d(),
                random.direction().mul(0.3));
        mesh.tube(
                stem,
                t -> 0.3 * (1.02 - t + 0.6 * Math.exp(-t * 25)),
                mesh.isFine ? 8 : 4,
                mesh.isFine ? 8 : 2,
                ModelTexture.PINE_BARK,
                new SpireLighting(height, 1.2));
        double azimuth = random.angle();
        double tierPhase = random.angle();
        for (int index = 0; index < BOUGHS; index++) {
            double share = Math.pow((index + 0.5) / BOUGHS, 0.9);
            azimuth += SeededRandom.GOLDEN_ANGLE + random.around(0.6);
            double outline = Math.pow(1 - share, 0.72) * Math.min(1, 0.6 + share * 4);
            double reach = 0.55 + widest * outline;
            double length = reach * random.between(0.7, 1.1) * (1 + 0.13 * Math.sin(share * 34 + tierPhase));
            double rise = Math.toRadians(-24 + 26 * share + 45 * Math.pow(share, 12) + random.around(9));
            Vector3d start = stem.at(skirt + (0.995 - skirt) * share);
            Vector3d end = SeededRandom.heading(azimuth, rise).mul(length).add(start);
            Limb spine = Limb.bent(start, end, new Vector3d(0, 0.08 * length, 0), new Vector3d(0, -0.12 * length, 0));
            double halfWidth = (0.14 + 0.3 * length) * (mesh.isFine ? 1 : 1.45);
            Vector3d wing = SeededRandom.heading(azimuth + Math.PI / 2, random.around(0.3))
                    .mul(halfWidth);
            double shade = random.between(0.72, 1);
            if (mesh.isFine || index % 2 == 1) {
                MeshBuilder.Lighting lighting = new SpireLighting(height, reach);
                mesh.bough(
                        spine, wing, 0.75 * halfWidth, mesh.isFine ? 2 : 1, ModelTexture.CEDAR_BOUGH, shade, lighting);
            }
        }
        for (Vector3d across : List.of(new Vector3d(0.7, 0, 0), new Vector3d(0, 0, 0.7))) {
            mesh.card(
                    stem.at(0.96),
                    new Vector3d(0, 1.9, 0),
                    across,
                    ModelTexture.CEDAR_BOUGH,
                    1,
                    new SpireLighting(height, 0.4));
        }
    }
}
