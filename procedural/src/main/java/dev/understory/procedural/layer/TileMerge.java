package dev.understory.procedural.layer;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two people's changes to one tile of a layer, merged sample by sample.
 *
 * @param overlap where both changed the same samples differently, in metres from the tile's corner. There it has ours.
 */
public record TileMerge(TileFile merged, Optional<WorldRect> overlap) {
    /** A smaller change, a millimetre of height, is only the faint rim of a brush, and is added to the other's. */
    private static final float FAINT = 0.001f;

    public static TileMerge of(TileFile base, TileFile ours, TileFile theirs) {
        List<Integer> sizes = Stream.of(base, ours, theirs)
                .filter(file -> !file.blocks().isEmpty())
                .map(TileFile::cellsPerTile)
                .distinct()
                .toList();
        if (sizes.size() > 1) {
            throw new InputException("its versions have different numbers of cells per tile");
        }
        TileFile merged = TileFile.empty(sizes.isEmpty() ? ours.cellsPerTile() : sizes.get(0));
        double cell = WorldShape.TILE_METRES / (double) merged.cellsPerTile();
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics zs = new DoubleSummaryStatistics();
        for (int index = 0; index < merged.side() * merged.side(); index++) {
            float[] old = base.block(index);
            float[] other = theirs.block(index);
            float[] block = ours.block(index).clone();
            for (int at = 0; at < block.length; at++) {
                if (block[at] == old[at]) {
                    block[at] = other[at];
                } else if (other[at] != block[at]
                        && Math.min(Math.abs(other[at] - old[at]), Math.abs(block[at] - old[at])) < FAINT) {
                    block[at] += other[at] - old[at];
                } else if (other[at] != block[at]) {
                    xs.accept(cell * (index % merged.side() * BlockKey.SIDE + at % BlockKey.SIDE));
                    zs.accept(cell
                            * (Math.floorDiv(index, merged.side()) * BlockKey.SIDE + Math.floorDiv(at, BlockKey.SIDE)));
                }
            }
            if (!Arrays.equals(block, TileFile.ZEROS)) {
                merged.blocks().put(index, block);
            }
        }
        return new TileMerge(
                merged,
                xs.getCount() == 0
                        ? Optional.empty()
                        : Optional.of(new WorldRect(xs.getMin(), zs.getMin(), xs.getMax(), zs.getMax())));
    }
}
