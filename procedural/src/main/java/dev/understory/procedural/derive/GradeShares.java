package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.world.GradeShare;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Notes, on a tile's coarse lattice, how much of the ground belongs to biomes with a colour grade. */
final class GradeShares {
    private final StageContext work;
    private final Map<Biome, Download<float[]>> weights = new LinkedHashMap<>();

    /** Starts to read the weights of the graded biomes that are present. */
    GradeShares(StageContext work) {
        this.work = work;
        for (Biome biome : work.planes.biomes) {
            if (!biome.grade().isEmpty() && work.presence().sampleBlocks(biome).length > 0) {
                weights.put(
                        biome,
                        work.scratch.planes.downloadFloats(
                                work.firstWord(work.planes.ofBiome(biome.id())), work.window.count()));
            }
        }
    }

    /** {@code others} with those in an area replaced by what is there now. */
    List<GradeShare> renewed(List<GradeShare> others, TileKey tile, WorldRect area) {
        Window samples = work.samplesOf(area);
        double cell = work.plan.cellMetres(work.tile.level());
        List<GradeShare> all = new ArrayList<>();
        for (int index = 0; index < (GradeShare.CELLS + 1) * (GradeShare.CELLS + 1); index++) {
            int point = index;
            WorldPoint place = GradeShare.placeOf(tile, point);
            int x = (int) Math.round(place.x() / cell);
            int z = (int) Math.round(place.z() / cell);
            if (x < samples.x() || x >= samples.x() + samples.columns() || z < samples.z() || z > samples.lastZ()) {
                others.stream().filter(share -> share.point() == point).forEach(all::add);
                continue;
            }
            weights.forEach((biome, plane) -> {
                double share = Math.rint(64 * plane.get()[work.window.indexOf(x, z)]) / 64;
                if (share > 0) {
                    all.add(new GradeShare(biome.grade(), point, share));
                }
            });
        }
        return List.copyOf(all);
    }
}
