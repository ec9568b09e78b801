package dev.understory.procedural.derive;

import dev.understory.procedural.rule.Field;
import dev.understory.procedural.way.Earthworks;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.world.WorldRect;

/** Finds how near each sample is to a road and to water. Rules read that, and plants keep off both. */
record WayStage(Earthworks earthworks) implements Stage {
    @Override
    public void run(StageContext work, WorldRect area) {
        mark(work, Field.ROAD, Way.Road.class);
        mark(work, Field.WATER, Way.Lake.class);
        mark(work, Field.WATER, Way.River.class);
    }

    private void mark(StageContext work, Field field, Class<? extends Way.Kind> kind) {
        if (work.planes.of(field) != 0) {
            Earthworks.Target target = new Earthworks.Target(
                    work.window.lattice(work.shape()), work.scratch.planes, work.firstWord(PlaneLayout.HEIGHT));
            earthworks.markNearness(work.plan.network, kind, target, work.firstWord(work.planes.of(field)));
        }
    }
}
