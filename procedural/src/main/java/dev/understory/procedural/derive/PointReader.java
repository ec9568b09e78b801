package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.procedural.way.Network;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.near.Sward;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Answers questions about one point by deriving the few samples around it. */
final class PointReader {
    /** Also in shaders/growth/bid.comp. */
    private static final double THICKEST = 4;

    /** Also in shaders/derive/work.glsl. */
    private static final double WAY_REACH = 32;

    private final Pipeline pipeline;
    private final Plan plan;
    private final WorldPoint point;

    PointReader(Pipeline pipeline, Plan plan, WorldPoint point) {
        this.pipeline = pipeline;
        this.plan = plan;
        this.point = plan.world.shape().require(point);
    }

    double height() {
        return read(run(Pipeline.Through.BIOMES, 0), PlaneLayout.HEIGHT);
    }

    /** {@code tile} is the point's own, if that is at hand. It saves growing the trees that the materials depend on. */
    Probe probe(Optional<Tile> tile) {
        Work work = run(tile.isPresent() ? Pipeline.Through.BIOMES : Pipeline.Through.SURFACE, 0);
        Surfacing surfacing = tile.map(Tile::surfacing).orElseGet(() -> SurfaceStage.surfacing(work, areaWithin(0)));
        int[] relief =
                tile.map(Tile::relief).orElseGet(() -> SurfaceStage.read(work, areaWithin(0), SurfaceStage.RELIEF));
        double height = read(work, PlaneLayout.HEIGHT);
        Optional<Network.Wet> water = plan.network.waterAt(point).filter(wet -> wet.level() > height);
        double grass = water.isPresent() || height < plan.world.shape().seaLevelMetres()
                ? 0
                : Sward.depthAt(
                        point, surfacing, relief, plan.ecology.surfaces().groundMaterials());
        return new Probe(
                height,
                shares(work).get(0).biome(),
                read(work, work.planes.holes) >= 0.5,
                plan.ecology
                        .surfaces()
                        .materials()
                        .get(surfacing.materialAt(point))
                        .id(),
                Math.rint(1000 * grass) / 1000,
                surfacing.roadAt(point).orElse(null),
                water.orElse(null));
    }

    /** The value of the plan's extra rule. */
    double evaluate() {
        Work work = runThroughGrowth();
        return sample(work, Objects.requireNonNull(plan.extra), work.treeTiers())[0];
    }

    /** {@code neighbours} are the plants around the point. */
    Explanation explain(List<Plant> neighbours) {
        Work work = runThroughGrowth();
        List<Explanation.BiomeShare> shares = shares(work);
        List<Explanation.LayerTerms> layers = new ArrayList<>();
        for (Explanation.BiomeShare share : shares) {
            plan.ecology
                    .biome(share.biome())
                    .layers()
                    .forEach(layer -> layers.add(explain(work, layer, share, neighbours)));
        }
        return new Explanation(shares, layers);
    }

    private Explanation.LayerTerms explain(
            Work work, GrowthLayer layer, Explanation.BiomeShare share, List<Plant> neighbours) {
        List<Expr> rules = new ArrayList<>(layer.density().factors());
        rules.add(layer.density());
        RuleCode code = plan.ecology.vocabulary().compile(rules, Vocabulary.Purpose.OTHER);
        float[] values = sample(work, code, plan.tiers.indexOf(layer.tier()));
        List<Explanation.Term> terms = new ArrayList<>();
        terms.add(new Explanation.Term("biome(" + share.biome() + ")", share.weight()));
        for (int i = 0; i < rules.size() - 1; i++) {
            terms.add(new Explanation.Term(rules.get(i).span().text().replaceAll("\\s+", " "), values[i]));
        }
        double brushed = read(work, work.planes.ofOverride(layer));
        double brushFactor = 1 + brushed * (brushed > 0 ? THICKEST - 1 : 1);
        if (brushed != 0) {
            terms.add(new Explanation.Term(brushed < 0 ? "thinned by brush" : "thickened by brush", brushFactor));
        }
        double room = layer.footprintMetres() * layer.scale().least();
        Map<String, Boolean> obstacles = Map.of(
                "a hole", read(work, work.planes.holes) >= 0.25,
                "a road", read(work, work.planes.of(Field.ROAD)) > WAY_REACH - room,
                "water", read(work, work.planes.of(Field.WATER)) > WAY_REACH - room);
        List<String> inTheWay =
                obstacles.keySet().stream().filter(obstacles::get).sorted().toList();
        inTheWay.forEach(obstacle -> terms.add(0, new Explanation.Term(obstacle, 0)));
        double density = (!inTheWay.isEmpty() ? 0 : share.weight())
                * Math.max(0, Math.min(1, values[rules.size() - 1]))
                * brushFactor;
        double cell = layer.tier().cellMetres();
        double perHectare = Math.min(1, density * layer.chancePerCell()) * 10_000 / (cell * cell);
        return new Explanation.LayerTerms(
                layer.fullName(), terms, density, perHectare, verdict(layer, terms, density, neighbours));
    }

