package dev.understory.procedural.derive;

import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.runtime.world.WorldRect;

/** Composes the ground's height. */
record HeightStage(HeightComposer heights) implements Stage {
    @Override
    public void run(Work work, WorldRect area) {
        heights.compose(work.window, work.scratch.planes, work.firstWord(PlaneLayout.HEIGHT));
    }
}
