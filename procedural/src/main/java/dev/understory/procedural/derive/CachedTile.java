package dev.understory.procedural.derive;

import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldRect;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A derived tile, with the rectangles of it that edits have outdated since. */
final class CachedTile {
    Tile tile;

    /** Where its heights or normals are old. */
    @Nullable
    WorldRect misshapen;

    /** Where its dressing is old. */
    @Nullable
    WorldRect dirty;

    Pipeline.Through through = Pipeline.Through.SURFACE;

    /** A query for plants redoes only these, and leaves the tile for whoever draws it. */
    Instances plants;

    /** Where {@link #plants} are old. */
    @Nullable
    WorldRect unplanted;

    CachedTile(Tile tile) {
        this.tile = tile;
        plants = tile.instances();
    }

    void outdateDressing(WorldRect area, Pipeline.Through needed) {
        through = dirty == null ? needed : Collections.max(List.of(needed, through));
        dirty = union(dirty, area);
        unplanted = union(unplanted, area);
    }

    void outdateShape(WorldRect area) {
        misshapen = union(misshapen, area);
    }

    private static WorldRect union(@Nullable WorldRect old, WorldRect area) {
        return old == null ? area : old.union(area);
    }

    /** Where its heights are old within {@code limit}, if one is given. */
    @Nullable
    WorldRect misshapenIn(@Nullable WorldRect limit) {
        if (misshapen == null || limit == null) {
            return misshapen;
        }
        boolean meets = limit.touches(misshapen)
                && limit.intersection(misshapen).touches(tile.key().bounds());
        return meets ? limit.intersection(misshapen) : null;
    }

    /** Whether nothing of it can be kept. */
    boolean isWhollyMisshapen() {
        return misshapen != null && misshapen.union(tile.key().bounds()).equals(misshapen);
    }

    /** What there is to redo within an area. */
    Optional<Patch> patchIn(WorldRect area) {
        return patchOf(dirty, area, through);
    }

    Optional<Patch> plantPatchIn(WorldRect area) {
        return patchOf(unplanted, area, Pipeline.Through.PLANTS);
    }

    private Optional<Patch> patchOf(@Nullable WorldRect old, WorldRect area, Pipeline.Through needed) {
        WorldRect bounds = tile.key().bounds();
        return Optional.ofNullable(old)
                .map(bounds::intersection)
                .filter(area::touches)
                .map(part -> new Patch(tile.key(), part.intersection(area), needed));
    }

    void dress(Pipeline.Result result) {
        tile = result.applyTo(tile);
        plants = tile.instances();
        dirty = null;
        unplanted = null;
    }
}
