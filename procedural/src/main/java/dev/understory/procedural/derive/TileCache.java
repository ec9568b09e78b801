package dev.understory.procedural.derive;

import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tiles that were derived, and how they are brought up to date. */
final class TileCache {
    /** Tiles that only queries have asked for are kept up to this number. */
    private static final int MOST_SPARE_TILES = 64;

    /** A batch holds its planes on the GPU until all of it is derived, so it takes only this many tiles' worth of patches. */
    private static final double LARGEST_BATCH = 16;

    private final Pipeline pipeline;
    private final Reshaper reshaper;
    private final Supplier<DerivationPlan> plan;
    private final Supplier<TileStore> store;
    private final Map<TileKey, CachedTile> entries = new HashMap<>();

    /** Oldest first. */
    private final Set<TileKey> spare = new LinkedHashSet<>();

    TileCache(Pipeline pipeline, Reshaper reshaper, Supplier<DerivationPlan> plan, Supplier<TileStore> store) {
        this.store = store;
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
        refresh(List.of(key), List.of(), 0);
        return entryOf(key).tile;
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
        CachedTile old = entries.get(key);
        if (old != null && old.isWhollyMisshapen()) {
            entries.put(key, new CachedTile(pipeline.derive(plan.get(), key)));
        }
        refresh(List.of(), List.of(key), 1);
        return entryOf(key).tile;
    }

    private CachedTile entryOf(TileKey key) {
        CachedTile entry = entries.get(key);
        if (entry == null) {
            entry = new CachedTile(store.get().load(key).orElseGet(() -> derive(key)));
            entries.put(key, entry);
        }
        return entry;
    }

    private Tile derive(TileKey key) {
        Tile tile = pipeline.derive(plan.get(), key);
        store.get().store(tile);
        return tile;
    }

    /** Stores those that are held and current, so that an edited view opens as quickly as any. */
    void storeHeld() {
        entries.keySet().stream()
                .filter(key -> !spare.contains(key))
                .flatMap(key -> ifCurrent(key).stream())
                .forEach(store.get()::store);
    }

    /** In one batch, renews the heights of some tiles, and all else of the first of {@code dressed}, for about {@code mostTiles} of area. */
    void refresh(List<TileKey> reshaped, List<TileKey> dressed, double mostTiles) {
        List<Patch> patches = new ArrayList<>();
        double room = Math.min(mostTiles, LARGEST_BATCH);
        for (int index = 0; index < dressed.size() && room > 0; index++) {
            TileKey key = dressed.get(index);
            Optional<Patch> patch = entryOf(key).patchIn(key.bounds());
            patch.ifPresent(patches::add);
            room -= patch.map(each -> each.area().area() / key.bounds().area()).orElse(0.0);
        }
        derive(reshaped, patches, null)
                .forEach(result -> entryOf(result.patch().key()).dress(result));
    }

    /** The same, but only in an area, and the dressing is only drafted. The tiles stay outdated. Returns the reshaped ones. */
    List<Tile> draft(List<TileKey> reshaped, List<TileKey> drafted, WorldRect area) {
        List<Patch> patches = drafted.stream()
                .flatMap(key -> entryOf(key).patchIn(area).stream())
                .toList();
        for (Pipeline.Result result : derive(reshaped, patches, area)) {
            CachedTile entry = entryOf(result.patch().key());
            entry.tile = result.applyTo(entry.tile);
        }
        return reshaped.stream().map(key -> entryOf(key).tile).toList();
    }

    private List<Pipeline.Result> derive(List<TileKey> reshaped, List<Patch> patches, @Nullable WorldRect draftArea) {
        Map<TileKey, Runnable> mends = new HashMap<>();
        Stream.concat(reshaped.stream(), patches.stream().map(Patch::key))
                .forEach(key -> startToReshape(key, draftArea, mends));
        List<Pipeline.Result> results = pipeline.patch(plan.get(), patches, draftArea != null);
        mends.values().forEach(Runnable::run);
        return results;
    }

