package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.world.GradeShare;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.List;

/** Notes, on a tile's coarse lattice, how much of the ground belongs to biomes with a colour grade. */
final class GradeShares {
    private GradeShares() {}

    /** {@code others} with those in an area replaced by what is there now. */
    static List<GradeShare> renewed(List<GradeShare> others, Work work, WorldRect area) {
        Window samples = work.samplesOf(area);
        double cell = work.plan.cellMetres(work.tile.level());
        List<GradeShare> all = new ArrayList<>();
        for (int index = 0; index < (GradeShare.CELLS + 1) * (GradeShare.CELLS + 1); index++) {
            int point = index;
            WorldPoint place = GradeShare.placeOf(work.tile, point);
            int x = (int) Math.round(place.x() / cell);
            int z = (int) Math.round(place.z() / cell);
            if (x < samples.x() || x >= samples.x() + samples.columns() || z < samples.z() || z > samples.lastZ()) {
                others.stream().filter(share -> share.point() == point).forEach(all::add);
                continue;
            }
            for (Biome biome : work.planes.biomes) {
                long word = work.firstWord(work.planes.ofBiome(biome.id())) + (long) work.window.indexOf(x, z);
                double share = biome.grade().isEmpty()
                        ? 0
                        : Math.rint(64 * work.scratch.planes.readFloats(word, 1)[0]) / 64;
                if (share > 0) {
                    all.add(new GradeShare(biome.grade(), point, share));
                }
            }
        }
        return List.copyOf(all);
    }
}
