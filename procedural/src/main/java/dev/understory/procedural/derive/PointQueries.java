package dev.understory.procedural.derive;

import dev.understory.procedural.brush.Earlier;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers questions about the ground and the rules at places of a world, as all edits so far have left it. */
final class PointQueries {
    private final Gpu gpu;
    private final World world;
    private final Planner planner;
    private final EditFollower edits;
    private final TileSupply supply;

    PointQueries(Gpu gpu, World world, Planner planner, EditFollower edits, TileSupply supply) {
        this.gpu = gpu;
        this.world = world;
        this.planner = planner;
        this.edits = edits;
        this.supply = supply;
    }

    List<Probe> probe(List<WorldPoint> points) {
        return PointReader.byTile(
                supply.pipeline, edits.settled(), points, (key, reader) -> reader.probe(supply.cache.ifCurrent(key)));
    }

    double heightNear(WorldPoint point) {
        return new PointReader(
                        supply.pipeline, edits.settled(), List.of(world.shape().nearest(point)))
                .height();
    }

    Earlier freeze(@Nullable Expr mask) {
        RuleCode code = mask == null ? null : compile(mask);
        World copy = new World(world.shape(), world.seed(), world.layers().copy());
        return new FrozenWorld(
                gpu, planner.asking(copy, edits.settled().network, code), supply.heights.ungraded.over(copy.layers()));
    }

    Survey survey() {
        return new Survey(gpu, supply.heights, supply.pipeline, edits.settled());
    }

    double[] evaluate(Expr rule, List<WorldPoint> points) {
        RuleCode code = compile(rule);
        DerivationPlan asking = planner.asking(world, edits.settled().network, code);
        return PointReader.byTile(supply.pipeline, asking, points, (key, reader) -> reader.evaluate()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** {@code near} are the plants around the point. */
    Explanation explain(WorldPoint point, List<Plant> near) {
        DerivationPlan plan = edits.settled();
        return new Explainer(plan, point, new PointReader(supply.pipeline, plan, List.of(point)).throughGrowth())
                .explain(near);
    }

    private RuleCode compile(Expr rule) {
        return planner.plan().ecology.vocabulary().compile(List.of(rule), Vocabulary.Purpose.OTHER);
    }
}
