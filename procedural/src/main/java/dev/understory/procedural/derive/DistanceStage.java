package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Layer;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds signed distances to the coast and to masks by jump flooding, on a coarser lattice of its own. */
record DistanceStage(HeightComposer heights) implements Stage {
    private static final double FARTHEST_METRES = 96;
    private static final double FINEST_CELL_METRES = 3.125;

    static boolean makes(Field field) {
        return field.kind() == Field.Kind.COAST || field.kind() == Field.Kind.DISTANCE;
    }

    private static int floodLevel(DerivationPlan plan, int level) {
        return plan.cellMetres(level) >= FINEST_CELL_METRES ? level : floodLevel(plan, level + 1);
    }

    /** Halving jumps that add up to the farthest distance, and one more of 1, which mends most of their errors. */
    private static int[] jumps(double cellMetres) {
        int longest = Integer.highestOneBit((int) Math.ceil(FARTHEST_METRES / cellMetres));
        return IntStream.concat(IntStream.iterate(longest, jump -> jump > 0, jump -> jump / 2), IntStream.of(1))
                .toArray();
    }

    /** The jumps, a cell to find the edge, and two for interpolating. */
    @Override
    public double authoredReachMetres(DerivationPlan plan, int level) {
        double cell = plan.cellMetres(floodLevel(plan, level));
        return plan.readsDistances ? (Arrays.stream(jumps(cell)).sum() + 3) * cell : 0;
    }

    @Override
    public void run(StageContext work, WorldRect area) {
        work.planes.fields.forEach((field, plane) -> {
            if (makes(field)) {
                flood(work, area, field, plane);
            }
        });
    }

    private void flood(StageContext work, WorldRect area, Field field, int plane) {
        int level = floodLevel(work.plan, work.tile.level());
        double cell = work.plan.cellMetres(level);
        Window lattice = Window.covering(
                        work.shape(), level, area.widened(authoredReachMetres(work.plan, work.tile.level())))
                .padded();
        // The values, then two sides of two words a sample that the jumps go back and forth between.
        GpuBuffer buffer = work.scratch.temporary.reserve(4L * 5 * lattice.count());
        boolean isCoast = field.kind() == Field.Kind.COAST;
        if (isCoast) {
            heights.compose(lattice, buffer, 0);
        } else {
            Layer mask = work.plan.world.layers().get(new LayerId(LayerId.Kind.MASK, field.name()));
            buffer.write(0, mask.read(work.shape(), lattice).orElseGet(() -> new float[lattice.count()]));
        }
        Function<String, Program> program = shader -> work.gpu
                .programs()
                .get(shader)
                .ints("lattice", lattice.x(), lattice.z(), lattice.columns(), lattice.rows())
                .floats("edgeAndOutside", isCoast ? work.shape().seaLevelMetres() : 0.5, isCoast ? 1 : -1);
        Use[] use = {Use.writes(2, buffer), Use.fetched(4, buffer, 1), Use.fetched(5, buffer, 2)};
        work.dispatch(program.apply("distance/seed.comp"), lattice.columns(), lattice.rows(), use);
        int side = 0;
        for (int jump : jumps(cell)) {
            Program flood =
                    program.apply("distance/jump.comp").ints("jump", jump).ints("side", side);
            work.dispatch(flood, lattice.columns(), lattice.rows(), use);
            side = 1 - side;
        }
        Program resample = program.apply("distance/resample.comp")
                .ints("side", side)
                .ints("plane", plane)
                .ints("levelsCoarser", level - work.tile.level())
                .floats("cellAndFarthest", cell, FARTHEST_METRES);
        work.dispatch(resample, work.samplesOf(area), use);
    }
}
