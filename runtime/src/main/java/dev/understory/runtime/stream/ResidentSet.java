package dev.understory.runtime.stream;

import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldShape;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The tiles that are held from a source, and how they are fetched, renewed and released. */
final class ResidentSet implements AutoCloseable {
    /** How many tiles a source may be loading at once. More would delay those that become urgent. */
    private static final int MOST_LOADING = 6;

    private final TileSource source;
    private final WorldShape shape;
    private final Map<TileKey, Tile> resident = new HashMap<>();

    /** Redressed since the view was last up to date. While a slider keeps outdating all tiles, the others go first. */
    private final Set<TileKey> served = new HashSet<>();

    private Set<TileKey> loading = Set.of();
    private Ground ground;

    /** Starts with the root, which stands in for all others. */
    ResidentSet(TileSource source) {
        this.source = source;
        shape = source.shape();
        TileKey root = new TileKey(shape.rootLevel(), 0, 0);
        resident.put(root, source.tile(root));
        ground = new Ground(shape, Map.copyOf(resident));
    }

    /** The tiles as they were at the last {@link #publish}. */
    Ground ground() {
        return ground;
    }

    void publish() {
        ground = new Ground(shape, Map.copyOf(resident));
    }

    Set<TileKey> keys() {
        return resident.keySet();
    }

    Optional<Tile> find(TileKey key) {
        return Optional.ofNullable(resident.get(key));
    }

    void put(Tile tile) {
        resident.put(tile.key(), tile);
    }

    List<TileKey> absent(Set<TileKey> keys) {
        return keys.stream().filter(key -> !resident.containsKey(key)).toList();
    }

    /** In view first, then fine before coarse, then near before far. */
    List<TileKey> outdated(Predicate<Freshness> counts, Predicate<Tile> inView, DetailRanges ranges) {
        return resident.values().stream()
                .filter(tile -> counts.test(source.freshness(tile)))
                .sorted(Comparator.comparing((Tile tile) -> !inView.test(tile))
                        .thenComparing(tile -> served.contains(tile.key()))
                        .thenComparingInt(tile -> tile.key().level())
                        .thenComparingDouble(tile -> ranges.distance(tile.key().bounds())))
                .map(Tile::key)
                .toList();
    }

    /** Once all outdated tiles in view have had their turn, they may all have another. */
    void restartTurnsIfAllServed(List<TileKey> outdated, Predicate<Tile> inView) {
        if (outdated.stream().noneMatch(key -> !served.contains(key) && inView.test(resident.get(key)))) {
            served.clear();
        }
    }

    /** Takes the current heights of these. */
    void reshape(List<TileKey> keys) {
        keys.forEach(key -> resident.put(key, source.reshaped(key)));
    }

    /** Takes out of the queue those that a batch has renewed, and returns how many. */
    int takeCurrent(List<TileKey> queue) {
        int before = queue.size();
        if (source instanceof EditedSource) {
            reshape(queue);
            List<TileKey> current = queue.stream()
                    .filter(key -> source.freshness(Objects.requireNonNull(resident.get(key))) == Freshness.CURRENT)
                    .toList();
            served.addAll(current);
            queue.removeAll(current);
        }
        return before - queue.size();
    }

    /** In order, so that a parent always comes before its children. Returns how many came. */
    int fetch(List<TileKey> queue, int needed, long start, long budgetNanos) {
        boolean waits = budgetNanos == Long.MAX_VALUE;
        Set<TileKey> before = loading;
        loading = new HashSet<>();
        int done = 0;
        while (done < (waits ? needed : queue.size()) && (done == 0 || System.nanoTime() - start < budgetNanos)) {
            queue.stream().skip(done).limit(MOST_LOADING).filter(loading::add).forEach(source::prepare);
            TileKey key = queue.get(done);
            if (!waits && !source.prepare(key)) {
                break;
            }
            served.add(key);
            resident.put(key, source.tile(key));
            done++;
        }
        before.stream()
                .filter(key -> !loading.contains(key) && !resident.containsKey(key))
                .forEach(source::release);
        return done;
    }

    void drop(Predicate<TileKey> goes) {
        for (TileKey key : resident.keySet().stream().filter(goes).toList()) {
            resident.remove(key);
            source.release(key);
        }
    }

    @Override
    public void close() {
        loading.stream().filter(key -> !resident.containsKey(key)).forEach(source::release);
        drop(key -> true);
    }
}
