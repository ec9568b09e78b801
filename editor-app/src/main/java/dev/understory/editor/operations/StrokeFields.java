package dev.understory.editor.operations;

import dev.understory.editor.document.Stroke;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Falloff;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fields that every brush stroke has. */
record StrokeFields(
        @About("In metres.") @Limits(least = Brush.SMALLEST_RADIUS, most = Brush.LARGEST_RADIUS)
        double radius,

        @About("The path, which it moves along at even speed.")
        List<WorldPoint> points,

        @Limits(least = 0, most = 1, usual = 1) double strength,

        @About("How long it takes.") @Limits(least = 0.001, most = 600, usual = 1)
        double seconds,

        @About("In place of seconds: when it reaches each point, counted from 0.")
        double @Nullable [] pointTimes,

        @About("By default the tool's own.") @Nullable Falloff falloff,
        @About("A rule that masks it.") @Nullable String where) {
    private static final double LONGEST_TIMED_SECONDS = 3600;

    /** Keeps one line from running for hours. */
    private static final double LONGEST_RADII = 50_000;

    StrokeFields {
        if (points.isEmpty()) {
            throw new InputException("'points' needs at least one [x, z]");
        }
        double length = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distance(points.get(i)))
                .sum();
        if (!(length <= LONGEST_RADII * radius)) {
            throw new InputException("the stroke is longer than 50000 times its radius; split it, or widen the brush");
        }
    }

    /** {@code layer} is the height layer to sculpt, or null for the top one. */
    Stroke of(Effect effect, @Nullable String layer) {
        Expr mask = where == null ? null : Parser.expression("'where'", where);
        return new Stroke(
                new Brush(effect, radius, strength, falloff == null ? effect.usualFalloff() : falloff, mask, layer),
                path());
    }

    private List<PathPoint> path() {
        if (pointTimes == null) {
            return PathPoint.evenly(points, seconds);
        }
        double[] times = pointTimes;
        boolean rises = IntStream.range(1, times.length).allMatch(at -> times[at] >= times[at - 1]);
        if (times.length != points.size()
                || !rises
                || times[0] < 0
                || times[times.length - 1] > LONGEST_TIMED_SECONDS) {
            throw new InputException("'pointTimes' must have a time from 0 to 3600 for each point, and never fall");
        }
        return IntStream.range(0, times.length)
                .mapToObj(at -> new PathPoint(points.get(at), times[at]))
                .toList();
    }
}
