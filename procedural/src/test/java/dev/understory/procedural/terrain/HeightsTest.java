package dev.understory.procedural.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
        try (LiveWorld live = Worlds.of(
                new WorldShape(1500, 1100, cells, 0),
                Template.ISLAND.preview(WorldShape.square(1500), 5),
                Sources.NONE,
                "forest")) {
            Worlds.stroke(live, new Sculpt.Raise(1), 70, 0.5, new WorldPoint(590, 450), new WorldPoint(640, 560));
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
}
