package dev.understory.procedural.library;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Grows a tree or a bush: a trunk, limbs that reach for the crown's outline, twigs, and cards of leaves. */
final class Broadleaf {
    /** {@code wander} is how far it strays sideways, as a share of its height. */
    record Trunk(ModelTexture bark, double height, double radius, double wander) {}

    /**
     * @param start where it begins, as a share of the height
     * @param climb how far a limb rises for each metre that it reaches out
     * @param twigRise 0 for twigs that spread in flat tiers, 1 for ones that go any way
     */
    record Crown(double start, double radius, int limbs, double climb, double twigRise) {}

    /**
     * @param roll 0 for cards that lie level, 1 for ones turned any way
     * @param lift how much cards point up; negative ones hang
     */
    record Foliage(ModelTexture leaves, int cardsPerTwig, double size, double roll, double lift) {}

    record Habit(Trunk trunk, Crown crown, Foliage foliage) {}

    private static final int TWIGS = 4;

    /** The coarse mesh keeps one card in this many, and enlarges it. */
    private static final int COARSE_STRIDE = 3;

    private final Trunk trunk;
    private final Crown crown;
    private final Foliage foliage;
    private final SeededRandom random;
    private final MeshBuilder mesh;
    private final double height;
    private final Limb stem;
    private final CrownLighting lighting;
    private int cards;

    Broadleaf(Habit habit, SeededRandom random, MeshBuilder mesh) {
        trunk = habit.trunk();
        crown = habit.crown();
        foliage = habit.foliage();
        this.random = random;
        this.mesh = mesh;
        height = trunk.height() * random.between(0.9, 1.1);
        double wander = trunk.wander() * height;
        // It starts below the ground, so that no gap shows on a slope.
        stem = new Limb(
                new Vector3d(0, -0.04 * height, 0),
                new Vector3d(0, 0.27 * height, 0),
                new Vector3d(random.around(wander), 0.58 * height, random.around(wander)),
                new Vector3d(random.around(wander / 2), 0.88 * height, random.around(wander / 2)));
        double halfHeight = height * (1 - crown.start()) / 2;
        lighting = new CrownLighting(
                new Vector3d(0, height - halfHeight, 0), new Vector3d(crown.radius(), halfHeight, crown.radius()));
    }

    void grow() {
        mesh.tube(stem, this::trunkRadius, mesh.isFine ? 8 : 4, mesh.isFine ? 9 : 3, trunk.bark(), lighting);
        double azimuth = random.angle();
        for (int index = 0; index < crown.limbs(); index++) {
            azimuth += SeededRandom.GOLDEN_ANGLE + random.around(0.5);
            limb((index + random.between(0, 0.8)) / crown.limbs(), azimuth);
        }
        leaves(stem.at(0.93), new Vector3d(stem.end()).add(0, 0.05 * height, 0), lighting);
    }

    private double trunkRadius(double t) {
        return trunk.radius() * (1.04 - Math.pow(t, 1.15) + 0.7 * Math.exp(-t * 22));
    }

    /** A limb ends near the crown's outline, {@code share} of the way up it, and leaves the trunk lower down. */
    private void limb(double share, double azimuth) {
        double up = -0.62 + 1.52 * share;
        double reach = crown.radius() * Math.sqrt(1 - up * up) * random.between(0.58, 0.92);
        Vector3d end = SeededRandom.heading(azimuth, 0)
                .mul(reach)
                .add(0, lighting.centre().y() + 0.88 * up * lighting.radii().y(), 0);
        double fork = Math.max(0.8 * crown.start() * height, end.y - reach * crown.climb() * random.between(0.7, 1.4));
        double t = Math.min(0.97, (fork / height + 0.04) / 0.92);
        Vector3d start = stem.at(t);
        double length = end.distance(start);
        Limb limb = Limb.bent(
                start,
                end,
                random.direction().mul(0.12 * length).fma(0.1 * length, SeededRandom.heading(azimuth, 0)),
                random.direction().mul(0.2 * length));
        double radius = 0.52 * trunkRadius(t) * Math.sqrt(Math.min(1, length / crown.radius()));
        boolean isBush = height < 4;
        if (mesh.isFine || (!isBush && share < 0.7)) {
            boolean isDetailed = mesh.isFine && !isBush;
            mesh.tube(
                    limb,
                    along -> radius * (1 - 0.85 * along),
                    isDetailed ? 4 : 3,
                    isDetailed ? 4 : 1,
                    trunk.bark(),
                    lighting);
        }
        CrownLighting cluster = lighting.around(limb.at(0.85).sub(0, 0.15 * length, 0));
        for (int twig = 0; twig < TWIGS; twig++) {
            double along = 0.52 + 0.46 * twig / (TWIGS - 1);
            Vector3d from = limb.at(along);
            Vector3d way =
                    random.direction().mul(1, crown.twigRise(), 1).normalize().fma(0.55, limb.direction(along));
            Vector3d to =
                    way.normalize(random.between(0.2, 0.36) * crown.radius()).add(from);
            if (mesh.isFine && !isBush) {
                Limb wood = Limb.bent(from, to, new Vector3d(), new Vector3d());
                mesh.tube(wood, out -> radius * (1 - 0.8 * along) * (0.7 - 0.5 * out), 3, 1, trunk.bark(), lighting);
            }
            leaves(from, to, cluster);
        }
    }

    private void leaves(Vector3dc from, Vector3dc to, CrownLighting cluster) {
        Vector3d twigWay = new Vector3d(to).sub(from).normalize();
        double twigShade = random.between(0.7, 1);
        for (int index = 0; index < foliage.cardsPerTwig(); index++) {
            Vector3d base = from.lerp(to, random.between(0.25, 1), new Vector3d());
            Vector3d along = random.direction()
                    .mul(1, foliage.roll(), 1)
                    .fma(0.6, twigWay)
                    .add(0, foliage.lift(), 0)
                    .normalize();
            Vector3d across = along.cross(0.01, 1, 0, new Vector3d())
                    .normalize()
                    .rotateAxis(random.around(foliage.roll() * Math.PI / 2), along.x, along.y, along.z);
            double size = foliage.size() * random.between(0.8, 1.2) * (mesh.isFine ? 1 : 1.55);
            double shade = twigShade * random.between(0.78, 1);
            if (cards++ % COARSE_STRIDE == 0 || mesh.isFine) {
                base.fma(mesh.isFine ? -0.15 * size : -0.28 * size, along);
                mesh.card(base, along.mul(size), across.mul(size), foliage.leaves(), shade, cluster);
            }
        }
    }
}
