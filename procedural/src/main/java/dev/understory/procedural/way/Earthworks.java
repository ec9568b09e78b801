package dev.understory.procedural.way;

import dev.understory.procedural.layer.Lattice;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Spline terrain deformation. Runs the shaders that shape the ground for ways, and those that find how near each sample is to one. */
public final class Earthworks implements AutoCloseable {
    /** The group size of shaders/ways/stretches.glsl. */
    private static final int BLOCK = 8;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final double cellMetres;
    private final GpuBuffer indices;
    private final GpuBuffer blocks;
    private final GpuBuffer stretchWords;

    /** A buffer that holds the heights of a lattice's samples from {@code heightsWord} on. */
    public record Target(Lattice lattice, GpuBuffer buffer, int heightsWord) {}

    public Earthworks(Gpu gpu, WorldShape shape) {
        this.gpu = gpu;
        cellMetres = shape.cellMetres(0);
        indices = owner.own(new GpuBuffer(gpu));
        blocks = owner.own(new GpuBuffer(gpu));
        stretchWords = owner.own(new GpuBuffer(gpu));
    }

    /** Changes the heights in place. Water comes after the roads, so nothing dams it; only at a ford is a road made again. */
    public void shape(Network network, Target target) {
        Stream.of(Way.Road.class, Way.Lake.class, Way.River.class).forEach(kind -> run(network, kind, "", target, 0));
        WorldRect area = areaOf(target);
        List<Stretch> fords = network.all(Way.Road.class)
                .filter(laid -> laid.hasFords)
                .flatMap(laid -> laid.reaching(area))
                .filter(stretch -> stretch.depthMetres() > 0)
                .toList();
        if (!fords.isEmpty()) {
            dispatch(program("ford", target, 0), target, fords, Stretch::reach);
        }
    }

    /** Raises the values from {@code firstWord} on to 32 less the metres to the edge of the nearest way of a kind. */
    public void markNearness(Network network, Class<? extends Way.Kind> kind, Target target, int firstWord) {
        run(network, kind, "_near", target, firstWord);
    }

    private WorldRect areaOf(Target target) {
        int[] columns = target.lattice().columns();
        int[] rows = target.lattice().rows();
        return new WorldRect(
                columns[0] * cellMetres,
                rows[0] * cellMetres,
                columns[columns.length - 1] * cellMetres,
                rows[rows.length - 1] * cellMetres);
    }

    private Program program(String name, Target target, int firstWord) {
        return gpu.programs()
                .get("ways/" + name + ".comp")
                .ints(
                        "latticeSize",
                        target.lattice().columns().length,
                        target.lattice().rows().length)
                .ints("firstWords", target.heightsWord(), firstWord)
                .floats("cellMetres", cellMetres);
    }

    private void run(Network network, Class<? extends Way.Kind> kind, String suffix, Target target, int firstWord) {
        WorldRect area = areaOf(target);
        List<LaidWay> near =
                network.all(kind).filter(laid -> laid.reach.touches(area)).toList();
        if (near.isEmpty()) {
            return;
        }
        Program program = program(near.get(0).way.noun() + suffix, target, firstWord);
        if (kind != Way.Lake.class) {
            dispatch(
                    program,
                    target,
                    near.stream().flatMap(laid -> laid.reaching(area)).toList(),
                    Stretch::reach);
            return;
        }
        for (LaidWay lake : near) {
            // A sample is inside if the shore crosses an odd number of times to its east.
            dispatch(program, target, lake.stretches, stretch -> stretch.reach().union(westOf(stretch, lake)));
        }
    }

    private static WorldRect westOf(Stretch stretch, LaidWay lake) {
        WorldRect own = stretch.bounds();
        return new WorldRect(lake.reach.minX(), own.minZ(), own.maxX(), own.maxZ());
    }

    private void dispatch(
            Program program, Target target, List<Stretch> stretches, Function<Stretch, WorldRect> concerns) {
        Lattice lattice = target.lattice();
        int across = (lattice.columns().length + BLOCK - 1) / BLOCK;
        Map<Integer, Words> bins = new HashMap<>();
        Words described = new Words();
        for (int index = 0; index < stretches.size(); index++) {
            WorldRect area = concerns.apply(stretches.get(index));
            int west = countBelow(lattice.columns(), area.minX());
            int east = countBelow(lattice.columns(), area.maxX());
            int north = countBelow(lattice.rows(), area.minZ());
            int south = countBelow(lattice.rows(), area.maxZ());
            for (int z = north / BLOCK; north < south && z * BLOCK < south; z++) {
                for (int x = west / BLOCK; west < east && x * BLOCK < east; x++) {
                    bins.computeIfAbsent(z * across + x, unused -> new Words()).ints(index);
                }
            }
            describe(stretches.get(index), described);
        }
        Words lists = new Words().ints(lattice.columns()).ints(lattice.rows());
        Words corners = new Words();
        bins.forEach((block, list) -> {
            corners.ints(block % across * BLOCK, block / across * BLOCK, lists.size(), list.size());
            lists.ints(list.toArray());
        });
        if (!bins.isEmpty()) {
            gpu.dispatch(
                    program,
                    bins.size() * BLOCK,
                    1,
                    Use.writes(0, target.buffer()),
                    Use.fetched(4, indices.set(lists.toArray()), 1),
                    Use.fetched(5, blocks.set(corners.toArray())),
                    Use.fetched(0, stretchWords.set(described.toArray())));
        }
    }

    /** How many of some rising samples lie before a place. */
    private int countBelow(int[] samples, double metres) {
        int low = 0;
        int high = samples.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (samples[middle] * cellMetres < metres) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Places are rounded to what a float holds exactly, so two stretches that share an end agree on it. */
    private void describe(Stretch stretch, Words words) {
        int x = (int) (stretch.from().place().x() / cellMetres);
        int z = (int) (stretch.from().place().z() / cellMetres);
        words.ints(x, z).floats(stretch.depthMetres(), stretch.firmness());
        for (Stretch.End end : List.of(stretch.from(), stretch.to())) {
            words.floats(
                    Math.rint(end.place().x() * 256) / 256 - x * cellMetres,
                    Math.rint(end.place().z() * 256) / 256 - z * cellMetres,
                    end.halfWidthMetres(),
                    end.height());
        }
    }

    @Override
    public void close() {
        owner.close();
    }
}
