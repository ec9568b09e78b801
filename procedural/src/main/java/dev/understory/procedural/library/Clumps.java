package dev.understory.procedural.library;

import org.joml.Vector3d;

/** Grows plants that are many stems from one root. */
final class Clumps {
    private static final int CULMS = 11;
    private static final int CARDS_PER_CULM = 21;
    private static final int FRONDS = 14;

    private Clumps() {}

    static void bamboo(SeededRandom random, MeshBuilder mesh) {
        CrownLighting lighting = new CrownLighting(new Vector3d(0, 7, 0), new Vector3d(2.8, 4.5, 2.8));
        for (int culm = 0; culm < CULMS; culm++) {
            Vector3d outward = SeededRandom.heading(culm * SeededRandom.GOLDEN_ANGLE, 0);
            double spread = Math.sqrt((culm + 0.5) / CULMS);
            double height = random.between(8, 12);
            double lean = spread * random.between(1.2, 2.8);
            Limb stem = Limb.bent(
                    new Vector3d(0, -0.5, 0).fma(0.85 * spread, outward),
                    new Vector3d(0, height, 0).fma(0.85 * spread + lean, outward),
                    new Vector3d().fma(-0.3 * lean, outward),
                    new Vector3d(0, 0.8, 0).fma(-0.5 * lean, outward));
            mesh.tube(
                    stem, t -> 0.06 * (1.1 - t), mesh.isFine ? 5 : 3, mesh.isFine ? 4 : 2, ModelTexture.CULM, lighting);
            for (int card = 0; card < CARDS_PER_CULM; card++) {
                Vector3d base = stem.at(0.38 + 0.62 * card / (CARDS_PER_CULM - 1));
                Vector3d along = SeededRandom.heading(random.angle(), random.between(-0.5, 0.4));
                Vector3d across = along.cross(random.around(0.9), 1, random.around(0.9), new Vector3d());
                double size = random.between(1.1, 1.6) * (mesh.isFine ? 1 : 1.5);
                double shade = random.between(0.75, 1);
                if (mesh.isFine || card % 3 == 2) {
                    mesh.card(
                            base, along.mul(size), across.normalize(size), ModelTexture.BAMBOO_LEAVES, shade, lighting);
                }
            }
        }
    }

    static void fern(SeededRandom random, MeshBuilder mesh) {
        CrownLighting lighting = new CrownLighting(new Vector3d(0, -0.1, 0), new Vector3d(0.9, 0.75, 0.9));
        for (int frond = 0; frond < FRONDS; frond++) {
            double azimuth = frond * SeededRandom.GOLDEN_ANGLE + random.around(0.3);
            double upright = (double) frond / FRONDS;
            double reach = random.between(0.8, 1.15) * (1 - 0.5 * upright);
            Vector3d tip = SeededRandom.heading(azimuth, 0).mul(reach).add(0, 0.2 + 0.6 * upright, 0);
            Limb spine = Limb.bent(new Vector3d(0, -0.05, 0), tip, new Vector3d(0, 0.4, 0), new Vector3d(0, 0.4, 0));
            Vector3d wing = SeededRandom.heading(azimuth + Math.PI / 2, random.around(0.25))
                    .mul(0.21);
            double shade = random.between(0.75, 1);
            if (mesh.isFine || frond % 3 != 1) {
                mesh.bough(spine, wing, 0.05, mesh.isFine ? 3 : 2, ModelTexture.FROND, shade, lighting);
            }
        }
    }
}
