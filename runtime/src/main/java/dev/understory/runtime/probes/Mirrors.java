package dev.understory.runtime.probes;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The reflection probes. Nine reflection probes, one in the middle of each block around the eye. Each is captured once, and relit. */
public final class Mirrors implements AutoCloseable {
    static final int ACROSS = 3;

    private static final int SIDE = 32;

    /** How many blocks away a change can show in one. */
    private static final int REACH = 2;

    private final Gpu gpu;
    private final ProbeScene scene;
    private final GpuBuffer captures;
    private final GpuTexture cubes;
    private final Set<ProbeBlock> known = new HashSet<>();
    private final Set<ProbeBlock> current = new HashSet<>();
    private long litBy;
    private long captured;

    public Mirrors(Gpu gpu, ProbeScene scene) {
        this.gpu = gpu;
        this.scene = scene;
        captures = new GpuBuffer(gpu).set(new int[2 * ACROSS * ACROSS * 6 * SIDE * SIDE]);
        cubes = GpuTexture.cubes(gpu, Format.RGBA16F, SIDE, ACROSS * ACROSS)
                .smooth()
                .cleared();
    }

    public void outdate(ProbeBlock middle, List<ProbeBlock> changed) {
        known.removeIf(block -> block.distance(middle) > 1);
        current.removeIf(
                block -> !known.contains(block) || changed.stream().anyMatch(other -> other.distance(block) <= REACH));
    }

    /** As {@link ProbeField#update}. */
    public void update(ProbeBlock middle, long light, int most) {
        List<ProbeBlock> due = middle.around(1).stream()
                .filter(block -> !current.contains(block))
                .limit(most)
                .toList();
        for (ProbeBlock block : due) {
            int slot = Math.floorMod(block.z(), ACROSS) * ACROSS + Math.floorMod(block.x(), ACROSS);
            Program program =
                    block.locate(gpu.programs().get("probes/capture.comp")).ints("slotAndSide", slot, SIDE);
            gpu.dispatch(program, SIDE, 6 * SIDE, Use.sampled(0, scene.map), Use.writes(0, captures));
        }
        known.addAll(due);
        current.addAll(due);
        captured += due.size();
        if (light != litBy || !due.isEmpty()) {
            litBy = light;
            gpu.dispatch(
                    gpu.programs().get("probes/relight_reflections.comp"),
                    SIDE,
                    ACROSS * ACROSS * 6 * SIDE,
                    Use.reads(0, captures),
                    Use.writesImage(0, cubes));
        }
    }

    /** How far from the middle of the eye's block they are all there. */
    public double reachMetres(ProbeBlock middle) {
        return known.size() == ACROSS * ACROSS
                ? 1.5 * ProbeBlock.METRES
                : known.contains(middle) ? 0.25 * ProbeBlock.METRES : 0;
    }

    public Use read() {
        return Use.sampled(13, cubes);
    }

    public long captures() {
        return captured;
    }

    @Override
    public void close() {
        captures.close();
        cubes.close();
    }
}
