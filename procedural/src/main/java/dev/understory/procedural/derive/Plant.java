package dev.understory.procedural.derive;

import dev.understory.procedural.library.Species;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldPoint;
import org.jspecify.annotations.Nullable;

/**
 * One instance, in the world's metres.
 *
 * @param layer the growth layer that made it, or null if it is pinned
 * @param y where it meets the ground
 */
public record Plant(@Nullable String layer, double x, double y, double z, Species species, Traits traits) {

    public WorldPoint place() {
        return new WorldPoint(x, z);
    }

    public double footprintMetres() {
        return traits.footprintMetres();
    }
}
