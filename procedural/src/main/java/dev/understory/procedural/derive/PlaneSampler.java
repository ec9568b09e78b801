package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the planes of the last run of the stages at points. Each plane is fetched once, however many points there are. */
final class PlaneSampler {
    final StageContext work;
    private final Map<Integer, float[]> fetched = new HashMap<>();

    PlaneSampler(StageContext work) {
        this.work = work;
    }

    double valueAt(WorldPoint point, int plane) {
        return interpolate(
                fetched.computeIfAbsent(
                        plane, unused -> work.scratch.planes.readFloats(work.firstWord(plane), work.window.count())),
                point);
    }

    /** The biomes with any weight, strongest first. */
    List<Explanation.BiomeShare> sharesAt(WorldPoint point) {
        List<Explanation.BiomeShare> shares = new ArrayList<>();
        for (Biome biome : work.planes.biomes) {
            int plane = work.planes.ofBiome(biome.id());
            double weight = valueAt(point, plane);
            float[] paint = work.planes.paint.get(plane);
            if (weight > 1e-4) {
                shares.add(
                        new Explanation.BiomeShare(biome.id(), weight, paint == null ? 0 : interpolate(paint, point)));
            }
        }
        shares.sort(Comparator.comparingDouble(Explanation.BiomeShare::weight).reversed());
        return shares;
    }

    /** For each point, the value of each rule. A result that has overflowed counts as 0, as it does for growth. */
    float[] evaluate(RuleCode code, int canopyTiers, List<WorldPoint> points) {
        int count = code.count() * points.size();
        GpuBuffer answers = work.scratch.temporary.reserve(4L * count);
        work.scratch.blocks.set(points.stream()
                .flatMapToInt(point -> IntStream.of(StageContext.ticks(point.x()), StageContext.ticks(point.z())))
                .toArray());
        Program program = work.withRules("derive/sample.comp", code)
                .ints("canopyTiers", canopyTiers)
                .ints("pointCount", points.size());
        work.dispatch(program, points.size(), 1, Use.writes(2, answers));
        float[] values = answers.readFloats(0, count);
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isNaN(values[i]) ? 0 : Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, values[i]));
        }
        return values;
    }

    private double interpolate(float[] values, WorldPoint point) {
        double x = point.x() / work.plan.cellMetres(0);
        double z = point.z() / work.plan.cellMetres(0);
        int first = work.window.indexOf((int) x, (int) z);
        int below = first + work.window.columns();
        double north = values[first] + ((double) values[first + 1] - values[first]) * (x % 1);
        double south = values[below] + ((double) values[below + 1] - values[below]) * (x % 1);
        return north + (south - north) * (z % 1);
    }
}
