package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of the stages over one window: its planes, its growth grids, and what comes out. */
final class StageContext {
    /** What OpenGL guarantees for a storage buffer. */
    static final long MOST_PLANE_BYTES = 1 << 27;

    final Gpu gpu;
    final Scratch scratch;
    final DerivationPlan plan;
    final TileKey tile;
    final Window window;
    final PlaneLayout planes;

    /** Whether it skips the margins that exact results need. */
    final boolean isDraft;

    /** The pinned plants, as a given tile of its level holds them. */
    Function<TileKey, Instances> pinned = key -> Instances.NONE;

    private final HeightRange baseRange;
    private List<CellGrid> grids = List.of();
    private @Nullable BiomeCoverage presence;

    StageContext(
            Gpu gpu,
            Scratch scratch,
            DerivationPlan plan,
            HeightComposer heights,
            TileKey tile,
            Window window,
            boolean isDraft) {
        this.isDraft = isDraft;
        this.gpu = gpu;
        this.scratch = scratch;
        this.plan = plan;
        baseRange = heights.baseRange();
        this.tile = tile;

        this.window = window;
        planes = new PlaneLayout(plan, window, heights.hasFlow());
        long words = (long) planes.count() * window.count();
        if (4 * words > MOST_PLANE_BYTES) {
            throw new InputException("too many biomes and masks are painted within one tile: " + planes.count());
        }
        scratch.planes.reserve(4 * words).fill(0, words, 0);
        scratch.landforms.reserve(16L * window.count());
        planes.paint.forEach((plane, values) -> scratch.planes.write(firstWord(plane), values));
        writeUniforms();
    }

    WorldShape shape() {
        return plan.world.shape();
    }

    int firstWord(int plane) {
        return plane * window.count();
    }

    BiomeCoverage presence() {
        return Objects.requireNonNull(presence, "the biomes have not been shared out");
    }

    void setPresence(BiomeCoverage found) {
        presence = found;
    }

    /** How many of the grids, from the first, hold trees. */
    int treeTiers() {
        return (int) grids.stream().filter(grid -> grid.tier().holdsTrees()).count();
    }

    List<CellGrid> grids() {
        return grids;
    }

    void setGrids(List<CellGrid> newGrids) {
        grids = newGrids;
        writeUniforms();
    }

    static int ticks(double metres) {
        return (int) Math.floor(metres / Tier.TICK_METRES);
    }

    /** Lays out the block of shaders/derive/stage.glsl. */
    private void writeUniforms() {
        WorldShape shape = shape();
        Words words = new Words()
                .ints(window.x(), window.z(), window.columns(), window.rows())
                .ints(ticks(shape.widthMetres()), ticks(shape.depthMetres()))
                .ints(ticks(shape.cellMetres(tile.level())), tile.level())
                .floats(
                        shape.seaLevelMetres(),
                        Math.max(shape.seaLevelMetres(), baseRange.lowest()),
                        baseRange.highest())
                .ints(plan.world.shortSeed())
                .ints(ticks(tile.bounds().minX()), ticks(tile.bounds().minZ()), window.count(), planes.holes);
        grids.forEach(grid -> grid.writeTo(words));
        scratch.uniforms.set(words.toArray());
    }

    Window samplesOf(WorldRect area) {
        return Window.covering(shape(), tile.level(), area).intersection(window);
    }

    /** The program of a shader with rules in it, with the rules' numbers in place for the next dispatch. */
    Program withRules(String shader, RuleCode code) {
        scratch.ruleNumbers.set(code.numbers(planes::of));
        return gpu.programs().generated(shader, code.glsl()).ints("canopyTiers", treeTiers());
    }

    /** Runs a shader once for each of some samples. */
    void dispatch(Program program, Window samples, Use... more) {
        program.ints("area", samples.x(), samples.z(), samples.columns(), samples.rows());
        dispatch(program, samples.columns(), samples.rows(), more);
    }

    /** Runs one group of a shader for each block in a list of corners. */
    void dispatchBlocks(Program program, int[] corners, int groupSide, Use... more) {
        scratch.blocks.set(corners);
        dispatch(program, corners.length / 2 * groupSide, 1, more);
    }

    void dispatch(Program program, int columns, int rows, Use... more) {
        Stream<Use> shared = Stream.of(
                Use.writes(0, scratch.planes),
                Use.writes(1, scratch.kept),
                Use.fetched(1, scratch.planes, 1),
                Use.fetched(2, scratch.landforms),
                Use.fetched(3, scratch.kept, 1),
                Use.reads(6, scratch.blocks),
                Use.uniforms(4, scratch.uniforms),
                Use.uniforms(5, scratch.ruleNumbers),
                Use.uniforms(6, scratch.table));
        gpu.dispatch(
                program, columns, rows, Stream.concat(shared, Stream.of(more)).toArray(Use[]::new));
    }
}
