package dev.understory.procedural.derive;

import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Patches of neighbouring tiles that share one run of the stages, and so its wide margins. */
final class PatchGroup {
    /** How much larger a run may be than the runs that it replaces. */
    private static final double MOST_WASTE = 1.1;

    /** Beyond this a window no longer fits the processor's caches, and the margins matter little. */
    private static final long MOST_SAMPLES = 900_000;

    final List<Patch> patches = new ArrayList<>();
    WorldRect area;

    private PatchGroup(Patch first) {
        patches.add(first);
        area = first.area();
    }

    /** {@code marginMetres} tells, for a level, how far a run's window exceeds its area. */
    static List<PatchGroup> of(DerivationPlan plan, List<Patch> patches, IntToDoubleFunction marginMetres) {
        List<PatchGroup> groups = new ArrayList<>();
        for (Patch patch : patches) {
            PatchGroup fresh = new PatchGroup(patch);
            double margin = marginMetres.applyAsDouble(patch.key().level());
            // Two rows of tiles may fit together only once the second is whole.
            for (int index = groups.size() - 1; index >= 0; index--) {
                if (fresh.fits(groups.get(index), plan, margin)) {
                    fresh.take(groups.remove(index));
                    index = groups.size();
                }
            }
            groups.add(fresh);
        }
        return groups;
    }

    Patch first() {
        return patches.get(0);
    }

    private boolean fits(PatchGroup other, DerivationPlan plan, double margin) {
        if (first().key().level() != other.first().key().level()
                || first().through() != other.first().through()) {
            return false;
        }
        WorldRect window = area.union(other.area).widened(margin);
        double samples = window.area() / Math.pow(plan.cellMetres(first().key().level()), 2);
        return window.area()
                        <= MOST_WASTE
                                * (area.widened(margin).area()
                                        + other.area.widened(margin).area())
                && samples <= MOST_SAMPLES
                && 4.4 * samples * plan.mostPlanes() <= StageContext.MOST_PLANE_BYTES;
    }

    private void take(PatchGroup other) {
        patches.addAll(other.patches);
        area = area.union(other.area);
    }
}
