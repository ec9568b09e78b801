package dev.understory.runtime.stream;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Keeps the tiles around the eye resident and current, a little each frame, and fetches ahead with what is left. */
public final class TileStreamer implements AutoCloseable {
    /** Tiles are fetched a little before they are needed, and dropped well after. */
    private static final double FETCH_MARGIN = 1.1;

    private static final double KEEP_MARGIN = 1.35;

    /** See {@link DetailRanges}. */
    private static final double LEAST_REACH = 3.6;

    /** How many tiles a source may be loading at once. More would delay those that become urgent. */
    private static final int MOST_LOADING = 6;

    /** In tiles. */
    private static final double LARGEST_DRAFT = 2.5;

    private final TileSource source;
    private final WorldShape shape;
    private final double fullReach;
    private final Budget budget;
    private final Map<TileKey, Tile> resident = new HashMap<>();
    private final Lookahead lookahead = new Lookahead();

    /** Redressed since the view was last up to date. While a slider keeps outdating all tiles, the others go first. */
    private final Set<TileKey> served = new HashSet<>();

    private Set<TileKey> loading = Set.of();
    private List<TileKey> missing = List.of();
    private Ground ground;
    private double reach;
    private int pending = 1;
    private boolean isFetchingAhead;
    private boolean isJumping;

    /** {@code reach} scales the range of every level; see {@link DetailRanges}. */
    public TileStreamer(TileSource source, double reach, Budget budget) {
        this.source = source;
        this.reach = reach;
        this.budget = budget;
        fullReach = reach;
        shape = source.shape();
        TileKey root = new TileKey(shape.rootLevel(), 0, 0);
        resident.put(root, source.tile(root));
        ground = new Ground(shape, Map.copyOf(resident));
    }

    /**
     * Works for about {@code budgetNanos}, and on at least one tile if any is ready. With no limit it waits for the source.
     *
     * @param inView which tiles to refresh first
     * @return whether any tile that the view wants came or changed
     */
    public boolean update(Vector3dc eye, Predicate<Tile> inView, long budgetNanos) {
        isJumping = lookahead.moveTo(eye, ground.clearance(eye)) || (isJumping && pending > 0);
        fitReach(eye);
        DetailRanges ranges = wantedRanges(eye);
        Set<TileKey> wanted = wanted(eye);
        Set<TileKey> kept = kept(wanted, ranges);
        drop(key -> !kept.contains(key));
        long start = System.nanoTime();
        List<TileKey> reshaped = outdated(Freshness.GROUND_OUTDATED::equals, inView, ranges);
        List<TileKey> queue = new ArrayList<>(outdated(freshness -> freshness != Freshness.CURRENT, inView, ranges));
        if (queue.stream().noneMatch(key -> !served.contains(key) && inView.test(resident.get(key)))) {
            served.clear();
        }
        if (source instanceof EditedSource edited && !queue.isEmpty()) {
            edited.refresh(reshaped, queue, edited.tilesPerSecond() * (budgetNanos + 1.0) / 1e9);
        }
        reshaped.forEach(key -> resident.put(key, source.reshaped(key)));
        int renewed = takeCurrent(queue);
        queue.addAll(absent(wanted));
        int needed = queue.size();
        absent(kept).stream().filter(key -> !wanted.contains(key)).forEach(queue::add);
        boolean hasTime = renewed == 0 || System.nanoTime() - start < budgetNanos;
        int done = hasTime ? fetch(queue, needed, start, budgetNanos) : 0;
        ground = new Ground(shape, Map.copyOf(resident));
        // Finer heights under the eye can change what is wanted, so look again.
        missing = absent(wanted(eye));
        pending = Math.max(needed - done, missing.size());
        isFetchingAhead = done < queue.size();
        return (done > 0 && needed > 0) || !reshaped.isEmpty() || renewed > 0;
    }

    /** Takes out of the queue those that a batch has renewed, and returns how many. */
    private int takeCurrent(List<TileKey> queue) {
        int before = queue.size();
        if (source instanceof EditedSource) {
            queue.forEach(key -> resident.put(key, source.reshaped(key)));
            List<TileKey> current = queue.stream()
                    .filter(key -> source.freshness(Objects.requireNonNull(resident.get(key))) == Freshness.CURRENT)
                    .toList();
            served.addAll(current);
            queue.removeAll(current);
        }
        return before - queue.size();
    }

