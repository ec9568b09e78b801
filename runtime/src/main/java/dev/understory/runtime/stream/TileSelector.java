package dev.understory.runtime.stream;

import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** Chooses the tiles that an eye wants and those that are worth keeping, within a budget of memory. */
final class TileSelector {
    /** Tiles are fetched a little before they are needed, and dropped well after. */
    private static final double FETCH_MARGIN = 1.1;

    private static final double KEEP_MARGIN = 1.35;

    /** See {@link DetailRanges}. */
    private static final double LEAST_REACH = 3.6;

    private final WorldShape shape;
    private final ResidentSet resident;
    private final double fullReach;
    private final Budget budget;
    private double reach;

    TileSelector(WorldShape shape, ResidentSet resident, double reach, Budget budget) {
        this.shape = shape;
        this.resident = resident;
        this.reach = reach;
        this.budget = budget;
        fullReach = reach;
    }

    /** Pulls every level in for as long as the wanted tiles would not fit. */
    void fitReach(Vector3dc eye) {
        reach = fullReach;
        while (reach > LEAST_REACH && !budget.holds(cost(wanted(eye)))) {
            reach = Math.max(LEAST_REACH, 0.9 * reach);
        }
    }

    DetailRanges wantedRanges(Vector3dc eye) {
        return new DetailRanges(shape, eye, resident.ground().clearance(eye), reach);
    }

    /** Coarse before fine, so that a parent is always there to stand in; then near before far. */
    Set<TileKey> wanted(Vector3dc eye) {
        DetailRanges ranges = wantedRanges(eye);
        Set<TileKey> keys = new LinkedHashSet<>(List.of(new TileKey(shape.rootLevel(), 0, 0)));
        for (int level = shape.rootLevel() - 1; level >= 0; level--) {
            double radius = FETCH_MARGIN * ranges.wantedTileEnd(level);
            shape.tilesIn(level, WorldRect.around(new WorldPoint(eye.x(), eye.z()), radius)).stream()
                    .filter(key -> ranges.distance(key.bounds()) < radius)
                    .sorted(Comparator.comparingDouble(key -> ranges.distance(key.bounds())))
                    .forEach(keys::add);
        }
        return keys;
    }

    /** The wanted tiles; then, while there is room, those of where the eye may go, and those that it has just left. */
    Set<TileKey> kept(Set<TileKey> wanted, DetailRanges ranges, List<Vector3dc> ahead) {
        Set<TileKey> kept = new LinkedHashSet<>(wanted);
        Stream<TileKey> left = resident.keys().stream()
                .filter(key -> ranges.distance(key.bounds()) < KEEP_MARGIN * ranges.wantedTileEnd(key.level()))
                .sorted(Comparator.comparingInt(key -> -key.level()));
        Budget used = cost(wanted);
        for (TileKey key : Stream.concat(ahead.stream().flatMap(place -> wanted(place).stream()), left)
                .toList()) {
            used = kept.contains(key) ? used : used.plus(cost(List.of(key)));
            if (budget.holds(used)) {
                kept.add(key);
            }
        }
        return kept;
    }

    /** One that has not come yet is taken to hold as many instances as a dense forest does. */
    private Budget cost(Collection<TileKey> keys) {
        int samples = (shape.cellsPerTile() + 1) * (shape.cellsPerTile() + 1);
        return keys.stream()
                .map(key -> Budget.of(
                        samples,
                        resident.find(key).map(tile -> tile.instances().count()).orElse(16_000)))
                .reduce(new Budget(0, 0), Budget::plus);
    }

    StreamStats stats(List<TileKey> missing) {
        return new StreamStats(List.copyOf(resident.keys()), missing, cost(resident.keys()), budget, reach / fullReach);
    }
}
