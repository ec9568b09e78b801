package dev.understory.procedural.brush;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldEdgeTest {
    private static LiveWorld slope() {
        LiveWorld live = Worlds.flat(200, "bare");
        Worlds.place(live, new Sculpt.Ramp(-10, new WorldPoint(290, 230), 90), 900, new WorldPoint(-90, -30));
        return live;
    }

    private static float[] heights(LiveWorld live) {
        return live.tile(new TileKey(0, 0, 0)).heights();
    }

    @ParameterizedTest
    @CsvSource({"0, 100", "200, 100", "100, 0", "195, 200", "0, 0"})
    void anEvenSlopeStaysUnderBrushesThatOnlyTakeOutBumps(double x, double z) {
        try (LiveWorld live = slope()) {
            float[] before = heights(live);
            Worlds.stroke(live, new Sculpt.Smooth(), 30, 1, new WorldPoint(x, z));
            Worlds.stroke(live, new Sculpt.Thermal(33), 30, 0.5, new WorldPoint(x, z));
            assertThat(heights(live)).containsExactly(before, within(0.02f));
        }
    }

    @Test
    void aBumpOnTheEdgeIsStillSmoothed() {
        try (LiveWorld live = slope()) {
            double even = Worlds.height(live, 0, 100);
            Worlds.stroke(live, new Sculpt.Raise(1), 2, 2, new WorldPoint(0, 100));
            Worlds.stroke(live, new Sculpt.Smooth(), 30, 1, new WorldPoint(0, 100));
            assertThat(Worlds.height(live, 0, 100)).isCloseTo(even, within(0.25));
        }
    }

    @Test
    void aCloneCopiesNothingFromBeyondTheEdge() {
        try (LiveWorld live = slope()) {
            float[] before = heights(live);
            WorldPoint start = new WorldPoint(105, 100);
            Sculpt clone = Sculpt.Clone.fitted(
                    new WorldPoint(5, 100), start, 30, at -> at.x() < 0 ? Double.NaN : live.heightNear(at));
            Worlds.stroke(live, clone, 30, 1, start);
            assertThat(heights(live)).containsExactly(before, within(0.02f));
        }
    }
}
