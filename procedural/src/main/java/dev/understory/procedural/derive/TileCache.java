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
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tiles that were derived, each with the rectangle that edits have dirtied since. */
final class TileCache {
    /** Tiles that only queries have asked for are kept up to this number. */
    private static final int MOST_SPARE_TILES = 64;

    private static final class Entry {
        Tile tile;
        /** Where its heights or normals are old. */
        @Nullable
        WorldRect misshapen;

        /** Where its dressing is old. */
        @Nullable
        WorldRect dirty;

        Pipeline.Through through = Pipeline.Through.SURFACE;

        Entry(Tile tile) {
            this.tile = tile;
        }
    }

    private final Pipeline pipeline;
    private final Reshaper reshaper;
    private final Supplier<Plan> plan;
    private final Map<TileKey, Entry> entries = new HashMap<>();

    /** Oldest first. */
    private final Set<TileKey> spare = new LinkedHashSet<>();

    TileCache(Pipeline pipeline, Reshaper reshaper, Supplier<Plan> plan) {
        this.reshaper = reshaper;
        this.pipeline = pipeline;
        this.plan = plan;
    }

    /** The current tile, kept until it is released. */
    Tile hold(TileKey key) {
        spare.remove(key);
        return current(key);
    }

    /** As {@link #hold}, but only its heights and normals need be current. */
    Tile holdReshaped(TileKey key) {
        spare.remove(key);
        return reshaped(key).tile;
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
        Entry old = entries.get(key);
        if (old != null
                && old.misshapen != null
                && old.misshapen.union(key.bounds()).equals(old.misshapen)) {
            // Nothing of it can be kept.
            entries.remove(key);
        }
        Entry entry = reshaped(key);
        if (entry.dirty != null) {
            entry.tile = pipeline.patch(plan.get(), entry.tile, entry.dirty, entry.through);
            entry.dirty = null;
        }
        return entry.tile;
    }

    private Entry reshaped(TileKey key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            entry = new Entry(pipeline.derive(plan.get(), key));
            entries.put(key, entry);
        } else if (entry.misshapen != null) {
            // An edit of up to a tile's size is composed once, for the neighbours too.
            WorldRect near = entry.misshapen.intersection(key.bounds().widened(TileKey.sideMetres(key.level())));
            boolean isSmall = near.area() <= key.bounds().area();
            reshape(key.level(), isSmall ? near : near.intersection(key.bounds()));
        }
        return entry;
    }

    /** Mends every tile of a level whose old heights lie within {@code area}. */
    private void reshape(int level, WorldRect area) {
        BiFunction<Tile, WorldRect, Tile> patch = reshaper.compose(plan.get(), level, area);
        entries.forEach((key, entry) -> {
            WorldRect part = entry.misshapen == null ? null : entry.misshapen.intersection(key.bounds());
            if (key.level() == level && part != null && area.union(part).equals(area)) {
                entry.tile = patch.apply(entry.tile, part);
                entry.misshapen = null;
            }
        });
    }

    Optional<Tile> ifCurrent(TileKey key) {
        return withCurrentHeights(key).filter(tile -> freshness(tile) == Freshness.CURRENT);
    }

    Optional<Tile> withCurrentHeights(TileKey key) {
        return Optional.ofNullable(entries.get(key))
                .filter(entry -> entry.misshapen == null)
                .map(entry -> entry.tile);
    }

    Freshness freshness(Tile tile) {
        Entry entry = entries.get(tile.key());
        // A query may have redone the tile since; fetching it then costs nothing.
        if (entry == null || !entry.tile.equals(tile) || entry.misshapen != null) {
            return Freshness.GROUND_OUTDATED;
        }
        return entry.dirty == null ? Freshness.CURRENT : Freshness.DRESSING_OUTDATED;
    }

    /** Dirties, in the tiles of each level, the rectangle that {@code affectedAt} gives for it. */
    void invalidate(IntFunction<WorldRect> affectedAt, Pipeline.Through through) {
        visit(affectedAt, (entry, affected) -> {
            entry.through = entry.dirty == null ? through : Collections.max(List.of(through, entry.through));
            entry.dirty = entry.dirty == null ? affected : entry.dirty.union(affected);
        });
    }

    /** The same for their heights and normals. */
    void invalidateShape(IntFunction<WorldRect> affectedAt) {
        visit(
                affectedAt,
                (entry, affected) ->
                        entry.misshapen = entry.misshapen == null ? affected : entry.misshapen.union(affected));
    }

    private void visit(IntFunction<WorldRect> affectedAt, BiConsumer<Entry, WorldRect> visitor) {
        Map<Integer, WorldRect> byLevel = new HashMap<>();
        entries.forEach((key, entry) -> {
            WorldRect affected = byLevel.computeIfAbsent(key.level(), affectedAt::apply);
            if (affected.touches(key.bounds())) {
                visitor.accept(entry, affected);
            }
        });
    }
}
