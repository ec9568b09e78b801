package dev.understory.procedural.derive;

import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.List;

/** The plants of one run of the stages, on their way from the GPU. */
final class PlantDownload {
    /** The bits of a kept spot that say there is a plant to draw; see shaders/growth/cells.glsl. */
    private static final int FOOTPRINT_BITS = 0xFFF << 16;

    private final StageContext work;
    private final List<CellGrid> grids;
    private final Download<int[]> kept;
    private final Download<int[]> plants;

    PlantDownload(StageContext work) {
        this.work = work;
        grids = work.tile.level() > GrowthStage.LAST_LEVEL_WITH_INSTANCES ? List.of() : work.grids();
        int cells = grids.isEmpty() ? 0 : GrowthStage.cellCount(work);
        kept = work.scratch.kept.downloadInts(0, cells);
        plants = work.scratch.plants.downloadInts(0, cells * Instances.WORDS);
    }

    /** Those that were kept in an area that is relative to a tile's corner, in the order of their cells. */
    Instances in(TileKey tile, WorldRect inTile) {
        int[] spots = kept.get();
        Instances all = new Instances(plants.get());
        // Places are whole ticks, so moving them from one tile's corner to another's is exact.
        float east = (float) (work.tile.bounds().minX() - tile.bounds().minX());
        float south = (float) (work.tile.bounds().minZ() - tile.bounds().minZ());
        WorldRect area = inTile.moved(tile.bounds().minX(), tile.bounds().minZ());
        int[] cells = new int
                [grids.stream().mapToInt(grid -> grid.within(area).count()).sum()];
        int count = 0;
        for (CellGrid grid : grids) {
            CellGrid part = grid.within(area);
            for (int row = 0; row < part.rows(); row++) {
                int first = grid.indexOf(part.x(), part.z() + row);
                for (int cell = first; cell < first + part.columns(); cell++) {
                    cells[count] = cell;
                    boolean isKept = (spots[cell] & FOOTPRINT_BITS) != 0;
                    // With no branch, since whether a cell has a plant cannot be predicted.
                    count += Boolean.compare(isKept, false)
                            & Boolean.compare(inTile.contains(all.x(cell) + east, all.z(cell) + south), false);
                }
            }
        }
        int[] words = new int[count * Instances.WORDS];
        for (int index = 0; index < count; index++) {
            int at = index * Instances.WORDS;
            System.arraycopy(all.words(), cells[index] * Instances.WORDS, words, at, Instances.WORDS);
            words[at] = Float.floatToRawIntBits(all.x(cells[index]) + east);
            words[at + 2] = Float.floatToRawIntBits(all.z(cells[index]) + south);
        }
        return new Instances(words).plus(work.pinned.apply(tile).within(inTile));
    }
}
