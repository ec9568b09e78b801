package dev.understory.procedural.derive;

import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The tiles that were derived, each with the rectangle that edits have dirtied since. */
final class TileCache {
    /** Tiles that only queries have asked for are kept up to this number. */
    private static final int MOST_SPARE_TILES = 64;

    private static final class Entry {
        Tile tile;
        Freshness freshness = Freshness.CURRENT;
        WorldRect dirty;
        Pipeline.Through through = Pipeline.Through.SURFACE;

        Entry(Tile tile) {
            this.tile = tile;
            dirty = tile.key().bounds();
        }
    }

    private final Pipeline pipeline;
    private final Supplier<Plan> plan;
    private final Map<TileKey, Entry> entries = new HashMap<>();

    /** Oldest first. */
    private final Set<TileKey> spare = new LinkedHashSet<>();

    TileCache(Pipeline pipeline, Supplier<Plan> plan) {
        this.pipeline = pipeline;
        this.plan = plan;
    }

    /** The current tile, kept until it is released. */
    Tile hold(TileKey key) {
        spare.remove(key);
        return current(key);
    }

    /** The current tile, for a look. */
    Tile peek(TileKey key) {
        boolean isHeld = entries.containsKey(key) && !spare.contains(key);
        Tile tile = current(key);
        if (!isHeld) {
            release(key);
        }
        return tile;
    }

    void release(TileKey key) {
        spare.remove(key);
        spare.add(key);
        if (spare.size() > MOST_SPARE_TILES) {
            TileKey oldest = spare.iterator().next();
            spare.remove(oldest);
            entries.remove(oldest);
        }
    }

    private Tile current(TileKey key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            entry = new Entry(pipeline.derive(plan.get(), key));
            entries.put(key, entry);
        } else if (entry.freshness != Freshness.CURRENT) {
            entry.tile = pipeline.patch(plan.get(), entry.tile, entry.dirty, entry.through);
            entry.freshness = Freshness.CURRENT;
        }
        return entry.tile;
    }

    Optional<Tile> withCurrentHeights(TileKey key) {
        return Optional.ofNullable(entries.get(key))
                .filter(entry -> entry.freshness != Freshness.GROUND_OUTDATED)
                .map(entry -> entry.tile);
    }

    Freshness freshness(Tile tile) {
        Entry entry = entries.get(tile.key());
        // A query may have redone the tile since; fetching it then costs nothing.
        return entry != null && entry.tile.equals(tile) ? entry.freshness : Freshness.GROUND_OUTDATED;
    }

    /** Dirties, in the tiles of each level, the rectangle that {@code affectedAt} gives for it. */
    void invalidate(IntFunction<WorldRect> affectedAt, Freshness freshness, Pipeline.Through through) {
        Map<Integer, WorldRect> byLevel = new HashMap<>();
        entries.forEach((key, entry) -> {
            WorldRect affected = byLevel.computeIfAbsent(key.level(), affectedAt::apply);
            if (affected.touches(key.bounds())) {
                boolean wasClean = entry.freshness == Freshness.CURRENT;
                entry.dirty = wasClean ? affected : entry.dirty.union(affected);
                entry.through = wasClean ? through : Collections.max(List.of(through, entry.through));
                entry.freshness = Collections.max(List.of(freshness, entry.freshness));
            }
        });
    }
}