    /**
     * Follows an edit with the least work that shows it: heights in the levels that are drawn there, and a draft of the dressing.
     * Says no, and does nothing, if even that is too much. The next {@link #update} does the rest.
     */
    @Internal
    public boolean preview(Vector3dc eye, WorldRect area) {
        DetailRanges ranges = ranges(eye);
        List<TileKey> shown = resident.keySet().stream()
                .filter(key -> key.bounds().touches(area.widened(shape.cellMetres(key.level()))))
                .filter(key -> ranges.farthest(area) >= ranges.tileFadeStart(key.level() - 1))
                .toList();
        List<TileKey> drafted = shown.stream()
                .filter(key -> key.bounds().touches(area))
                .filter(key -> ranges.distance(key.bounds().intersection(area)) < ranges.tileEnd(key.level()))
                .filter(key -> ranges.farthest(key.bounds().intersection(area)) >= ranges.tileEnd(key.level() - 1))
                .toList();
        double tiles = drafted.stream()
                .mapToDouble(key ->
                        key.bounds().intersection(area).area() / key.bounds().area())
                .sum();
        if (tiles > LARGEST_DRAFT || !(source instanceof EditedSource edited)) {
            return false;
        }
        edited.draft(shown, drafted, area).forEach(tile -> resident.put(tile.key(), tile));
        ground = new Ground(shape, Map.copyOf(resident));
        pending = Math.max(pending, shown.size());
        return true;
    }

    /** In order, so that a parent always comes before its children. Returns how many came. */
    private int fetch(List<TileKey> queue, int needed, long start, long budgetNanos) {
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

    /** Pulls every level in for as long as the wanted tiles would not fit. */
    private void fitReach(Vector3dc eye) {
        reach = fullReach;
        while (reach > LEAST_REACH && !budget.holds(cost(wanted(eye)))) {
            reach = Math.max(LEAST_REACH, 0.9 * reach);
        }
    }

    /** The wanted tiles; then, while there is room, those of where the eye may go, and those that it has just left. */
    private Set<TileKey> kept(Set<TileKey> wanted, DetailRanges ranges) {
        Set<TileKey> kept = new LinkedHashSet<>(wanted);
        Stream<TileKey> left = resident.keySet().stream()
                .filter(key -> ranges.distance(key.bounds()) < KEEP_MARGIN * ranges.wantedTileEnd(key.level()))
                .sorted(Comparator.comparingInt(key -> -key.level()));
        Budget used = cost(wanted);
        for (TileKey key : Stream.concat(lookahead.places().stream().flatMap(place -> wanted(place).stream()), left)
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
                        Optional.ofNullable(resident.get(key))
                                .map(tile -> tile.instances().count())
                                .orElse(16_000)))
                .reduce(new Budget(0, 0), Budget::plus);
    }

    /** Coarse before fine, so that a parent is always there to stand in; then near before far. */
    private Set<TileKey> wanted(Vector3dc eye) {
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

    private List<TileKey> absent(Set<TileKey> keys) {
        return keys.stream().filter(key -> !resident.containsKey(key)).toList();
    }

    /** Has the tiles of a place fetched when there is time, since the eye may jump there; null for none. */
    public void expect(@Nullable Vector3dc place) {
        lookahead.announce(place);
    }

    /** How many tiles that the view wants the last update left to do. */
    public int pending() {
        return pending;
    }

    public boolean isFetchingAhead() {
        return isFetchingAhead;
    }

    /** From a jump until its tiles have come. */
    public boolean isJumping() {
        return isJumping;
    }

    public Ground ground() {
        return ground;
    }

    public StreamStats stats() {
        return new StreamStats(
                List.copyOf(resident.keySet()), missing, cost(resident.keySet()), budget, reach / fullReach);
    }

    /** The ranges that the resident tiles can serve without a hole. */
    public DetailRanges ranges(Vector3dc eye) {
        DetailRanges ranges = wantedRanges(eye);
        absent(wanted(eye)).forEach(ranges::stopShortOf);
        return ranges;
    }

    private DetailRanges wantedRanges(Vector3dc eye) {
        return new DetailRanges(shape, eye, ground.clearance(eye), reach);
    }

    private void drop(Predicate<TileKey> goes) {
        for (TileKey key : resident.keySet().stream().filter(goes).toList()) {
            resident.remove(key);
            source.release(key);
        }
    }

    /** In view first, then fine before coarse, then near before far. */
    private List<TileKey> outdated(Predicate<Freshness> counts, Predicate<Tile> inView, DetailRanges ranges) {
        return resident.values().stream()
                .filter(tile -> counts.test(source.freshness(tile)))
                .sorted(Comparator.comparing((Tile tile) -> !inView.test(tile))
                        .thenComparing(tile -> served.contains(tile.key()))
                        .thenComparingInt(tile -> tile.key().level())
                        .thenComparingDouble(tile -> ranges.distance(tile.key().bounds())))
                .map(Tile::key)
                .toList();
    }

    @Override
    public void close() {
        loading.stream().filter(key -> !resident.containsKey(key)).forEach(source::release);
        drop(key -> true);
    }
}
