package dev.understory.runtime.render.post;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The colour grade at the eye: those of the biomes around it, blended, and the environment's for the rest. */
public final class ColourGrading implements AutoCloseable {
    private static final int SIDE = 33;

    /** Shares are rounded to this many steps, so that most frames blend nothing. */
    private static final int STEPS = 48;

    private record Share(Lut lut, long steps) {}

    final GpuTexture changes;

    private final TileSource source;
    private final Map<Lut, float[]> resampled = new HashMap<>();
    private List<Share> blended = List.of();

    public ColourGrading(Gpu gpu, TileSource source) {
        this.source = source;
        changes = GpuTexture.volume(gpu, Format.RGBA16F, SIDE, SIDE).smooth().cleared();
    }

    /** Says whether there is any grade. */
    boolean update(Scene scene) {
        Map<String, Double> shares = new HashMap<>(scene.ground()
                .gradesAt(new WorldPoint(scene.eye().x(), scene.eye().z())));
        double rest = 1 - shares.values().stream().mapToDouble(share -> share).sum();
        shares.merge(scene.frame().environment().grade(), Math.max(0, rest), Double::sum);
        List<Share> wanted = source.luts().stream()
                .map(lut -> new Share(lut, Math.round(STEPS * shares.getOrDefault(lut.id(), 0.0))))
                .filter(share -> share.steps > 0)
                .toList();
        if (!wanted.equals(blended)) {
            blended = wanted;
            blend();
        }
        return !wanted.isEmpty();
    }

    private void blend() {
        resampled.keySet().retainAll(source.luts());
        float[] sum = new float[3 * SIDE * SIDE * SIDE];
        for (Share share : blended) {
            float[] change = resampled.computeIfAbsent(
                    share.lut,
                    lut -> Lut.of(lut.id(), SIDE, colour -> lut.apply(colour).sub(colour))
                            .colours());
            for (int at = 0; at < sum.length; at++) {
                sum[at] += change[at] * (float) share.steps / STEPS;
            }
        }
        changes.writeColours(sum);
    }

    @Override
    public void close() {
        changes.close();
    }
}
