package dev.understory.procedural.derive;

import dev.understory.runtime.world.WorldRect;

/**
 * One step from authored data to a tile. Its result at a place is a pure function of the authored data and the earlier
 * stages' results within its reach. {@link Pipeline} needs to know nothing else to redo exactly enough after an edit.
 */
interface Stage {
    /** How far around a place it reads the earlier stages' results. */
    default double reachMetres(DerivationPlan plan, int level) {
        return 0;
    }

    /** What will do for {@link #reachMetres} in a draft. */
    default double draftReachMetres(DerivationPlan plan, int level) {
        return reachMetres(plan, level);
    }

    /** How far around a place it reads authored data for itself. */
    default double authoredReachMetres(DerivationPlan plan, int level) {
        return 0;
    }

    /** Makes its results valid throughout {@code area}. */
    void run(StageContext work, WorldRect area);
}
