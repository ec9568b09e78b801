package dev.understory.runtime.land;

import dev.understory.runtime.world.WorldRect;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A square of the world in which solids are gathered and grids are made. */
public record ChunkKey(int x, int z) {
    public static final double METRES = 16;

    public static ChunkKey holding(double x, double z) {
        return new ChunkKey((int) Math.floor(x / METRES), (int) Math.floor(z / METRES));
    }

    public WorldRect bounds() {
        return new WorldRect(x * METRES, z * METRES, (x + 1) * METRES, (z + 1) * METRES);
    }

    /** The square of chunks about it, row by row. */
    public Stream<ChunkKey> around(int radius) {
        int side = 2 * radius + 1;
        return IntStream.range(0, side * side)
                .mapToObj(index -> new ChunkKey(x - radius + index % side, z - radius + index / side));
    }

    @Override
    public int hashCode() {
        return x * 92_821 + z;
    }
}
