package dev.understory.runtime.pages;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.Map;

/**
 * Tells a shader where each page is, or else its nearest ancestor. Only pages near the eye can be wanted at a level, so
 * each level has a small window that wraps around, and the table's size does not depend on the world's.
 */
final class PageTable implements AutoCloseable {
    /** Also in shaders/pages/levels.glsl. */
    static final int SIDE = 64;

    final GpuTexture texture;
    private final int topLevel;

    PageTable(Gpu gpu, WorldShape shape) {
        topLevel = PageKey.root(shape).level();
        texture = GpuTexture.array(gpu, Format.RGBA8, SIDE, topLevel + 1, 1);
    }

    /** The page of a level, in the window around the eye's finest page, that has this place in the table. */
    static PageKey keyAt(PageKey eye, int level, int column, int row) {
        return new PageKey(level, unwrapped(column, eye.x() >> level), unwrapped(row, eye.z() >> level));
    }

    private static int unwrapped(int place, int middle) {
        int first = middle - SIDE / 2;
        return first + ((place - first) & (SIDE - 1));
    }

    /** {@code slots} must hold the root. */
    void write(PageKey eye, Map<PageKey, Integer> slots, Atlas atlas, int finestLevel) {
        int[][] levels = new int[topLevel + 1][SIDE * SIDE];
        slots.forEach((key, slot) -> {
            int entry = atlas.column(slot) | atlas.row(slot) << 8 | key.level() << 16 | 1 << 24;
            if (key.level() == topLevel) {
                Arrays.fill(levels[topLevel], entry);
            } else if (keyAt(eye, key.level(), key.x(), key.z()).equals(key)) {
                levels[key.level()][indexOf(key.x(), key.z())] = entry;
            }
        });
        for (int level = topLevel; level >= finestLevel; level--) {
            for (int at = 0; at < SIDE * SIDE; at++) {
                if (levels[level][at] == 0) {
                    int x = unwrapped(at % SIDE, eye.x() >> level);
                    int z = unwrapped(at / SIDE, eye.z() >> level);
                    levels[level][at] = levels[level + 1][indexOf(x >> 1, z >> 1)];
                }
            }
            texture.write(level, 0, levels[level]);
        }
    }

    private static int indexOf(int x, int z) {
        return (z & (SIDE - 1)) * SIDE + (x & (SIDE - 1));
    }

    @Override
    public void close() {
        texture.close();
    }
}
