package dev.understory.procedural.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeightsTest {
    @Test
    void anImportedGridIsSampledBicubicallyFarFromTheOriginToo() {
        // Catmull-Rom splines reproduce a quadratic exactly, which bilinear sampling would miss by metres here.
        DoubleBinaryOperator bowl = (x, z) -> Math.pow(x - 150_000, 2) / 2e5 % 1e5 + 0.01 * z;
        try (LiveWorld live =
                Worlds.of(WorldShape.square(200_000), Worlds.sampled(101, 2000, bowl), Sources.NONE, "bare")) {
            assertThat(Worlds.height(live, 151_003.3, 180_777.7))
                    .isCloseTo(bowl.applyAsDouble(151_003.3, 180_777.7), within(0.002));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 512})
    void tilesAgreeToTheBitWithTheirNeighboursAndTheirParents(int cells) {
        try (LiveWorld live =
                Worlds.of(new WorldShape(1500, 1100, cells, 0), new Base.Island(), Sources.NONE, "forest")) {
            Worlds.stroke(live, new Effect.Raise(1), 70, 0.5, new WorldPoint(590, 450), new WorldPoint(640, 560));
            Tile west = live.tile(new TileKey(0, 2, 2));
            Tile east = live.tile(new TileKey(0, 3, 2));
            Tile parent = live.tile(new TileKey(1, 1, 1));
            int side = cells + 1;
            for (int row = 0; row < side; row++) {
                assertThat(west.heights()[row * side + cells]).isEqualTo(east.heights()[row * side]);
                assertThat(west.relief()[row * side + cells]).isEqualTo(east.relief()[row * side]);
                assertThat(west.colour()[row * side + cells]).isEqualTo(east.colour()[row * side]);
                for (int column = 0; column < side && row % 2 == 0; column += 2) {
                    assertThat(west.heights()[row * side + column])
                            .isEqualTo(parent.heights()[row / 2 * side + column / 2]);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"300, 1", "2000, 2", "8000, 3", "100000, 4"})
    void anIslandHasSeaAllRoundAndLandInTheMiddle(double side, int seed) {
        HeightGrid grid = Islands.generate(TestGpu.get(), WorldShape.square(side), seed);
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
        assertThat(Islands.generate(TestGpu.get(), WorldShape.square(side), seed)
                        .heights())
                .isEqualTo(heights);
        assertThat(Islands.generate(TestGpu.get(), WorldShape.square(side), seed + 1)
                        .heights())
                .isNotEqualTo(heights);
    }
}
