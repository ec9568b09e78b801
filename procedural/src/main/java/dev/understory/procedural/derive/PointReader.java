package dev.understory.procedural.derive;

import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.way.Network;
import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.near.Sward;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Answers questions about some points of one tile, by deriving just the samples that lie among them. */
final class PointReader {
    private final Pipeline pipeline;
    private final DerivationPlan plan;
    private final List<WorldPoint> points;

    PointReader(Pipeline pipeline, DerivationPlan plan, List<WorldPoint> points) {
        this.pipeline = pipeline;
        this.plan = plan;
        this.points = points;
        points.forEach(plan.world.shape()::require);
    }

    /** Asks once for each tile that holds any of the points, and returns the answers in the points' order. */
    static <T> List<T> byTile(
            Pipeline pipeline,
            DerivationPlan plan,
            List<WorldPoint> points,
            BiFunction<TileKey, PointReader, List<T>> ask) {
        WorldShape shape = plan.world.shape();
        Function<WorldPoint, TileKey> tileOf =
                point -> shape.tileAt(0, shape.require(point).x(), point.z());
        Map<TileKey, Iterator<T>> answers = new HashMap<>();
        points.stream()
                .collect(Collectors.groupingBy(tileOf))
                .forEach((key, some) -> answers.put(
                        key,
                        ask.apply(key, new PointReader(pipeline, plan, some)).iterator()));
        return points.stream()
                .map(point ->
                        Objects.requireNonNull(answers.get(tileOf.apply(point))).next())
                .toList();
    }

    /** At the first point. */
    double height() {
        return run(Pipeline.Through.BIOMES, 0).valueAt(points.get(0), PlaneLayout.HEIGHT);
    }

    /** {@code tile} is the points' own, if that is at hand. It saves growing the trees that the materials depend on. */
    List<Probe> probe(Optional<Tile> tile) {
        PlaneSampler planes = run(tile.isPresent() ? Pipeline.Through.BIOMES : Pipeline.Through.SURFACE, 0);
        Optional<SurfaceDownload> made =
                tile.isPresent() ? Optional.empty() : Optional.of(new SurfaceDownload(planes.work, areaWithin(0)));
        Surfacing surfacing = made.map(SurfaceDownload::surfacing)
                .orElseGet(() -> tile.orElseThrow().surfacing());
        int[] relief = made.map(SurfaceDownload::relief)
                .orElseGet(() -> tile.orElseThrow().relief());
        Surfaces surfaces = plan.ecology.surfaces();
        List<GroundMaterial> materials = surfaces.groundMaterials();
        List<Probe> probes = new ArrayList<>();
        for (WorldPoint point : points) {
            double height = planes.valueAt(point, PlaneLayout.HEIGHT);
            Optional<Network.Wet> water = plan.network.waterAt(point).filter(wet -> wet.level() > height);
            boolean isWet = water.isPresent() || height < plan.world.shape().seaLevelMetres();
            double grass = isWet ? 0 : Sward.depthAt(point, surfacing, relief, materials);
            probes.add(new Probe(
                    height,
                    planes.sharesAt(point).get(0).biome(),
                    planes.valueAt(point, planes.work.planes.holes) >= 0.5,
                    surfaces.materials().get(surfacing.materialAt(point)).id(),
                    Math.rint(1000 * grass) / 1000,
                    surfacing.roadAt(point).orElse(null),
                    water.orElse(null)));
        }
        return probes;
    }

    /** The values of the plan's extra rule. */
    List<Double> evaluate() {
        PlaneSampler planes = throughGrowth();
        float[] values = planes.evaluate(Objects.requireNonNull(plan.extra), planes.work.treeTiers(), points);
        return IntStream.range(0, points.size())
                .mapToObj(at -> (double) values[at])
                .toList();
    }

    /** Far enough for every crown that can be over the points. */
    PlaneSampler throughGrowth() {
        return run(
                Pipeline.Through.GROWTH,
                plan.tiers.isEmpty() ? 0 : plan.tiers.get(0).cellMetres());
    }

    private PlaneSampler run(Pipeline.Through through, double marginMetres) {
        TileKey tile =
                plan.world.shape().tileAt(0, points.get(0).x(), points.get(0).z());
        return new PlaneSampler(pipeline.run(plan, tile, areaWithin(marginMetres), through));
    }

    private WorldRect areaWithin(double marginMetres) {
        return points.stream()
                .map(point -> WorldRect.around(point, marginMetres + plan.cellMetres(0)))
                .reduce(WorldRect::union)
                .orElseThrow();
    }
}