    /** Adds what will mend a tile's heights, and those of every neighbour whose old ones lie in the same area. */
    private void startToReshape(TileKey key, @Nullable WorldRect draftArea, Map<TileKey, Runnable> mends) {
        // A normal reads one sample to each side.
        WorldRect limit =
                draftArea == null ? null : draftArea.widened(plan.get().cellMetres(key.level()));
        WorldRect misshapen = entryOf(key).misshapenIn(limit);
        if (misshapen == null || mends.containsKey(key)) {
            return;
        }
        // An edit of up to a tile's size is composed once, for the neighbours too.
        WorldRect near = misshapen.intersection(key.bounds().widened(TileKey.sideMetres(key.level())));
        WorldRect area = near.area() <= key.bounds().area() ? near : near.intersection(key.bounds());
        BiFunction<Tile, WorldRect, Tile> patch = reshaper.compose(plan.get(), key.level(), area);
        entries.forEach((other, entry) -> {
            WorldRect old = entry.misshapenIn(limit);
            WorldRect part = old == null ? null : old.intersection(other.bounds());
            if (other.level() == key.level() && part != null && area.union(part).equals(area)) {
                mends.put(other, () -> {
                    entry.tile = patch.apply(entry.tile, part);
                    entry.misshapen = Objects.equals(old, entry.misshapen) ? null : entry.misshapen;
                });
            }
        });
    }

    /** Visits the plants of the finest tiles under an area. They are current within it. */
    void visitPlants(WorldRect area, BiConsumer<TileKey, Instances> visitor) {
        List<TileKey> all = plan.get().world.shape().tilesIn(0, area);
        for (int first = 0; first < all.size(); first += (int) LARGEST_BATCH) {
            List<TileKey> keys = all.subList(first, Math.min(all.size(), first + (int) LARGEST_BATCH));
            List<TileKey> unheld = keys.stream()
                    .filter(key -> !entries.containsKey(key) || spare.contains(key))
                    .toList();
            try {
                replant(keys, area);
                keys.forEach(key -> visitor.accept(key, entryOf(key).plants));
            } finally {
                unheld.forEach(spare::remove);
                unheld.forEach(this::release);
            }
        }
    }

    private void replant(List<TileKey> keys, WorldRect area) {
        List<Patch> patches = keys.stream()
                .flatMap(key -> entryOf(key).plantPatchIn(area).stream())
                .toList();
        for (Pipeline.Result result : pipeline.patch(plan.get(), patches, false)) {
            TileKey key = result.patch().key();
            CachedTile entry = entryOf(key);
            entry.plants = result.applyTo(entry.plants);
            entry.unplanted =
                    entry.plantPatchIn(key.bounds()).equals(Optional.of(result.patch())) ? null : entry.unplanted;
        }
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
        CachedTile entry = entries.get(tile.key());
        // A query may have redone the tile since; fetching it then costs nothing.
        if (entry == null || !entry.tile.equals(tile) || entry.misshapen != null) {
            return Freshness.GROUND_OUTDATED;
        }
        return entry.dirty == null ? Freshness.CURRENT : Freshness.DRESSING_OUTDATED;
    }

    /** Dirties, in the tiles of each level, the rectangle that {@code affectedAt} gives for it. */
    void invalidate(IntFunction<WorldRect> affectedAt, Pipeline.Through through) {
        visit(affectedAt, (entry, affected) -> entry.outdateDressing(affected, through));
    }

    /** The same for their heights and normals. */
    void invalidateShape(IntFunction<WorldRect> affectedAt) {
        visit(affectedAt, CachedTile::outdateShape);
    }

    private void visit(IntFunction<WorldRect> affectedAt, BiConsumer<CachedTile, WorldRect> visitor) {
        Map<Integer, WorldRect> byLevel = new HashMap<>();
        entries.forEach((key, entry) -> {
            WorldRect affected = byLevel.computeIfAbsent(key.level(), affectedAt::apply);
            if (affected.touches(key.bounds())) {
                visitor.accept(entry, affected);
            }
        });
    }
}
