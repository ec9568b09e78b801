package dev.understory.runtime.world;

import dev.understory.runtime.api.Internal;
import java.util.List;

/**
 * What lives on one of the finest tiles.
 *
 * @param biomes the strongest in each of its {@link #SIDE} × {@link #SIDE} squares, row by row; or none
 */
@Internal
public record Habitat(List<String> biomes, List<Herd> herds) {
    public static final int SIDE = 8;
    public static final Habitat NONE = new Habitat(List.of(), List.of());

    /** Some animals that keep together. {@code characters} has one for each. */
    public record Herd(String id, WorldPoint home, boolean flies, List<String> characters) {}

    /** The middle of a square. */
    public static WorldPoint placeOf(TileKey key, int square) {
        double metres = WorldShape.TILE_METRES / (double) SIDE;
        return new WorldPoint(key.bounds().minX(), key.bounds().minZ())
                .moved((square % SIDE + 0.5) * metres, (Math.floorDiv(square, SIDE) + 0.5) * metres);
    }
}
