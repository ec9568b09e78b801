package dev.understory.runtime.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.testing.FormulaWorld;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class TileStreamerTest {
    private static final Budget PLENTY = new Budget(1_000_000_000, 1_000_000_000);
    private static final Vector3d EYE = new Vector3d(4110, 12, 4110);

    private final Set<TileKey> slow = new HashSet<>();
    private final FormulaWorld world = new FormulaWorld(WorldShape.square(8000), (x, z) -> 10, List.of()) {
        @Override
        public boolean prepare(TileKey key) {
            return !slow.contains(key);
        }
    };

    private static void rest(TileStreamer streamer, Vector3d eye) {
        for (int frame = 0; frame < 300 && (frame == 0 || streamer.isFetchingAhead()); frame++) {
            streamer.update(eye, tile -> true, 0);
        }
    }

    private static List<TileKey> nineAround(double x, double z) {
        return WorldShape.square(8000).tilesIn(0, WorldRect.around(new WorldPoint(x, z), 200));
    }

    @Test
    void theNineFinestTilesComeAndEachParentBeforeItsChildren() {
        try (TileStreamer streamer = new TileStreamer(world, 6, PLENTY)) {
            while (streamer.pending() > 0) {
                streamer.update(EYE, tile -> true, 0);
                Set<TileKey> here = streamer.ground().tiles().keySet();
                assertThat(here).allMatch(key -> key.level() == 6 || here.contains(key.parent()));
            }
            assertThat(world.held).containsAll(nineAround(4110, 4110)).hasSizeLessThan(110);
        }
        assertThat(world.held).isEmpty();
    }

    @Test
    void aFrameDoesNotWaitForATileThatIsStillLoading() {
        TileKey underfoot = new TileKey(0, 20, 20);
        slow.add(underfoot);
        try (TileStreamer streamer = new TileStreamer(world, 6, PLENTY)) {
            rest(streamer, EYE);
            assertThat(streamer.stats().missing()).contains(underfoot);
            assertThat(streamer.ground().tiles()).containsKey(underfoot.parent());
            assertThat(streamer.ranges(EYE).tileEnd(0)).isLessThan(3);
            slow.clear();
            rest(streamer, EYE);
            assertThat(streamer.pending()).isZero();
        }
    }

    @Test
    void anAnnouncedJumpFindsItsTilesThere() {
        Vector3d far = new Vector3d(1110, 12, 7110);
        try (TileStreamer streamer = new TileStreamer(world, 6, PLENTY)) {
            rest(streamer, EYE);
            assertThat(world.held).doesNotContainAnyElementsOf(nineAround(1110, 7110));
            streamer.expect(far);
            rest(streamer, EYE);
            streamer.update(far, tile -> true, 0);
            assertThat(streamer.pending()).isZero();
            assertThat(world.held).doesNotContainAnyElementsOf(nineAround(4110, 4110));
        }
    }

    @Test
    void tilesAreFetchedAheadOfTheMotionAndNotBehind() {
        try (TileStreamer streamer = new TileStreamer(world, 6, PLENTY)) {
            rest(streamer, EYE);
            for (int step = 1; step <= 4; step++) {
                streamer.update(new Vector3d(EYE).add(20 * step, 0, 0), tile -> true, 60_000_000_000L);
            }
            // Both are 410 m from the eye, and the finest tiles are wanted to 330 m.
            assertThat(world.held).contains(new TileKey(0, 23, 20)).doesNotContain(new TileKey(0, 17, 20));
        }
    }

    @Test
    void aTightBudgetPullsEveryLevelInAndHoldsOnAFlight() {
        Budget tight = new Budget(130_000_000, 90_000_000);
        try (TileStreamer streamer = new TileStreamer(world, 13, tight)) {
            for (int step = 0; step < 20; step++) {
                streamer.update(new Vector3d(EYE).add(90 * step, 0, 0), tile -> true, 60_000_000_000L);
                assertThat(20L * 257 * 257 * world.held.size()).isLessThanOrEqualTo(tight.cpuBytes());
            }
            assertThat(streamer.stats().reachShare()).isLessThan(0.7);
            assertThat(streamer.pending()).isZero();
        }
    }
}
