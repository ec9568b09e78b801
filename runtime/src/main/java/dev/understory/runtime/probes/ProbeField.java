package dev.understory.runtime.probes;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldPoint;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Three layers of light probes above the ground around the eye. Each keeps how much sky it sees and what bounces light to it,
 * which only an edit changes, and is relit from that when the hour or the weather does.
 */
public final class ProbeField implements AutoCloseable {
    public static final int LAYERS = 3;

    /** In blocks about the eye's. */
    static final int RADIUS = 4;

    private static final int BLOCK_SIDE = 8;
    private static final int BLOCK_PROBES = BLOCK_SIDE * BLOCK_SIDE * LAYERS;
    private static final int SIDE = ProbeBlock.IN_MAP * BLOCK_SIDE;
    private static final int TRANSFER_WORDS = 20;

    /** A relighting is spread over this many frames, each of which takes one probe of every square of four. */
    private static final int TURNS = 4;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final ProbeScene scene;
    private final int rays;
    private final GpuBuffer transfers;
    private final GpuTexture upper;
    private final GpuTexture lower;
    private final GpuBuffer window;

    /** The blocks that have been traced where they now lie, and those of them that no edit has reached since. */
    private final Set<ProbeBlock> known = new HashSet<>();

    private final Set<ProbeBlock> current = new HashSet<>();
    private final long[] lightOfTurn = new long[TURNS];
    private int turn;
    private long traced;
    private long relit;
    private int pending;

    public ProbeField(Gpu gpu, ProbeScene scene, int rays) {
        this.gpu = gpu;
        this.scene = scene;
        this.rays = rays;
        transfers = owner.own(new GpuBuffer(gpu).set(new float[TRANSFER_WORDS * SIDE * SIDE * LAYERS]));
        upper = owner.own(GpuTexture.volume(gpu, Format.RGBA16F, SIDE, LAYERS)
                .smooth()
                .repeating()
                .cleared());
        lower = owner.own(GpuTexture.volume(gpu, Format.RGBA16F, SIDE, LAYERS)
                .smooth()
                .repeating()
                .cleared());
        window = owner.own(new GpuBuffer(gpu).set(new int[8]));
    }

    /** Drops what the eye has left behind, and notes the blocks whose rays reach one that has changed. */
    public void outdate(ProbeBlock middle, List<ProbeBlock> changed) {
        known.removeIf(block -> block.distance(middle) > RADIUS);
        current.retainAll(known);
        changed.forEach(block -> block.around(1).forEach(current::remove));
    }

    /**
     * Traces some blocks, nearest first, and relights. The block of shaders/sky/daylight.glsl must be bound.
     *
     * @param light changes when the light does
     * @param mostBlocks with no limit, the relighting is finished at once too
     */
    public void update(ProbeBlock middle, long light, int mostBlocks) {
        List<ProbeBlock> due = middle.around(RADIUS).stream()
                .filter(block -> !current.contains(block))
                .toList();
        List<ProbeBlock> now = due.stream().limit(mostBlocks).toList();
        for (ProbeBlock block : now) {
            Program program =
                    block.locate(gpu.programs().get("probes/trace.comp")).ints("rays", rays);
            gpu.dispatch(program, BLOCK_SIDE, BLOCK_SIDE * LAYERS, Use.sampled(0, scene.map), Use.writes(0, transfers));
            relight(block.x() * BLOCK_SIDE, block.z() * BLOCK_SIDE, 1, BLOCK_SIDE);
        }
        known.addAll(now);
        current.addAll(now);
        traced += (long) now.size() * BLOCK_PROBES;
        pending = (due.size() - now.size()) * BLOCK_PROBES;
        for (int left = mostBlocks == Integer.MAX_VALUE ? TURNS : 1; left > 0; left--) {
            turn = (turn + 1) % TURNS;
            if (lightOfTurn[turn] != light) {
                lightOfTurn[turn] = light;
                relight(
                        (middle.x() - RADIUS) * BLOCK_SIDE + turn % 2,
                        (middle.z() - RADIUS) * BLOCK_SIDE + turn / 2,
                        2,
                        (RADIUS + 1) * BLOCK_SIDE);
            }
        }
    }

    /** {@code rows} is a multiple of the shader's group. */
    private void relight(int firstX, int firstZ, int stride, int rows) {
        Program program =
                gpu.programs().get("probes/relight.comp").ints("firstAndStrideAndRows", firstX, firstZ, stride, rows);
        gpu.dispatch(
                program,
                rows,
                rows * LAYERS,
                Use.reads(0, transfers),
                Use.writesImage(0, upper),
                Use.writesImage(1, lower));
        relit += (long) rows * rows * LAYERS;
    }

    /** Writes the block of shaders/probes/window.glsl. */
    public void setWindow(Vector3dc eye, double mirrorReachMetres) {
        ProbeBlock middle = ProbeBlock.holding(eye);
        int firstUnknown = middle.around(RADIUS).stream()
                .filter(block -> !known.contains(block))
                .mapToInt(middle::distance)
                .findFirst()
                .orElse(RADIUS + 1);
        // The outermost ring is given a few frames to come, before its absence shows.
        double reach = (Math.min(firstUnknown, RADIUS) - 1) * ProbeBlock.METRES
                + (firstUnknown >= RADIUS ? 0.8 * ProbeBlock.METRES : 0);
        double map = ProbeBlock.IN_MAP * ProbeBlock.METRES;
        window.set(new Words()
                .floats(
                        eye.x() - map * Math.floor(eye.x() / map),
                        eye.z() - map * Math.floor(eye.z() / map),
                        reach,
                        mirrorReachMetres)
                .ints(Math.floorMod(middle.x(), Mirrors.ACROSS), Math.floorMod(middle.z(), Mirrors.ACROSS), 0, 0)
                .toArray());
    }

    public Stream<Use> reads() {
        return Stream.of(
                Use.uniforms(4, window), Use.sampled(10, scene.ground), Use.sampled(11, upper), Use.sampled(12, lower));
    }

    /** The probe of a layer that is nearest to a place, if that has been traced. Waits for the GPU. */
    public Optional<LightProbe> read(WorldPoint place, int layer) {
        if (!known.contains(ProbeBlock.holding(new Vector3d(place.x(), 0, place.z())))) {
            return Optional.empty();
        }
        int column = Math.floorMod((int) Math.floor(place.x() * BLOCK_SIDE / ProbeBlock.METRES), SIDE);
        int row = Math.floorMod((int) Math.floor(place.z() * BLOCK_SIDE / ProbeBlock.METRES), SIDE);
        int index = (layer * SIDE + row) * SIDE + column;
        float[] light = upper.readFloats();
        return Optional.of(new LightProbe(
                transfers.readFloats((long) TRANSFER_WORDS * index, 1)[0],
                new Vector3d(light[4 * index], light[4 * index + 1], light[4 * index + 2])));
    }

    public ProbeStats stats(long captured) {
        return new ProbeStats(traced, relit, pending, captured);
    }

    @Override
    public void close() {
        owner.close();
    }
}
