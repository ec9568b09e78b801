package dev.understory.procedural.way;

import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The ground and the water around two places, copied so that a route can be sought on any thread. */
public final class RouteMap {
    private static final int MOST_SAMPLES_ACROSS = 1000;

    /** A road keeps this far above the sea. */
    private static final double DRY_METRES = 0.6;

    final WorldRect area;
    private final HeightGrid grid;
    private final Network network;
    private final double seaLevel;

    /** For each sample: 0 if nobody has asked, 1 if dry, 2 if wet. */
    private final byte[] wetness;

    /** {@code ungraded} gives, for each of some z, a row of heights at some x. */
    public RouteMap(
            WorldShape shape, WorldRect wanted, Network network, BiFunction<double[], double[], float[][]> ungraded) {
        this.network = network;
        seaLevel = shape.seaLevelMetres();
        area = wanted.intersection(shape.bounds());
        double[] xs = places(area.minX(), area.maxX());
        double[] zs = places(area.minZ(), area.maxZ());
        float[][] rows = ungraded.apply(xs, zs);
        float[] heights = new float[xs.length * zs.length];
        IntStream.range(0, zs.length)
                .forEach(row -> System.arraycopy(rows[row], 0, heights, row * xs.length, xs.length));
        grid = new HeightGrid(xs.length, zs.length, xs[1] - xs[0], zs[1] - zs[0], heights);
        wetness = new byte[heights.length];
    }

    private static double[] places(double from, double to) {
        int steps = (int) Math.max(1, Math.min(MOST_SAMPLES_ACROSS, (to - from) / 2));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> Math.min(to, from + (to - from) * step / steps))
                .toArray();
    }

    double heightAt(WorldPoint place) {
        return grid.bilinear(place.x() - area.minX(), place.z() - area.minZ());
    }

    /** Whether a place is in the sea, or within {@code marginMetres} of a river or a lake. The margin must always be the same. */
    boolean isWet(WorldPoint place, double marginMetres) {
        int column = (int) Math.round((place.x() - area.minX()) / grid.cellX());
        int row = (int) Math.round((place.z() - area.minZ()) / grid.cellZ());
        int at = row * grid.columns() + column;
        if (wetness[at] == 0) {
            WorldPoint sample = new WorldPoint(area.minX() + column * grid.cellX(), area.minZ() + row * grid.cellZ());
            double height = grid.heights()[at];
            double margin = marginMetres + 0.7 * Math.max(grid.cellX(), grid.cellZ());
            boolean isWet = height < seaLevel + DRY_METRES
                    || network.ways.stream().anyMatch(laid -> floods(laid, sample, height, margin));
            wetness[at] = (byte) (isWet ? 2 : 1);
        }
        return wetness[at] == 2;
    }

    private static boolean floods(LaidWay laid, WorldPoint place, double height, double marginMetres) {
        if (laid.water == null || !laid.reach.contains(place.x(), place.z())) {
            return false;
        }
        if (laid.way.kind() instanceof Way.Lake lake
                && lake.depthMetres() == 0
                && height > lake.levelMetres() + DRY_METRES) {
            return false;
        }
        return laid.under(place, 0).isPresent()
                || laid.reaching(WorldRect.around(place, 0)).anyMatch(stretch -> stretch.outside(place) < marginMetres);
    }
}
