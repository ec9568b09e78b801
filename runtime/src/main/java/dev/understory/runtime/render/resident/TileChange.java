package dev.understory.runtime.render.resident;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Where a tile casts other shadows than it did.
 *
 * @param area where its ground, plants or props differ
 * @param least a corner of a box in the world that holds those with their crowns
 * @param isBounded false for a tile that is new. It has no box, and all that sees it is outdated.
 */
public record TileChange(Tile tile, WorldRect area, Vector3dc least, Vector3dc most, boolean isBounded) {
    /** Plants are compared in this many squares a side. */
    private static final int SQUARES = 16;
    /** The coarsest mesh that reads a tile, once morphed, has quads of this many of its cells. */
    private static final int QUAD_CELLS = 8;

    public static TileChange unbounded(Tile tile) {
        return new TileChange(tile, tile.key().bounds(), new Vector3d(), new Vector3d(), false);
    }

    /** None if only its colours have changed. */
    static Optional<TileChange> between(ResidentTiles.Slot was, ResidentTiles.Slot now, Manifest models) {
        Tile before = was.tile();
        Tile after = now.tile();
        Plants old = Plants.of(was, models);
        Plants fresh = Plants.of(now, models);
        WorldRect bounds = after.key().bounds();
        double side = TileKey.sideMetres(after.key().level());
        int samples = (int) Math.sqrt(after.heights().length);
        double cell = side / (samples - 1);
        Stream<WorldRect> ground = IntStream.range(0, samples)
                .mapToObj(row -> changedIn(before, after, row, samples, cell))
                .flatMap(Optional::stream);
        Stream<WorldRect> growth = IntStream.range(0, SQUARES * SQUARES)
                .filter(square -> old.sums[square] != fresh.sums[square])
                .mapToObj(square -> new WorldRect(0, 0, side / SQUARES, side / SQUARES)
                        .moved(side / SQUARES * (square % SQUARES), side / SQUARES * Math.floorDiv(square, SQUARES)));
        // Far trees are widened to stand for those that are left out.
        double reach = Math.max(old.reachMetres, fresh.reachMetres)
                * (1 + 0.5 * after.key().level());
        return Stream.concat(ground, growth).reduce(WorldRect::union).map(inTile -> {
            WorldRect area = inTile.moved(bounds.minX(), bounds.minZ()).widened(QUAD_CELLS * cell);
            HeightRange heights = before.rangeIn(area).union(after.rangeIn(area));
            return new TileChange(
                    after,
                    area,
                    new Vector3d(area.minX(), heights.lowest(), area.minZ()).sub(reach, reach, reach),
                    new Vector3d(area.maxX(), heights.highest(), area.maxZ()).add(reach, reach, reach),
                    true);
        });
    }

    /** The relief counts since it holds the holes. */
    private static Optional<WorldRect> changedIn(Tile before, Tile after, int row, int samples, double cell) {
        int from = row * samples;
        int to = from + samples;
        if (Arrays.equals(before.heights(), from, to, after.heights(), from, to)
                && Arrays.equals(before.relief(), from, to, after.relief(), from, to)) {
            return Optional.empty();
        }
        IntSummaryStatistics changed = IntStream.range(from, to)
                .filter(at -> Float.compare(before.heights()[at], after.heights()[at]) != 0
                        || before.relief()[at] != after.relief()[at])
                .summaryStatistics();
        return Optional.of(new WorldRect(
                (changed.getMin() - from) * cell, row * cell, (changed.getMax() - from) * cell, row * cell));
    }

    /** For each square the sum of its plants' hashes, which does not depend on their order, and how far the largest reaches. */
    private record Plants(long[] sums, double reachMetres) {
        static Plants of(ResidentTiles.Slot slot, Manifest models) {
            Instances plants = slot.all();
            double perMetre = SQUARES / TileKey.sideMetres(slot.tile().key().level());
            long[] sums = new long[SQUARES * SQUARES];
            double reach = 0;
            for (int index = 0; index < plants.count(); index++) {
                long hash = 0;
                for (int word = 0; word < Instances.WORDS; word++) {
                    hash = Long.rotateLeft(hash + plants.words()[index * Instances.WORDS + word], 29)
                            * 0x9E3779B97F4A7C15L;
                }
                sums[squareAt(plants.z(index) * perMetre) * SQUARES + squareAt(plants.x(index) * perMetre)] += hash;
                Extent extent = models.models().get(plants.model(index)).extent();
                reach = Math.max(
                        reach, plants.scale(index) * (extent.centreY() + extent.halfHeight() + extent.radius()));
            }
            return new Plants(sums, reach);
        }

        private static int squareAt(double squares) {
            return Math.max(0, Math.min(SQUARES - 1, (int) squares));
        }
    }
}
