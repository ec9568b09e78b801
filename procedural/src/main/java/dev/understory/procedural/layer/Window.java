package dev.understory.procedural.layer;

import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;

/** A rectangle of samples on the lattice of one quadtree level. Sample (0, 0) is the world's corner. */
public record Window(int level, int x, int z, int columns, int rows) {
    /** The smallest window that holds every sample needed to interpolate anywhere in {@code area}. */
    public static Window covering(WorldShape shape, int level, WorldRect area) {
        double cell = shape.cellMetres(level);
        int x = (int) Math.floor(area.minX() / cell);
        int z = (int) Math.floor(area.minZ() / cell);
        int lastX = (int) Math.ceil(area.maxX() / cell);
        int lastZ = (int) Math.ceil(area.maxZ() / cell);
        return new Window(level, x, z, lastX - x + 1, lastZ - z + 1);
    }

    /** With up to three more columns to the east, so that a shader can take each row four samples at a time. */
    public Window padded() {
        return new Window(level, x, z, (columns + 3) / 4 * 4, rows);
    }

    public int lastX() {
        return x + columns - 1;
    }

    public int lastZ() {
        return z + rows - 1;
    }

    public int count() {
        return columns * rows;
    }

    /** The finest samples under its columns and rows. Beyond the world, those of its edge. */
    public Lattice lattice(WorldShape shape) {
        return new Lattice(finest(x, columns, shape.lastSampleX()), finest(z, rows, shape.lastSampleZ()));
    }

    /** From its first sample to its last. */
    public WorldRect bounds(WorldShape shape) {
        double cell = shape.cellMetres(level);
        return new WorldRect(x * cell, z * cell, lastX() * cell, lastZ() * cell);
    }

    public Window moved(int east, int south) {
        return new Window(level, x + east, z + south, columns, rows);
    }

    public Window widened(int samples) {
        return new Window(level, x - samples, z - samples, columns + 2 * samples, rows + 2 * samples);
    }

    private int[] finest(int first, int count, int last) {
        int[] samples = new int[count];
        Arrays.setAll(samples, i -> Math.max(0, Math.min(last, (first + i) << level)));
        return samples;
    }

    /** Copies the values of {@code part}, which lies within both windows, from one row-major array to another. */
    public static void copy(Window part, Window from, Object source, Window to, Object target) {
        for (int row = part.z; row < part.z + part.rows; row++) {
            System.arraycopy(source, from.indexOf(part.x, row), target, to.indexOf(part.x, row), part.columns);
        }
    }

    public int indexOf(int sampleX, int sampleZ) {
        return (sampleZ - z) * columns + sampleX - x;
    }

    /** The shared samples; a window with no columns or rows if there are none. */
    public Window intersection(Window other) {
        int west = Math.max(x, other.x);
        int north = Math.max(z, other.z);
        int east = Math.min(x + columns, other.x + other.columns);
        int south = Math.min(z + rows, other.z + other.rows);
        return new Window(level, west, north, Math.max(0, east - west), Math.max(0, south - north));
    }
}