    private String verdict(GrowthLayer layer, List<Explanation.Term> terms, double density, List<Plant> neighbours) {
        String weakest = Collections.min(terms, Comparator.comparingDouble(Explanation.Term::value))
                .term();
        if (density < 0.001) {
            return "nothing grows, because of " + weakest;
        }
        double room = layer.footprintMetres() * layer.scale().least();
        Overrides.Deletion deleted = plan.design.overrides().deletions().stream()
                .filter(each ->
                        each.layer().equals(layer.fullName()) && each.place().distance(point) < 2 * room)
                .findAny()
                .orElse(null);
        if (deleted != null) {
            return "a plant was deleted here";
        }
        return neighbours.stream()
                .filter(plant -> plant.place().distance(point) < plant.footprintMetres() + room)
                .min(Comparator.comparingDouble(plant -> plant.place().distance(point)))
                .map(plant -> String.format(
                        Locale.ROOT,
                        "no room: the %s %.1f m away keeps it clear",
                        plant.species().id(),
                        plant.place().distance(point)))
                .orElse(
                        density < 0.25
                                ? "little grows, because of " + weakest
                                : "it can grow here; only chance leaves gaps");
    }

    /** The biomes with any weight, strongest first. */
    private List<Explanation.BiomeShare> shares(Work work) {
        List<Explanation.BiomeShare> shares = new ArrayList<>();
        for (Biome biome : work.planes.biomes) {
            int plane = work.planes.ofBiome(biome.id());
            double weight = read(work, plane);
            float[] paint = work.planes.paint.get(plane);
            if (weight > 1e-4) {
                double painted = paint == null ? 0 : interpolate(work, paint, firstSample(work));
                shares.add(new Explanation.BiomeShare(biome.id(), weight, painted));
            }
        }
        shares.sort(Comparator.comparingDouble(Explanation.BiomeShare::weight).reversed());
        return shares;
    }

    /** Far enough for every crown that can be over the point. */
    private Work runThroughGrowth() {
        return run(
                Pipeline.Through.GROWTH,
                plan.tiers.isEmpty() ? 0 : plan.tiers.get(0).cellMetres());
    }

    private Work run(Pipeline.Through through, double radiusMetres) {
        TileKey tile = plan.world.shape().tileAt(0, point.x(), point.z());
        return pipeline.run(plan, tile, areaWithin(radiusMetres), through);
    }

    private WorldRect areaWithin(double radiusMetres) {
        return WorldRect.around(point, radiusMetres + plan.cellMetres(0));
    }

    /** A result that has overflowed counts as 0, as it does for growth. */
    private float[] sample(Work work, RuleCode code, int canopyTiers) {
        GpuBuffer answers = work.scratch.temporary.reserve(4L * code.count());
        Program program = work.withRules("derive/sample.comp", code)
                .ints("canopyTiers", canopyTiers)
                .ints("ticks", Work.ticks(point.x()), Work.ticks(point.z()));
        work.dispatch(program, 1, 1, Use.writes(2, answers));
        float[] values = answers.readFloats(0, code.count());
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isNaN(values[i]) ? 0 : Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, values[i]));
        }
        return values;
    }

    private int firstSample(Work work) {
        return work.window.indexOf((int) (point.x() / plan.cellMetres(0)), (int) (point.z() / plan.cellMetres(0)));
    }

    private double read(Work work, int plane) {
        long first = (long) work.firstWord(plane) + firstSample(work);
        return interpolate(work, work.scratch.planes.readFloats(first, work.window.columns() + 2), 0);
    }

    private double interpolate(Work work, float[] values, int first) {
        double across = point.x() / plan.cellMetres(0) % 1;
        int below = first + work.window.columns();
        double north = values[first] + ((double) values[first + 1] - values[first]) * across;
        double south = values[below] + ((double) values[below + 1] - values[below]) * across;
        return north + (south - north) * (point.z() / plan.cellMetres(0) % 1);
    }
}
