package dev.understory.runtime.render.shadow;

import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A sphere of the world as one shadow map sees it.
 *
 * @param depthMetres casters this far towards the light are still drawn
 */
record Cascade(Vector3dc centre, double radius, Vector3dc light, int side, double depthMetres, View.Casting casting) {
    /** Drawn larger than needed, so that it can be kept while the camera moves a little. */
    private static final double SLACK = 1.15;

    /** The ground of the whole world. */
    static Cascade ofWorld(Ground ground, Vector3dc light, int side) {
        WorldShape shape = ground.shape();
        HeightRange heights = ground.rootRange();
        double radius =
                new Vector3d(shape.widthMetres(), heights.highest() - heights.lowest(), shape.depthMetres()).length()
                        / 2;
        Vector3d centre =
                new Vector3d(shape.widthMetres(), heights.lowest() + heights.highest(), shape.depthMetres()).div(2);
        return around(centre, radius, light, side, 2 * radius + 2000, View.Casting.GROUND);
    }

    static Cascade fromAbove(Vector3dc eye, double radius, int side) {
        return around(eye, radius / SLACK / 1.25, new Vector3d(0, 1, 0), side, 2 * radius, View.Casting.ROOFS);
    }

    /** The cascade for the part of the camera's view between two distances, which takes casters from as far as this one. */
    Cascade covering(Frame frame, double near, double far) {
        double spread = frame.lens().halfHeight() * Math.hypot(1, frame.aspect());
        double middle = Math.min(far, (near + far) / 2 * (1 + spread * spread / 2));
        double needed = Math.max(middle - near, Math.hypot(far - middle, 0.8 * far * spread));
        return around(
                frame.camera().forward().mul(middle).add(frame.camera().position()),
                needed,
                light,
                side,
                depthMetres,
                View.Casting.ALL);
    }

    /** Steps of size and of place keep a shadow's edge still while the camera moves. */
    private static Cascade around(
            Vector3dc point, double needed, Vector3dc light, int side, double depthMetres, View.Casting casting) {
        double radius = Math.pow(1.25, Math.ceil(Math.log(needed * SLACK) / Math.log(1.25)));
        Matrix4d turn = turn(light);
        double texel = 2 * radius / side;
        Vector3d centre =
                turn.transformPosition(new Vector3d(point)).div(texel).round().mul(texel);
        return new Cascade(turn.transpose().transformPosition(centre), radius, light, side, depthMetres, casting);
    }

    private static Matrix4d turn(Vector3dc light) {
        return new Matrix4d()
                .lookAlong(
                        light.negate(new Vector3d()),
                        Math.abs(light.y()) > 0.99 ? new Vector3d(0, 0, 1) : new Vector3d(0, 1, 0));
    }

    boolean canStandInFor(Cascade wanted) {
        return light.equals(wanted.light)
                && radius == wanted.radius
                && centre.distance(wanted.centre) < radius * (1 - 1 / SLACK);
    }

    double texelMetres() {
        return 2 * radius / side;
    }

    View view(Vector3dc eye) {
        Matrix4d clip = new Matrix4d()
                .translation(0, 0, radius / (radius + depthMetres))
                .scale(1 / radius, -1 / radius, 1 / (radius + depthMetres))
                .mul(turn(light))
                .translate(eye.sub(centre, new Vector3d()));
        return new View(eye, new Matrix4f(clip), light, texelMetres(), casting);
    }
}
