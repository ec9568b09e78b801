package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Tier;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldRect;

/** The growth cells of one tier that a window needs, and where they start in the buffers that all tiers share. */
record CellGrid(Tier tier, int thinning, int x, int z, int columns, int rows, int firstCell) {
    static CellGrid covering(Tier tier, int level, WorldRect area, int firstCell) {
        double side = sideMetres(tier, level);
        int x = (int) Math.floor(area.minX() / side);
        int z = (int) Math.floor(area.minZ() / side);
        int columns = (int) Math.floor(area.maxX() / side) - x + 1;
        int rows = (int) Math.floor(area.maxZ() / side) - z + 1;
        return new CellGrid(tier, tier.thinning(level), x, z, columns, rows, firstCell);
    }

    static double sideMetres(Tier tier, int level) {
        return tier.cellMetres() * (1 << tier.thinning(level));
    }

    /** The part whose plants may stand in an area. Its cells keep their places in this grid. */
    CellGrid within(WorldRect area) {
        double side = tier.cellMetres() * (1 << thinning);
        int west = Math.max(x, (int) Math.floor(area.minX() / side));
        int north = Math.max(z, (int) Math.floor(area.minZ() / side));
        int east = Math.min(x + columns - 1, (int) Math.floor(area.maxX() / side));
        int south = Math.min(z + rows - 1, (int) Math.floor(area.maxZ() / side));
        return new CellGrid(
                tier, thinning, west, north, Math.max(0, east - west + 1), Math.max(0, south - north + 1), firstCell);
    }

    /** Of a cell, in the buffers. */
    int indexOf(int cellX, int cellZ) {
        return firstCell + (cellZ - z) * columns + cellX - x;
    }

    int count() {
        return columns * rows;
    }

    int endCell() {
        return firstCell + count();
    }

    /** Appends the struct of shaders/derive/stage.glsl. */
    void writeTo(Words words) {
        words.ints(x, z, columns, rows, firstCell, tier.sizeShift(), thinning, tier.lastWholeLevel());
    }
}
