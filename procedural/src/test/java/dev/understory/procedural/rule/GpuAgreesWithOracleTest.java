package dev.understory.procedural.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.gpu.ShaderSources;
import dev.understory.runtime.testing.Glslang;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Tag;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class GpuAgreesWithOracleTest {
    private static final List<String> LEAVES = List.of(
            "x / 100",
            "z",
            "height",
            "altitude",
            "slope",
            "aspect",
            "curvature",
            "moisture",
            "noise(37)",
            "noise(90, 5, 2)",
            "ridged(55, 2)",
            "cells(21, 1)",
            "cliff",
            "0",
            "1",
            "0.25",
            "-1.5",
            "12");
    private static final List<String> FORMS = List.of(
            "(_ + _)",
            "(_ - _)",
            "_ * _",
            "_ / _",
            "_ + _ * _",
            "(_ % 3.7)",
            "((_) ^ 2)",
            "(clamp(_) ^ 0.7)",
            "-(_)",
            "((_) < (_))",
            "((_) >= (_))",
            "((_) <= 0.3)",
            "(floor(_) == 1)",
            "(floor(_) != 0)",
            "(_ and _)",
            "(_ or not _)",
            "ramp(_, _, _)",
            "smooth(_, _, _)",
            "band(_, 0.2, 9, _)",
            "curve(_, -1, _, 0.5, _, 20, _)",
            "if(_, _, _)",
            "mix(_, _, _)",
            "clamp(_, -2, 30)",
            "min(_, _)",
            "max(_, _)",
            "abs(_)",
            "sqrt(_)",
            "sin(_)",
            "cos(_)",
            "gentle(_)",
            "facing(_)",
            "clumps(30, _)",
            "(let a = _; a * _ - a)");

    private static LiveWorld live;
    private static HeightRange land;

    @BeforeContainer
    static void open() {
        Base.Imported base = (Base.Imported) Worlds.sampled(101, 4, Oracle::terrain);
        land = base.grid().range();
        live = Worlds.of(WorldShape.square(400), base, Sources.NONE, "bare");
    }

    @AfterContainer
    static void close() {
        live.close();
    }

    private static String expression(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        return Pattern.compile("_")
                .matcher(FORMS.get(random.nextInt(FORMS.size())))
                .replaceAll(gap -> expression(random, depth - 1));
    }

    @Property(tries = 150, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void onRandomExpressions(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        String text = expression(random, 3);
        Expr rule = Parser.expression("test", text);
        Vocabulary vocabulary = live.ecology().vocabulary();
        // On whole ticks, where plants stand, and mostly between the samples.
        List<WorldPoint> points = Stream.generate(
                        () -> new WorldPoint(30 + random.nextInt(1000) * 0.3125, 30 + random.nextInt(1000) * 0.3125))
                .limit(5)
                .toList();
        double[] found = live.evaluate(rule, points);
        for (int i = 0; i < found.length; i++) {
            Oracle oracle =
                    new Oracle(vocabulary, new OracleNoise(5), points.get(i), land, () -> random.nextDouble(-1, 1));
            DoubleSummaryStatistics expected = DoubleStream.generate(() -> oracle.evaluate(rule, Map.of()))
                    .limit(60)
                    .summaryStatistics();
            double spread = expected.getMax() - expected.getMin();
            double size = 1 + Math.abs(expected.getAverage());
            assertThat(found[i])
                    .as("%s at %s", text, points.get(i))
                    .isCloseTo(expected.getAverage(), within(2 * spread + 1e-5 * size));
            Statistics.collect(spread < 1e-3 * size);
        }
        Statistics.coverage(coverage -> coverage.check(true).percentage(tight -> tight > 85));
        String glsl =
                vocabulary.compile(List.of(rule), Vocabulary.Purpose.OTHER).glsl();
        assertThat(Glslang.check("comp", ShaderSources.locate().expand("derive/sample.comp", glsl)))
                .isEmpty();
    }
}
