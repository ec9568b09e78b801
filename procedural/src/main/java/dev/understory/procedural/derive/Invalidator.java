package dev.understory.procedural.derive;

import dev.understory.procedural.way.Network;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Turns edits into outdated parts of tiles, and remembers where they were made. */
final class Invalidator {
    /** The coast is found between samples, which in all but the coarsest tiles are no farther apart than this. */
    static final double COAST_MARGIN_METRES = 13;

    private static final double FAR = 4 * WorldShape.LARGEST_METRES;
    private static final WorldRect EVERYWHERE = new WorldRect(-FAR, -FAR, FAR, FAR);

    private final Pipeline pipeline;
    private final TileCache tiles;
    private @Nullable WorldRect edited;

    Invalidator(Pipeline pipeline, TileCache tiles) {
        this.pipeline = pipeline;
        this.tiles = tiles;
    }

    /** {@code movesEdges} says whether the coast or a mask's edge may have moved, which rules feel from afar. */
    void area(DerivationPlan plan, WorldRect area, boolean hasNewHeights, boolean movesEdges) {
        WorldShape shape = plan.world.shape();
        edited = edited == null ? area : edited.union(area);
        // The samples beyond the world's far edges repeat them, however far a coarse tile overhangs.
        WorldRect repeated = new WorldRect(
                area.minX(),
                area.minZ(),
                area.maxX() >= shape.widthMetres() ? FAR : area.maxX(),
                area.maxZ() >= shape.depthMetres() ? FAR : area.maxZ());
        IntToDoubleFunction reach = level -> movesEdges || shape.cellMetres(level) > COAST_MARGIN_METRES
                ? pipeline.reachMetres(plan, level)
                : pipeline.nearReachMetres(plan, level);
        tiles.invalidate(level -> repeated.widened(reach.applyAsDouble(level)), Pipeline.Through.SURFACE);
        if (hasNewHeights) {
            // A normal reads one sample to each side.
            tiles.invalidateShape(level -> repeated.widened(shape.cellMetres(level)));
        }
    }

    /** For where a plan's ways differ from earlier ones. {@code followsGround} if the layout itself has not changed. */
    void ways(DerivationPlan plan, Network before, boolean followsGround) {
        WorldRect direct = edited;
        plan.network.wayDifferences(before).forEach(part -> area(plan, part, true, false));
        plan.network.decalDifferences(before).forEach(part -> area(plan, part, false, false));
        // A way that only follows a brush may move far along it. Showing that can wait until the brush rests.
        edited = followsGround && direct != null ? direct : edited;
    }

    void everywhere(Pipeline.Through through) {
        edited = EVERYWHERE;
        tiles.invalidate(level -> EVERYWHERE, through);
    }

    Optional<WorldRect> takeEditedArea() {
        Optional<WorldRect> area = Optional.ofNullable(edited);
        edited = null;
        return area;
    }
}
