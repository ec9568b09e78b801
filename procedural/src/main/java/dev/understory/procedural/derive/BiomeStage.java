package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Ecology;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldRect;

/** Gives each biome its weight: its paint, and its share by rule of what paint has left. */
final class BiomeStage implements Stage {
    @Override
    public void run(Work work, WorldRect area) {
        Ecology ecology = work.plan.ecology;
        Words rulePlanes = new Words();
        ecology.claimants().forEach(biome -> rulePlanes.ints(work.planes.ofBiome(biome.id()), 0, 0, 0));
        work.scratch.table.set(rulePlanes.toArray());
        Program program = work.withRules("derive/biomes.comp", ecology.claimCode())
                .ints("biomePlanes", PlaneLayout.FIRST_BIOME, work.planes.biomes.size())
                .ints("defaultPlane", work.planes.ofBiome(ecology.unpainted().biome()));
        work.dispatch(program, work.samplesOf(area));
    }
}
