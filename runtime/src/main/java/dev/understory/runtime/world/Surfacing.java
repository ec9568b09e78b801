package dev.understory.runtime.world;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A splat map. What some ground is made of: up to four materials at each sample, and the decals that reach onto it.
 *
 * @param corner where the first sample lies
 * @param materials for each sample, four indices into the palette, a byte each, the strongest lowest
 * @param weights their shares in the same way, which add up to about 255
 * @param grades those of its biomes
 */
public record Surfacing(
        WorldPoint corner,
        double cellMetres,
        int columns,
        int[] materials,
        int[] weights,
        List<Decal> decals,
        List<GradeShare> grades) {

    /** A tile that is all of the palette's first material. */
    static Surfacing plain(TileKey key, int cells) {
        int[] weights = new int[(cells + 1) * (cells + 1)];
        Arrays.fill(weights, 255);
        WorldRect bounds = key.bounds();
        return new Surfacing(
                new WorldPoint(bounds.minX(), bounds.minZ()),
                TileKey.sideMetres(key.level()) / cells,
                cells + 1,
                new int[weights.length],
                weights,
                List.of(),
                List.of());
    }

    public Surfacing with(List<Decal> others) {
        return new Surfacing(corner, cellMetres, columns, materials, weights, others, grades);
    }

    /** The material underfoot: that of the topmost decal there, or else the strongest at the nearest sample. */
    public int materialAt(WorldPoint point) {
        int column = (int) Math.round((point.x() - corner.x()) / cellMetres);
        int row = (int) Math.round((point.z() - corner.z()) / cellMetres);
        return decalsAt(point)
                .max(Comparator.comparingInt(decal -> decal.style().topOrder()))
                .map(decal -> decal.style().material())
                .orElse(materials[row * columns + column] & 255);
    }

    /** The road that a point is on. At a crossing, the one whose middle is nearest. */
    public Optional<String> roadAt(WorldPoint point) {
        return decalsAt(point)
                .filter(decal -> decal.road() != null)
                .min(Comparator.comparingDouble(decal -> decal.distance(point)))
                .map(Decal::road);
    }

    private Stream<Decal> decalsAt(WorldPoint point) {
        return decals.stream().filter(decal -> decal.outside(point) <= 1e-6);
    }
}
