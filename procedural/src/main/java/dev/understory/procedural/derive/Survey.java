package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.layer.Lattice;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.way.Network;
import dev.understory.procedural.way.Route;
import dev.understory.procedural.way.RouteMap;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A bulk height sampler. Samples a world on any grid of places, a strip at a time, without making tiles. */
public final class Survey {
    private static final int MOST_SAMPLES_ACROSS = 1024;

    private static final int PLACES_AT_ONCE = 48;

    private final Gpu gpu;
    private final GradedHeights heights;
    private final Pipeline pipeline;
    private final DerivationPlan plan;

    Survey(Gpu gpu, GradedHeights heights, Pipeline pipeline, DerivationPlan plan) {
        this.gpu = gpu;
        this.heights = heights;
        this.pipeline = pipeline;
        this.plan = plan;
    }

    /** The biomes that can have weight somewhere. */
    public List<String> biomes() {
        return plan.biomes.stream().map(Biome::id).toList();
    }

    /** For each z a row of the heights that a probe gives. The places rise, and lie in the world. */
    public float[][] heights(double[] xs, double[] zs) {
        return heights(plan.network, xs, zs);
    }

    /** The heights that places in the world have with no way on them. Places that follow each other should lie close. */
    public double[] ungraded(List<WorldPoint> places) {
        return heightsAt(Network.EMPTY, places);
    }

    /** The same with the ways, which is what a probe gives. A place outside the world gets its edge's. */
    public double[] graded(List<WorldPoint> places) {
        return heightsAt(
                plan.network, places.stream().map(plan.world.shape()::nearest).toList());
    }

    private double[] heightsAt(Network network, List<WorldPoint> places) {
        double[] found = new double[places.size()];
        List<Runnable> reads = new ArrayList<>();
        for (int first = 0; first < found.length; first += PLACES_AT_ONCE) {
            int start = first;
            List<WorldPoint> some = places.subList(first, Math.min(found.length, first + PLACES_AT_ONCE));
            double[] xs = some.stream().mapToDouble(WorldPoint::x).sorted().toArray();
            double[] zs = some.stream().mapToDouble(WorldPoint::z).sorted().toArray();
            Supplier<float[][]> sampled = startToSample(network, xs, zs);
            reads.add(() -> {
                float[][] rows = sampled.get();
                for (int index = 0; index < some.size(); index++) {
                    WorldPoint place = some.get(index);
                    found[start + index] = rows[Arrays.binarySearch(zs, place.z())][Arrays.binarySearch(xs, place.x())];
                }
            });
        }
        reads.forEach(Runnable::run);
        return found;
    }

    public RouteMap mapFor(Route route) {
        WorldShape shape = plan.world.shape();
        double[] ends = ungraded(List.of(shape.require(route.from()), shape.require(route.to())));
        return new RouteMap(
                shape, route.area(ends[1] - ends[0]), plan.network, (xs, zs) -> heights(Network.EMPTY, xs, zs));
    }

    private float[][] heights(Network network, double[] xs, double[] zs) {
        return startToSample(network, xs, zs).get();
    }

    private Supplier<float[][]> startToSample(Network network, double[] xs, double[] zs) {
        WorldShape shape = plan.world.shape();
        double cell = shape.cellMetres(0);
        Lattice lattice =
                new Lattice(samplesAround(xs, cell, shape.lastSampleX()), samplesAround(zs, cell, shape.lastSampleZ()));
        try (GpuBuffer buffer = new GpuBuffer(gpu).reserve(4L * lattice.count())) {
            heights.compose(network, lattice, buffer, 0);
            Download<float[]> samples = buffer.downloadFloats(0, lattice.count());
            return () -> interpolate(lattice, samples.get(), xs, zs);
        }
    }

    private float[][] interpolate(Lattice lattice, float[] samples, double[] xs, double[] zs) {
        double cell = plan.cellMetres(0);
        HeightGrid found = new HeightGrid(lattice.columns().length, lattice.rows().length, 1, 1, samples);
        double[] across = positionsIn(lattice.columns(), xs, cell);
        double[] down = positionsIn(lattice.rows(), zs, cell);
        float[][] rows = new float[zs.length][xs.length];
        for (int row = 0; row < zs.length; row++) {
            for (int column = 0; column < xs.length; column++) {
                rows[row][column] = (float) found.bilinear(across[column], down[row]);
            }
        }
        return rows;
    }

    /** The finest samples on both sides of each place, with the last repeated up to a multiple of four. */
    private static int[] samplesAround(double[] places, double cell, int last) {
        int[] samples = Arrays.stream(places)
                .mapToInt(place -> Math.min((int) (place / cell), last - 1))
                .flatMap(before -> IntStream.of(before, before + 1))
                .distinct()
                .toArray();
        return IntStream.range(0, (samples.length + 3) / 4 * 4)
                .map(i -> samples[Math.min(i, samples.length - 1)])
                .toArray();
    }

    private static double[] positionsIn(int[] samples, double[] places, double cell) {
        int last = samples[samples.length - 1];
        return Arrays.stream(places)
                .map(place -> {
                    int before = Math.min((int) (place / cell), last - 1);
                    return Arrays.binarySearch(samples, before) + place / cell - before;
                })
                .toArray();
    }

    /** For each of {@link #biomes}, for each z, a row of its weights from 0 to 255, as the tiles of a level have them. */
    public byte[][][] biomeWeights(int level, double[] xs, double[] zs) {
        byte[][][] weights = new byte[plan.biomes.size()][zs.length][xs.length];
        double cell = plan.cellMetres(level);
        int first = 0;
        while (first < xs.length) {
            int end = first + 1;
            while (end < xs.length && xs[end] - xs[first] < MOST_SAMPLES_ACROSS * cell) {
                end++;
            }
            WorldRect area = new WorldRect(xs[first], zs[0], xs[end - 1], zs[zs.length - 1]);
            StageContext work = pipeline.run(
                    plan, plan.world.shape().tileAt(level, xs[first], zs[0]), area, Pipeline.Through.BIOMES);
            Window window = work.window;
            for (Biome biome : work.planes.biomes) {
                float[] plane =
                        work.scratch.planes.readFloats(work.firstWord(work.planes.ofBiome(biome.id())), window.count());
                HeightGrid grid = new HeightGrid(window.columns(), window.rows(), 1, 1, plane);
                byte[][] rows = weights[plan.biomes.indexOf(biome)];
                for (int row = 0; row < zs.length; row++) {
                    for (int column = first; column < end; column++) {
                        double weight = grid.bilinear(xs[column] / cell - window.x(), zs[row] / cell - window.z());
                        rows[row][column] = (byte) Math.round(255 * Math.min(1, weight));
                    }
                }
            }
            first = end;
        }
        return weights;
    }
}
