package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Stamps;
import dev.understory.editor.document.Stroke;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Reads the script lines that sculpt. Some tools need heights from the document, so each gives a function of it. */
final class SculptLines {
    private enum Tool {
        RAISE,
        LOWER,
        SMOOTH,
        FLATTEN,
        SET_HEIGHT,
        RAMP,
        TERRACE,
        NOISE,
        CLONE,
        STAMP,
        THERMAL,
        HYDRAULIC,
        ERASE,
        HOLES
    }

    private SculptLines() {}

    static Function<Document, Record> sculpt(Fields line) {
        Tool tool = line.choice("tool", List.of(Tool.values()));
        Function<LiveWorld, Effect> effect =
                switch (tool) {
                    case RAMP -> ramp(line);
                    case CLONE -> clone(line);
                    default -> {
                        Effect fixed = effect(tool, line);
                        yield live -> fixed;
                    }
                };
        Function<Effect, Stroke> stroke = StrokeLines.stroke(line);
        return document -> {
            document.execute(stroke.apply(effect.apply(document.live())));
            return new Operations.Done();
        };
    }

    private static Effect effect(Tool tool, Fields line) {
        return switch (tool) {
            case RAISE -> new Sculpt.Raise(1);
            case LOWER -> new Sculpt.Raise(-1);
            case FLATTEN ->
                new Sculpt.Flatten(line.has("height") ? OptionalDouble.of(height(line)) : OptionalDouble.empty());
            case SET_HEIGHT -> new Sculpt.Flatten(OptionalDouble.of(height(line)));
            case TERRACE -> new Sculpt.Terrace(line.number("step", 0.1, 1000, 8));
            case NOISE -> new Sculpt.Noise(line.number("size", 1, 5000, 20), line.flag("invert", false) ? -1 : 1);
            case STAMP ->
                new Sculpt.Stamp(
                        line.has("image") ? Stamps.read(line.path("image")) : Stamps.mountain(),
                        height(line),
                        line.number("rotation", -360, 360, 0));
            case THERMAL -> new Sculpt.Thermal(line.number("angle", 1, 80, 33));
            case HYDRAULIC -> new Sculpt.Hydraulic();
            case ERASE -> new Sculpt.Erase();
            case HOLES -> Effect.holes(line.flag("erase", false));
            default -> new Sculpt.Smooth();
        };
    }

    private static double height(Fields line) {
        return line.number("height", -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES);
    }

    private static Function<LiveWorld, Effect> ramp(Fields line) {
        List<WorldPoint> ends = line.points("points");
        if (ends.size() != 2) {
            throw new InputException("a ramp needs exactly two 'points'");
        }
        if (!line.has("heights")) {
            return live -> new Sculpt.Ramp(live.heightNear(ends.get(0)), ends.get(1), live.heightNear(ends.get(1)));
        }
        double[] heights = line.numbers("heights", 2, "[start, end]");
        Arrays.stream(heights)
                .forEach(each -> InputException.requireRange(
                        "'heights'", each, -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES));
        return live -> new Sculpt.Ramp(heights[0], ends.get(1), heights[1]);
    }

    private static Function<LiveWorld, Effect> clone(Fields line) {
        WorldPoint source = line.point("source");
        List<WorldPoint> points = line.points("points");
        WorldPoint start = points.isEmpty() ? source : points.get(0);
        double radius = line.number("radius", Brush.SMALLEST_RADIUS, Brush.LARGEST_RADIUS);
        if (line.flag("absolute", false)) {
            return live -> new Sculpt.Clone(source.x() - start.x(), source.z() - start.z(), 0);
        }
        return live -> Sculpt.Clone.fitted(
                source, start, radius, at -> live.shape().contains(at.x(), at.z()) ? live.heightNear(at) : Double.NaN);
    }
}
