package dev.understory.editor.cli;

import dev.understory.editor.document.Stroke;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Falloff;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the script lines that are brush strokes. */
final class StrokeLines {
    private static final double LONGEST_SECONDS = 600;

    /** Keeps one line from running for hours. */
    private static final double LONGEST_RADII = 50_000;

    private enum DensityTool {
        THIN,
        THICKEN,
        RESET
    }

    private StrokeLines() {}

    static Stroke paint(Fields line) {
        return stroke(
                line, line.flag("erase", false) ? new Effect.EraseBiomes() : new Effect.PaintBiome(line.text("biome")));
    }

    static Stroke material(Fields line) {
        return stroke(
                line,
                line.flag("erase", false)
                        ? new Effect.EraseMaterials()
                        : new Effect.PaintMaterial(line.text("material")));
    }

    static Stroke grass(Fields line) {
        if (line.flag("erase", false)) {
            return stroke(line, new Effect.PaintGrass(null, 1));
        }
        double most = Effect.PaintGrass.TALLEST;
        return stroke(
                line,
                line.has("type")
                        ? new Effect.PaintGrass(line.text("type"), line.number("height", 0, most, 1))
                        : new Effect.PaintGrass(null, line.number("height", 0, most)).height());
    }

    static Stroke mask(Fields line) {
        return stroke(line, Effect.mask(line.text("mask"), line.flag("erase", false)));
    }

    static Stroke density(Fields line) {
        int target =
                switch (line.choice("tool", List.of(DensityTool.values()))) {
                    case THIN -> -1;
                    case THICKEN -> 1;
                    case RESET -> 0;
                };
        return stroke(line, Effect.density(line.text("layer"), target));
    }

    private static Stroke stroke(Fields line, Effect effect) {
        return stroke(line).apply(effect);
    }

    /** Reads all of a stroke but its effect. */
    static Function<Effect, Stroke> stroke(Fields line) {
        double radius = line.number("radius", Brush.SMALLEST_RADIUS, Brush.LARGEST_RADIUS);
        double strength = line.number("strength", 0, 1, 1);
        Falloff falloff = line.has("falloff") ? line.choice("falloff", List.of(Falloff.values())) : null;
        Expr mask = line.has("where") ? Parser.expression("'where'", line.text("where")) : null;
        String layer = line.has("layer") ? line.text("layer") : null;
        double seconds = line.number("seconds", 0.001, LONGEST_SECONDS, 1);
        List<WorldPoint> points = line.points("points");
        if (points.isEmpty()) {
            throw new InputException("'points' needs at least one [x, z]");
        }
        double length = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distance(points.get(i)))
                .sum();
        if (!(length <= LONGEST_RADII * radius)) {
            throw new InputException("the stroke is longer than 50000 times its radius; split it, or widen the brush");
        }
        return effect -> new Stroke(
                new Brush(effect, radius, strength, falloff == null ? effect.usualFalloff() : falloff, mask, layer),
                PathPoint.evenly(points, seconds));
    }
}
