package dev.understory.runtime.figure;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.asset.Swatch;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Vitals;
import dev.understory.runtime.render.Figure;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Poses a body. It is built facing along z, with its feet at the origin, and then turned. */
final class CharacterPoser {
    private static final double THIGH = 0.45;
    private static final double SHIN = 0.43;

    private final CapsuleMeshBuilder limbs;
    private final Body body;
    private final Swatch coat;

    /** How far through a pair of steps it is, in radians; and how hard it is moving, 1 at a run. */
    private final double phase;

    private final double effort;

    /** How far through a blow it is; from 1 on, it is not striking. */
    private final double blow;

    private CharacterPoser(Manifest manifest, Body body, Swatch coat, double blow) {
        this.blow = blow;
        limbs = new CapsuleMeshBuilder(manifest);
        this.body = body;
        this.coat = coat;
        phase = body.stride() * Math.PI / (body.stance() == Body.Stance.CLIMBING ? 0.45 : 0.9);
        effort = Math.min(1, Math.sqrt(body.speed() / 6.5));
    }

    /** {@code sign} floats over its head. */
    static Figure of(Manifest manifest, Body body, Vitals vitals, Swatch coat, @Nullable Swatch sign, long tick) {
        CharacterPoser puppet =
                new CharacterPoser(manifest, body, coat, (double) (tick - vitals.swungAt()) / Vitals.SWING_TICKS);
        puppet.build(vitals.health() > 0 ? tick * Game.TICK_SECONDS : 0);
        // It reels from a blow, and falls on its back from the last.
        double since = Math.min(1, (tick - vitals.hurtAt()) / 20.0);
        double fall = vitals.health() > 0 ? 0.2 * (1 - since) : 0.2 + 0.8 * since * since;
        if (sign != null) {
            puppet.limbs.ball(new Vector3d(0, 2.02, 0), 0.05, sign);
            puppet.limbs.tube(new Vector3d(0, 2.1, 0), new Vector3d(0, 2.45, 0), sign, 0.02, 0.05, 0.065, 0);
        }
        return new Figure(
                new MeshWriter()
                        .add(
                                puppet.limbs.mesh().build(),
                                new Matrix4d()
                                        .translate(0, 0.2 * fall * fall, 0)
                                        .rotateY(body.yaw())
                                        .rotateX(-fall * Math.PI / 2),
                                0)
                        .build(),
                body.position(),
                (1 - fall) * body.heightMetres());
    }

    private void build(double seconds) {
        boolean crouches = body.stance() == Body.Stance.CROUCHING;
        Vector3d hips = new Vector3d(
                0, crouches ? 0.52 : 0.93 - effort * (0.05 + 0.035 * Math.cos(2 * phase)), crouches ? -0.15 : 0);
        double lean = crouches ? 0.85 : 0.22 * effort * effort + 0.012 * Math.sin(1.7 * seconds);
        Vector3d spine = new Vector3d(0, Math.cos(lean), Math.sin(lean));
        Vector3d neck = new Vector3d(hips).fma(0.56, spine);
        limbs.tube(new Vector3d(hips).fma(-0.2, spine), neck, coat, 0.2, 0.175, 0.15, 0.165, 0.185, 0.17, 0.05);
        limbs.tube(
                new Vector3d(hips).fma(0.03, spine), new Vector3d(hips).fma(0.09, spine), Swatch.LEATHER, 0.168, 0.168);
        limbs.tube(
                new Vector3d(neck).fma(-0.4, spine).add(0, 0, -0.17),
                new Vector3d(neck).fma(-0.08, spine).add(0, 0, -0.17),
                Swatch.LEATHER,
                0,
                0.11,
                0.12,
                0.1,
                0);
        Vector3d head = neck.add(0, 0.13, 0.02, new Vector3d());
        limbs.ball(head, 0.112, Swatch.SKIN);
        limbs.ball(head.add(0, 0.015, -0.03, new Vector3d()), 0.112, Swatch.HAIR);
        limbs.tube(
                head.add(0, 0.06, 0, new Vector3d()),
                head.add(0, 0.19, -0.015, new Vector3d()),
                Swatch.STRAW,
                0.3,
                0.15,
                0);
        for (int side = -1; side <= 1; side += 2) {
            leg(hips.add(0.09 * side, 0, 0, new Vector3d()), side);
            arm(new Vector3d(neck).fma(-0.1, spine).add(0.2 * side, 0, 0), side);
        }
    }

    private void leg(Vector3d hip, int side) {
        double swing = side * Math.sin(phase);
        double lift = Math.max(0, side * Math.cos(phase));
        Vector3d ankle =
                switch (body.stance()) {
                    case CLIMBING -> new Vector3d(hip.x, 0.28 + 0.2 * swing, 0.2);
                    case FALLING -> new Vector3d(hip.x, 0.25 + 0.1 * side, 0.22 * side);
                    default -> new Vector3d(1.15 * hip.x, 0.07 + 0.3 * effort * effort * lift, 0.5 * effort * swing);
                };
        Vector3d knee = joint(hip, ankle, (THIGH + SHIN) / 2, 1);
        limbs.tube(hip, knee, Swatch.SLATE, 0.095, 0.085, 0.066);
        limbs.ball(knee, 0.068, Swatch.SLATE);
        limbs.tube(knee, ankle, Swatch.LINEN, 0.062, 0.06, 0.042);
        limbs.tube(
                ankle.add(0, -0.025, -0.07, new Vector3d()),
                ankle.add(0, -0.035, 0.19, new Vector3d()),
                Swatch.LEATHER,
                0,
                0.055,
                0.052,
                0.045,
                0);
    }

    private void arm(Vector3d shoulder, int side) {
        double swing = -side * Math.sin(phase);
        Vector3d reach =
                switch (body.stance()) {
                    case CLIMBING -> new Vector3d(0, 0.22 + 0.2 * swing, 0.3);
                    case FALLING -> new Vector3d(0.35 * side, -0.2, 0.12);
                    default -> new Vector3d(0.05 * side, -0.56 + 0.2 * effort * effort, 0.05 + 0.3 * effort * swing);
                };
        boolean strikes = side < 0 && blow < 1;
        double angle = 1.3 - 1.9 * Math.sqrt(Math.min(1, 2 * blow));
        Vector3d way = new Vector3d(0.25, Math.sin(angle), Math.cos(angle));
        Vector3d hand = (strikes ? way.mul(0.5, new Vector3d()) : reach).add(shoulder);
        if (strikes) {
            limbs.tube(
                    new Vector3d(hand).fma(-0.15, way),
                    new Vector3d(hand).fma(1.1, way),
                    Swatch.LEATHER,
                    0,
                    0.025,
                    0.025,
                    0.03,
                    0.035,
                    0);
        }
        Vector3d elbow = joint(shoulder, hand, 0.29, -1);
        limbs.ball(shoulder, 0.075, coat);
        limbs.tube(shoulder, elbow, coat, 0.07, 0.06);
        limbs.tube(elbow, hand, coat, 0.06, 0.055, 0.045);
        limbs.ball(hand, 0.048, Swatch.SKIN);
    }

    /** Where two bones of one length meet between their far ends; a knee bends forwards, and an elbow back. */
    private static Vector3d joint(Vector3dc from, Vector3dc to, double bone, int forwards) {
        Vector3d along = to.sub(from, new Vector3d());
        double bend = Math.sqrt(Math.max(0, bone * bone - along.lengthSquared() / 4));
        return new Vector3d(from)
                .fma(0.5, along)
                .fma(forwards * bend, along.cross(1, 0, 0).normalize());
    }
}
