package dev.understory.runtime.stream;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Keeps the tiles around the eye resident and current, a little each frame, and fetches ahead with what is left. */
public final class TileStreamer implements AutoCloseable {
    /** In tiles. */
    private static final double LARGEST_DRAFT = 2.5;

    private final TileSource source;
    private final WorldShape shape;
    private final ResidentSet resident;
    private final TileSelector selector;
    private final Lookahead lookahead = new Lookahead();

    private List<TileKey> missing = List.of();
    private int pending = 1;
    private boolean isFetchingAhead;
    private boolean isJumping;

    /** {@code reach} scales the range of every level; see {@link DetailRanges}. */
    public TileStreamer(TileSource source, double reach, Budget budget) {
        this.source = source;
        shape = source.shape();
        resident = new ResidentSet(source);
        selector = new TileSelector(shape, resident, reach, budget);
    }

    /**
     * Works for about {@code budgetNanos}, and on at least one tile if any is ready. With no limit it waits for the source.
     *
     * @param inView which tiles to refresh first
     * @return whether any tile that the view wants came or changed
     */
    public boolean update(Vector3dc eye, Predicate<Tile> inView, long budgetNanos) {
        isJumping = lookahead.moveTo(eye, ground().clearance(eye)) || (isJumping && pending > 0);
        selector.fitReach(eye);
        DetailRanges ranges = selector.wantedRanges(eye);
        Set<TileKey> wanted = selector.wanted(eye);
        Set<TileKey> kept = selector.kept(wanted, ranges, lookahead.places());
        resident.drop(key -> !kept.contains(key));
        long start = System.nanoTime();
        List<TileKey> reshaped = resident.outdated(Freshness.GROUND_OUTDATED::equals, inView, ranges);
        List<TileKey> queue =
                new ArrayList<>(resident.outdated(freshness -> freshness != Freshness.CURRENT, inView, ranges));
        resident.restartTurnsIfAllServed(queue, inView);
        if (source instanceof EditedSource edited && !queue.isEmpty()) {
            edited.refresh(reshaped, queue, edited.tilesPerSecond() * (budgetNanos + 1.0) / 1e9);
        }
        resident.reshape(reshaped);
        int renewed = resident.takeCurrent(queue);
        queue.addAll(resident.absent(wanted));
        int needed = queue.size();
        resident.absent(kept).stream().filter(key -> !wanted.contains(key)).forEach(queue::add);
        boolean hasTime = renewed == 0 || System.nanoTime() - start < budgetNanos;
        int done = hasTime ? resident.fetch(queue, needed, start, budgetNanos) : 0;
        resident.publish();
        // Finer heights under the eye can change what is wanted, so look again.
        missing = resident.absent(selector.wanted(eye));
        pending = Math.max(needed - done, missing.size());
        isFetchingAhead = done < queue.size();
        return (done > 0 && needed > 0) || !reshaped.isEmpty() || renewed > 0;
    }

    /**
     * Follows an edit with the least work that shows it: heights in the levels that are drawn there, and a draft of the dressing.
     * Says no, and does nothing, if even that is too much. The next {@link #update} does the rest.
     */
    @Internal
    public boolean preview(Vector3dc eye, WorldRect area) {
        DetailRanges ranges = ranges(eye);
        List<TileKey> shown = resident.keys().stream()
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
        edited.draft(shown, drafted, area).forEach(resident::put);
        resident.publish();
        pending = Math.max(pending, shown.size());
        return true;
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
        return resident.ground();
    }

    public StreamStats stats() {
        return selector.stats(missing);
    }

    /** The ranges that the resident tiles can serve without a hole. */
    public DetailRanges ranges(Vector3dc eye) {
        DetailRanges ranges = selector.wantedRanges(eye);
        resident.absent(selector.wanted(eye)).forEach(ranges::stopShortOf);
        return ranges;
    }

    @Override
    public void close() {
        resident.close();
    }
}
