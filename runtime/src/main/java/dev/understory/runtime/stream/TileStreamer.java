package dev.understory.runtime.stream;

import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.joml.Vector3dc;

/** Keeps the tiles around the eye resident and current, a little each frame. */
public final class TileStreamer implements AutoCloseable {
    /** Tiles are fetched a little before they are needed, and dropped well after. */
    private static final double FETCH_MARGIN = 1.1;

    private static final double KEEP_MARGIN = 1.35;

    private final TileSource source;
    private final WorldShape shape;
    private final double reach;
    private final Map<TileKey, Tile> resident = new HashMap<>();
    /** Redressed since the view was last up to date. While a slider keeps outdating all tiles, the others go first. */
    private final Set<TileKey> served = new HashSet<>();

    private Ground ground;
    private int pending = 1;

    /** {@code reach} scales the range of every level; see {@link DetailRanges}. */
    public TileStreamer(TileSource source, double reach) {
        this.source = source;
        this.reach = reach;
        shape = source.shape();
        ground = new Ground(shape, Map.of());
        fetch(new TileKey(shape.rootLevel(), 0, 0));
        ground = new Ground(shape, Map.copyOf(resident));
    }

    /**
     * Works for about {@code budgetNanos}, and on at least one tile.
     *
     * @param inView which tiles to refresh first
     * @return whether any tile came or changed
     */
    public boolean update(Vector3dc eye, Predicate<Tile> inView, long budgetNanos) {
        DetailRanges ranges = wantedRanges(eye);
        dropFar(ranges);
        List<TileKey> reshaped = outdated(Freshness.GROUND_OUTDATED, inView, ranges);
        reshaped.forEach(key -> resident.put(key, source.reshaped(key)));

        long start = System.nanoTime();
        List<TileKey> queue = new ArrayList<>(outdated(Freshness.DRESSING_OUTDATED, inView, ranges));
        if (queue.stream().noneMatch(key -> !served.contains(key) && inView.test(resident.get(key)))) {
            served.clear();
        }
        queue.addAll(missing(eye, ranges));
        int done = 0;
        while (done < queue.size() && (done == 0 || System.nanoTime() - start < budgetNanos)) {
            served.add(queue.get(done));
            fetch(queue.get(done++));
        }
        ground = new Ground(shape, Map.copyOf(resident));
        // Finer heights under the eye can change what is wanted, so look again.
        pending = Math.max(queue.size() - done, missing(eye, wantedRanges(eye)).size());
        return done > 0 || !reshaped.isEmpty();
    }

    /** How many tiles the last update left to do. */
    public int pending() {
        return pending;
    }

    public Ground ground() {
        return ground;
    }

    /** The ranges that the resident tiles can serve without a hole. */
    public DetailRanges ranges(Vector3dc eye) {
        DetailRanges ranges = wantedRanges(eye);
        missing(eye, ranges).forEach(ranges::stopShortOf);
        return ranges;
    }

    private DetailRanges wantedRanges(Vector3dc eye) {
        return new DetailRanges(shape, eye, ground.clearance(eye), reach);
    }

    private void fetch(TileKey key) {
        resident.put(key, source.tile(key));
    }

    private void dropFar(DetailRanges ranges) {
        for (TileKey key : List.copyOf(resident.keySet())) {
            boolean isFar = ranges.distance(key.bounds()) > KEEP_MARGIN * ranges.wantedTileEnd(key.level());
            if (isFar && key.level() < shape.rootLevel()) {
                resident.remove(key);
                source.release(key);
            }
        }
    }

    /** In view first, then fine before coarse, then near before far. */
    private List<TileKey> outdated(Freshness freshness, Predicate<Tile> inView, DetailRanges ranges) {
        return resident.values().stream()
                .filter(tile -> source.freshness(tile) == freshness)
                .sorted(Comparator.comparing((Tile tile) -> !inView.test(tile))
                        .thenComparing(tile -> served.contains(tile.key()))
                        .thenComparingInt(tile -> tile.key().level())
                        .thenComparingDouble(tile -> ranges.distance(tile.key().bounds())))
                .map(Tile::key)
                .toList();
    }

    /** Coarse before fine, so that a parent is always there to stand in; then near before far. */
    private List<TileKey> missing(Vector3dc eye, DetailRanges ranges) {
        List<TileKey> keys = new ArrayList<>();
        for (int level = shape.rootLevel() - 1; level >= 0; level--) {
            double radius = FETCH_MARGIN * ranges.wantedTileEnd(level);
            shape.tilesIn(level, WorldRect.around(new WorldPoint(eye.x(), eye.z()), radius)).stream()
                    .filter(key -> !resident.containsKey(key) && ranges.distance(key.bounds()) < radius)
                    .sorted(Comparator.comparingDouble(key -> ranges.distance(key.bounds())))
                    .forEach(keys::add);
        }
        return keys;
    }

    @Override
    public void close() {
        resident.keySet().forEach(source::release);
        resident.clear();
    }
}
