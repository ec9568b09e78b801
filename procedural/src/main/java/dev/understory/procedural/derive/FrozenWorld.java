package dev.understory.procedural.derive;

import dev.understory.procedural.brush.Earlier;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Objects;
import java.util.Optional;

/** A copy of a world at one moment. It shares the blocks, which never change, so it costs only their lists. */
final class FrozenWorld implements Earlier {
    private final GradedHeights heights;
    private final Pipeline pipeline;
    private final DerivationPlan plan;

    /** The plan's extra rule is the mask. {@code heights} must be over the plan's layers, and is taken over. */
    FrozenWorld(Gpu gpu, DerivationPlan plan, HeightComposer heights) {
        this.plan = plan;
        this.heights = new GradedHeights(gpu, plan.world.shape(), heights);
        pipeline = new Pipeline(gpu, this.heights, key -> Optional.empty());
    }

    @Override
    public HeightComposer heights() {
        return heights.ungraded;
    }

    @Override
    public float[] mask(Window window) {
        RuleCode rule = Objects.requireNonNull(plan.extra);
        WorldShape shape = plan.world.shape();
        WorldRect area = window.bounds(shape);
        TileKey tile = shape.tileAt(window.level(), area.minX(), area.minZ());
        StageContext work = rule.readsCanopy()
                ? pipeline.run(
                        plan,
                        tile,
                        area.widened(new SurfaceStage().reachMetres(plan, window.level())),
                        Pipeline.Through.PLANTS)
                : pipeline.run(plan, tile, area, Pipeline.Through.BIOMES);
        GpuBuffer values = work.scratch.temporary.reserve(4L * window.count());
        work.dispatch(work.withRules("derive/mask.comp", rule), window, Use.writes(2, values));
        return values.readFloats(0, window.count());
    }

    @Override
    public void close() {
        pipeline.close();
        heights.close();
    }
}
