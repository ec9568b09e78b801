package dev.understory.runtime.render.resident;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/**
 * A tile's instances, sorted by size and then by place, in runs that one group of the culling shader takes. Most runs of a tile
 * are out of view or too far for what they hold, and are never dispatched.
 */
public record InstanceRuns(int[] words, List<Run> runs) {
    /** The size of a group of shaders/culling/cull.comp. */
    public static final int LENGTH = 256;

    private static final int PLACES_ACROSS = 16;
    private static final int SIZES = 3;
    private static final double TREE_RADIUS_METRES = 12;

    /** Its bounds hold the instances' feet. {@code radius} is that of its largest model, and {@code size} of its largest instance. */
    public record Run(int index, WorldRect area, HeightRange feet, double radius, double size) {}

    static InstanceRuns of(Tile tile, Instances props, Manifest manifest) {
        Instances given = tile.instances().plus(props);
        double side = TileKey.sideMetres(tile.key().level());
        int[] keys = new int[given.count()];
        int[] starts = new int[SIZES * PLACES_ACROSS * PLACES_ACROSS + 1];
        for (int index = 0; index < keys.length; index++) {
            double radius = radiusOf(manifest, given, index);
            int size = radius < 1.5 ? 0 : radius < 4 ? 1 : 2;
            keys[index] =
                    size * PLACES_ACROSS * PLACES_ACROSS + alongCurve(given.x(index) / side, given.z(index) / side);
            starts[keys[index] + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] words = new int[given.words().length];
        for (int index = 0; index < keys.length; index++) {
            System.arraycopy(
                    given.words(),
                    index * Instances.WORDS,
                    words,
                    starts[keys[index]]++ * Instances.WORDS,
                    Instances.WORDS);
        }
        Instances sorted = new Instances(words);
        return new InstanceRuns(
                words,
                IntStream.range(0, (keys.length + LENGTH - 1) / LENGTH)
                        .mapToObj(run -> measure(sorted, run, tile.key().bounds(), manifest))
                        .toList());
    }

    /** What decides how far it is drawn; see shaders/culling/cull.comp. */
    private static double radiusOf(Manifest manifest, Instances all, int index) {
        Manifest.ModelEntry model = manifest.models().get(all.model(index));
        double scaled = model.extent().sphereRadius() * all.scale(index);
        if (all.layer(index) == Instances.PLACED) {
            return Math.max(4, 2 * scaled);
        }
        if (model.detail() == null) {
            return model.extent().sphereRadius();
        }
        return model.hasLeaves() && scaled > 2 ? Math.max(scaled, TREE_RADIUS_METRES) : scaled;
    }

    /** Morton's order, which keeps neighbours together. */
    private static int alongCurve(double across, double down) {
        int column = Math.max(0, Math.min(PLACES_ACROSS - 1, (int) (across * PLACES_ACROSS)));
        int row = Math.max(0, Math.min(PLACES_ACROSS - 1, (int) (down * PLACES_ACROSS)));
        int place = 0;
        for (int bit = 1; bit < PLACES_ACROSS; bit *= 2) {
            place += ((column & bit) + 2 * (row & bit)) * bit;
        }
        return place;
    }

    private static Run measure(Instances sorted, int run, WorldRect tile, Manifest manifest) {
        Vector3f least = new Vector3f(Float.POSITIVE_INFINITY);
        Vector3f most = new Vector3f(Float.NEGATIVE_INFINITY);
        Vector3f foot = new Vector3f();
        double radius = 0;
        double size = 0;
        for (int index = run * LENGTH; index < Math.min(sorted.count(), (run + 1) * LENGTH); index++) {
            least.min(foot.set(sorted.x(index), sorted.y(index), sorted.z(index)));
            most.max(foot);
            Extent extent = manifest.models().get(sorted.model(index)).extent();
            radius = Math.max(radius, radiusOf(manifest, sorted, index));
            size = Math.max(size, (extent.sphereRadius() + Math.abs(extent.centreY())) * sorted.scale(index));
        }
        return new Run(
                run,
                new WorldRect(least.x, least.z, most.x, most.z).moved(tile.minX(), tile.minZ()),
                new HeightRange(least.y, most.y),
                radius,
                size);
    }
}
