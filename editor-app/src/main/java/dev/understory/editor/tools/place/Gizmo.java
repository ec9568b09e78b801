package dev.understory.editor.tools.place;

import dev.understory.editor.tools.Placings;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Pose;
import dev.understory.viewport.picking.Ray;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The handles at a selection's pivot: arrows, rings or a box. It has one size on the screen. */
record Gizmo(Kind kind, Vector3dc pivot, List<Vector3dc> axes, double metres, Camera camera) {
    private static final int[] COLOURS = {0xFF5A5A, 0x7CE060, 0x5A9CFF};

    /** In radians from the ray: about eight pixels. */
    private static final double SLACK = 0.016;

    enum Kind {
        MOVE,
        ROTATE,
        SCALE
    }

    /** Arrows lie along the world's axes, and rings about those that its angles count round. */
    static Gizmo of(Kind kind, Placings placings, Ground ground) {
        Vector3d pivot = placings.pivot(ground);
        Pose first = placings.selected().get(0).pose();
        List<Vector3dc> axes = kind == Kind.ROTATE
                ? List.of(
                        new Vector3d(1, 0, 0).rotateY(Math.toRadians(first.yawDegrees())),
                        new Vector3d(0, 1, 0),
                        first.turn().getColumn(2, new Vector3d()))
                : List.of(new Vector3d(1, 0, 0), new Vector3d(0, 1, 0), new Vector3d(0, 0, 1));
        return new Gizmo(
                kind, pivot, axes, 0.15 * pivot.distance(placings.camera().position()), placings.camera());
    }

    private List<Vector3dc> pointsOf(int axis) {
        Vector3dc way = axes.get(axis);
        if (kind == Kind.ROTATE) {
            Vector3d spoke = new Vector3d(0.3, 0.5, 0.81).cross(way).normalize(metres);
            return IntStream.rangeClosed(0, 64)
                    .<Vector3dc>mapToObj(
                            step -> spoke.rotateAxis(step * Math.PI / 32, way.x(), way.y(), way.z(), new Vector3d())
                                    .add(pivot))
                    .toList();
        }
        return IntStream.rangeClosed(3, 20)
                .<Vector3dc>mapToObj(step -> new Vector3d(pivot).fma(metres * step / 20, way))
                .toList();
    }

    /** The axis whose handle a ray points at. */
    Optional<Integer> pick(Ray ray) {
        IntToDoubleFunction miss = axis -> pointsOf(axis).stream()
                .mapToDouble(point -> point.sub(ray.origin(), new Vector3d()).angle(ray.direction()))
                .min()
                .orElseThrow();
        return IntStream.range(0, 3)
                .filter(axis -> miss.applyAsDouble(axis) < SLACK)
                .boxed()
                .min(Comparator.comparingDouble(miss::applyAsDouble));
    }

    /** Metres from the pivot, along an axis, to where a ray passes nearest. */
    double along(int axis, Ray ray) {
        Vector3d toEye = ray.origin().sub(pivot, new Vector3d());
        double parallel = axes.get(axis).dot(ray.direction());
        return (toEye.dot(axes.get(axis)) - parallel * toEye.dot(ray.direction()))
                / Math.max(1e-3, 1 - parallel * parallel);
    }

    /** Degrees round an axis from one ray to another, as the pointer circles the pivot. */
    double around(int axis, Ray from, Ray to) {
        // A ring that is seen nearly edge on is turned in the plane of the screen.
        Vector3d toEye = camera.position().sub(pivot, new Vector3d()).normalize();
        double facing = axes.get(axis).dot(toEye);
        Vector3dc normal = Math.abs(facing) > 0.15 ? axes.get(axis) : toEye.mul(Math.copySign(1, facing));
        Function<Ray, Vector3d> spoke =
                ray -> ray.at(pivot.sub(ray.origin(), new Vector3d()).dot(normal)
                                / ray.direction().dot(normal))
                        .sub(pivot);
        return Math.toDegrees(spoke.apply(from).angleSigned(spoke.apply(to), normal));
    }

    Stream<Overlay> draw(ToolContext context, int axis, boolean isHot) {
        int colour = isHot ? 0xFFFFFF : COLOURS[axis];
        Overlay line = context.wire(pointsOf(axis), colour, isHot ? 3.5 : 2.5);
        if (kind == Kind.ROTATE) {
            return Stream.of(line);
        }
        Vector3d tip = new Vector3d(pivot).fma(metres, axes.get(axis));
        Vector3d wing = axes.get(axis)
                .cross(camera.forward(), new Vector3d())
                .add(1e-9, 0, 0)
                .normalize(0.06 * metres);
        Vector3d back = new Vector3d(tip).fma(-0.14 * metres, axes.get(axis));
        List<Vector3dc> head = kind == Kind.MOVE
                ? List.of(back.add(wing, new Vector3d()), tip, back.sub(wing, new Vector3d()))
                : List.of(back.lerp(tip, 0.3, new Vector3d()), tip);
        return Stream.of(line, context.wire(head, colour, kind == Kind.MOVE ? 3.5 : 9));
    }
}
