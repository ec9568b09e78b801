package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.List;

/** Gives each biome its weight: its paint, and its share by rule of what paint has left. */
final class BiomeStage implements Stage {
    @Override
    public void run(StageContext work, WorldRect area) {
        Window samples = work.samplesOf(area);
        List<Biome> biomes = work.planes.biomes;
        int[] flags =
                new int[BiomeCoverage.blocks(samples.columns()) * BiomeCoverage.blocks(samples.rows()) * biomes.size()];
        if (biomes.size() == 1 && !work.planes.paint.containsKey(PlaneLayout.FIRST_BIOME)) {
            // With nothing to share with, a biome has all.
            work.scratch.planes.fill(work.firstWord(PlaneLayout.FIRST_BIOME), work.window.count(), 1);
            Arrays.fill(flags, 1);
            work.setPresence(new BiomeCoverage(samples, biomes, () -> flags));
        } else {
            share(work, samples, work.scratch.temporary.set(flags));
            work.setPresence(
                    new BiomeCoverage(samples, biomes, work.scratch.temporary.downloadInts(0, flags.length)::get));
        }
    }

    private static void share(StageContext work, Window samples, GpuBuffer flags) {
        Ecology ecology = work.plan.ecology;
        Words rulePlanes = new Words();
        ecology.claimants().forEach(biome -> rulePlanes.ints(work.planes.ofBiome(biome.id()), 0, 0, 0));
        work.scratch.table.set(rulePlanes.toArray());
        Program program = work.withRules("derive/biomes.comp", ecology.claimCode())
                .ints("biomePlanes", PlaneLayout.FIRST_BIOME, work.planes.biomes.size())
                .ints("defaultPlane", work.planes.ofBiome(ecology.unpainted().biome()));
        work.dispatch(program, samples, Use.writes(2, flags));
    }
}
