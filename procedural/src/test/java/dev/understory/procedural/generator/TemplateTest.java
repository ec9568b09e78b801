package dev.understory.procedural.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class TemplateTest {
    private static Base.Generated generate(Template template, double side, long seed) {
        return (Base.Generated) template.preview(WorldShape.square(side), seed);
    }

    @ParameterizedTest
    @CsvSource({"300, 1", "2000, 2", "8000, 3", "100000, 4"})
    void anIslandHasSeaAllRoundAndLandInTheMiddle(double side, int seed) {
        HeightGrid grid = generate(Template.ISLAND, side, seed).grid();
        int lines = grid.columns();
        float[] heights = grid.heights();
        for (int i = 0; i < lines; i++) {
            assertThat(List.of(
                            heights[i],
                            heights[i * lines],
                            heights[i * lines + lines - 1],
                            heights[heights.length - 1 - i]))
                    .allMatch(height -> height < 0);
        }
        assertThat(heights[lines / 2 * lines + lines / 2]).isGreaterThan(5);
        assertThat(IntStream.range(0, heights.length)
                                .filter(i -> heights[i] > 0)
                                .count()
                        / (double) heights.length)
                .isBetween(0.3, 0.75);
        assertThat(generate(Template.ISLAND, side, seed).grid().heights()).isEqualTo(heights);
        assertThat(generate(Template.ISLAND, side, seed + 1).grid().heights()).isNotEqualTo(heights);
    }

    /** Noise has about as many pits as peaks. Ground that water has shaped drains. */
    @ParameterizedTest
    @EnumSource(names = {"MOUNTAINS", "HILLS"})
    void theGroundDrainsAndItsFlowLiesInTheValleys(Template template) {
        Base.Generated base = generate(template, 12_000, 7);
        int lines = base.grid().columns();
        float[] heights = base.grid().heights();
        int pits = 0;
        int peaks = 0;
        DoubleSummaryStatistics inHollows = new DoubleSummaryStatistics();
        DoubleSummaryStatistics onRidges = new DoubleSummaryStatistics();
        for (int at = lines + 1; at < heights.length - lines - 1; at++) {
            int centre = at;
            DoubleSummaryStatistics around = IntStream.of(
                            -1, 1, -lines, lines, -lines - 1, -lines + 1, lines - 1, lines + 1)
                    .mapToDouble(step -> heights[centre + step])
                    .summaryStatistics();
            pits += heights[at] < around.getMin() ? 1 : 0;
            peaks += heights[at] > around.getMax() ? 1 : 0;
            (heights[at] < around.getAverage() ? inHollows : onRidges)
                    .accept(base.flow().heights()[at]);
        }
        assertThat(10 * pits).isLessThan(peaks);
        assertThat(inHollows.getAverage()).isGreaterThan(1.3 * onRidges.getAverage());
    }

    @Test
    void flowMakesTheGroundMoist() {
        assertThat(moistureWith(0.4f) - moistureWith(0)).isCloseTo(0.35 * 0.4, within(0.001));
    }

    private static double moistureWith(float flow) {
        HeightGrid level = new HeightGrid(2, 2, 400, 400, new float[] {20, 20, 20, 20});
        Base base = new Base.Generated(
                "hills", level, new HeightGrid(2, 2, 400, 400, new float[] {flow, flow, flow, flow}));
        try (LiveWorld live = Worlds.of(WorldShape.square(400), base, Sources.NONE, "bare")) {
            return live.evaluate(Parser.expression("test", "moisture"), List.of(new WorldPoint(200, 90)))[0];
        }
    }
}
