package dev.understory.runtime.probes;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The world as probes see it: a map of the ground, with one slab of leaves over each cell. It is made from tiles of one level,
 * so it does not depend on where the eye is.
 */
public final class ProbeScene implements AutoCloseable {
    /** In blocks about the eye's. */
    private static final int RADIUS = ProbeField.RADIUS + 1;

    private static final int BLOCK_CELLS = 16;
    private static final int WINDOW_BLOCKS = 2 * RADIUS + 1;
    private static final int WINDOW_CELLS = WINDOW_BLOCKS * BLOCK_CELLS;
    private static final double CELL_METRES = ProbeBlock.METRES / BLOCK_CELLS;
    private static final double WIDEST_CROWN_METRES = 12;

    /** A tile, its layer in the bound maps, and its instances on the GPU. {@code version} differs when those do. */
    public record Source(Tile tile, int layer, GpuBuffer instances, Object version, int count) {}

    final GpuTexture map;
    final GpuTexture ground;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final GpuBuffer sums;
    private final GpuBuffer changed;
    private List<Source> sources = List.of();
    private @Nullable ProbeBlock middle;

    /** For each block around a middle, whether an update has changed it. */
    private record Changes(ProbeBlock middle, Download<int[]> flags) {}

    private final Deque<Changes> unread = new ArrayDeque<>();

    public ProbeScene(Gpu gpu) {
        this.gpu = gpu;
        int side = ProbeBlock.IN_MAP * BLOCK_CELLS;
        map = owner.own(GpuTexture.plane(gpu, Format.RGBA32UI, side, side, 1).cleared());
        ground = owner.own(GpuTexture.plane(gpu, Format.R32F, side, side, 1)
                .smooth()
                .repeating()
                .cleared());
        sums = owner.own(new GpuBuffer(gpu).reserve(12L * WINDOW_CELLS * WINDOW_CELLS));
        changed = owner.own(new GpuBuffer(gpu).reserve(4L * WINDOW_BLOCKS * WINDOW_BLOCKS));
    }

    /** The tiles that it is made from, row by row. Level 1 holds every tree and bush, and is resident far enough out. */
    public static List<TileKey> tilesFor(WorldShape shape, ProbeBlock middle) {
        WorldPoint centre =
                new WorldPoint((middle.x() + 0.5) * ProbeBlock.METRES, (middle.z() + 0.5) * ProbeBlock.METRES);
        WorldRect window = WorldRect.around(centre, (RADIUS + 0.5) * ProbeBlock.METRES + WIDEST_CROWN_METRES);
        WorldRect inWorld = WorldRect.between(
                shape.nearest(new WorldPoint(window.minX(), window.minZ())),
                shape.nearest(new WorldPoint(window.maxX(), window.maxZ())));
        return shape.tilesIn(Math.min(1, shape.rootLevel()), inWorld.widened(0.01));
    }

    /** Has the next {@link #follow} find everything changed. */
    public void forget() {
        middle = null;
        map.cleared();
    }

    /** Brings the map up to date, and returns the blocks in which that changed it. The tiles' maps and the models' extents must be bound. */
    public List<ProbeBlock> follow(WorldShape shape, ProbeBlock wanted, List<Source> latest) {
        return follow(shape, wanted, latest, true);
    }

    /** Unless it {@code waits}, it tells of the changes in a later call. */
    @Internal
    public List<ProbeBlock> follow(WorldShape shape, ProbeBlock wanted, List<Source> latest, boolean waits) {
        List<ProbeBlock> blocks = takeChanges(false);
        if (!wanted.equals(middle) || !latest.equals(sources)) {
            update(shape, wanted, latest);
        }
        if (waits) {
            blocks.addAll(takeChanges(true));
        }
        return blocks;
    }

    private List<ProbeBlock> takeChanges(boolean waits) {
        List<ProbeBlock> blocks = new ArrayList<>();
        while (!unread.isEmpty() && (waits || unread.getFirst().flags.isReady())) {
            Changes changes = unread.removeFirst();
            int[] flags = changes.flags.get();
            IntStream.range(0, flags.length)
                    .filter(index -> flags[index] != 0)
                    .mapToObj(index -> new ProbeBlock(
                            changes.middle.x() - RADIUS + index % WINDOW_BLOCKS,
                            changes.middle.z() - RADIUS + index / WINDOW_BLOCKS))
                    .forEach(blocks::add);
        }
        return blocks;
    }

    private void update(WorldShape shape, ProbeBlock wanted, List<Source> latest) {
        middle = wanted;
        sources = latest;
        int west = (wanted.x() - RADIUS) * BLOCK_CELLS;
        int north = (wanted.z() - RADIUS) * BLOCK_CELLS;
        TileKey first = latest.get(0).tile.key();
        int tileCells = (int) (TileKey.sideMetres(first.level()) / CELL_METRES);
        double[] layers = new double[16];
        sums.fill(0, 3L * WINDOW_CELLS * WINDOW_CELLS, 0);
        for (Source source : latest) {
            TileKey key = source.tile.key();
            layers[4 * (key.z() - first.z()) + key.x() - first.x()] = source.layer;
            splat(source, key.x() * tileCells - west, key.z() * tileCells - north);
        }
        changed.fill(0, (long) WINDOW_BLOCKS * WINDOW_BLOCKS, 0);
        Program program = gpu.programs()
                .get("probes/scene.comp")
                .ints("firstCell", west, north)
                .ints("lastCell", (int) (Math.nextDown(shape.widthMetres()) / CELL_METRES), (int)
                        (Math.nextDown(shape.depthMetres()) / CELL_METRES))
                .ints("tiling", first.x(), first.z(), tileCells, shape.cellsPerTile() / tileCells)
                .floats("tileLayers", layers);
        gpu.dispatch(
                program,
                WINDOW_CELLS,
                WINDOW_CELLS,
                Use.reads(0, sums),
                Use.writes(1, changed),
                Use.changesImage(0, map),
                Use.writesImage(1, ground));
        unread.add(new Changes(wanted, changed.downloadInts(0, WINDOW_BLOCKS * WINDOW_BLOCKS)));
    }

    private void splat(Source source, int cornerX, int cornerZ) {
        int count = source.count;
        if (count > 0) {
            Program program = gpu.programs()
                    .get("probes/splat.comp")
                    .ints("tileInstances", count, 0)
                    .ints("cornerAndSide", cornerX, cornerZ, WINDOW_CELLS);
            gpu.dispatch(program, count, 1, Use.writes(0, sums), Use.reads(3, source.instances));
        }
    }

    @Override
    public void close() {
        owner.close();
    }
}
