package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Words;
import java.util.List;
import java.util.function.Supplier;

/** In which blocks of samples each biome has any weight, so that its rules run only there. */
final class BiomeCoverage {
    /** The group size of shaders/derive/biomes.comp and ground.comp. */
    static final int BLOCK = 16;

    /** The group size of shaders/growth/bid.comp. */
    static final int CELL_BLOCK = 8;

    private final Window samples;
    private final List<Biome> biomes;
    private final Supplier<int[]> flags;
    private final int across;
    private final int down;

    /** {@code flags} gives a word for each block, row by row, and in it for each biome. Its first call may wait for the GPU. */
    BiomeCoverage(Window samples, List<Biome> biomes, Supplier<int[]> flags) {
        this.samples = samples;
        this.biomes = biomes;
        this.flags = flags;
        across = blocks(samples.columns());
        down = blocks(samples.rows());
    }

    static int blocks(int samples) {
        return (samples + BLOCK - 1) / BLOCK;
    }

    /** The corner, x then z, of each block of samples in which a biome is. */
    int[] sampleBlocks(Biome biome) {
        int index = biomes.indexOf(biome);
        Words corners = new Words();
        for (int block = 0; block < across * down; block++) {
            if (flags.get()[block * biomes.size() + index] != 0) {
                corners.ints(samples.x() + block % across * BLOCK, samples.z() + block / across * BLOCK);
            }
        }
        return corners.toArray();
    }

    /** The corner of each block of a grid's cells in which a biome may be. */
    int[] cellBlocks(Biome biome, CellGrid grid, double samplesPerCell) {
        int index = biomes.indexOf(biome);
        Words corners = new Words();
        for (int z = grid.z(); z < grid.z() + grid.rows(); z += CELL_BLOCK) {
            for (int x = grid.x(); x < grid.x() + grid.columns(); x += CELL_BLOCK) {
                if (isUnder(index, x * samplesPerCell, z * samplesPerCell, CELL_BLOCK * samplesPerCell)) {
                    corners.ints(x, z);
                }
            }
        }
        return corners.toArray();
    }

    private boolean isUnder(int biome, double west, double north, double side) {
        int lastX = Math.min(across - 1, (int) (west + side + 1 - samples.x()) / BLOCK);
        int lastZ = Math.min(down - 1, (int) (north + side + 1 - samples.z()) / BLOCK);
        for (int z = Math.max(0, (int) (north - samples.z()) / BLOCK); z <= lastZ; z++) {
            for (int x = Math.max(0, (int) (west - samples.x()) / BLOCK); x <= lastX; x++) {
                if (flags.get()[(z * across + x) * biomes.size() + biome] != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
