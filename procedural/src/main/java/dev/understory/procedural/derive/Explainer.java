package dev.understory.procedural.derive;

import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Says why each layer grows at a point as it does. */
record Explainer(DerivationPlan plan, WorldPoint point, PlaneSampler planes) {
    /** Also in shaders/growth/bid.comp. */
    private static final double THICKEST = 4;

    /** Also in shaders/derive/stage.glsl. */
    private static final double WAY_REACH = 32;

    /** {@code neighbours} are the plants around the point. */
    Explanation explain(List<Plant> neighbours) {
        List<Explanation.BiomeShare> shares = planes.sharesAt(point);
        List<Explanation.LayerTerms> layers = new ArrayList<>();
        for (Explanation.BiomeShare share : shares) {
            plan.ecology.biome(share.biome()).layers().forEach(layer -> layers.add(explain(layer, share, neighbours)));
        }
        return new Explanation(shares, layers);
    }

    private Explanation.LayerTerms explain(GrowthLayer layer, Explanation.BiomeShare share, List<Plant> neighbours) {
        PlaneLayout layout = planes.work.planes;
        List<Expr> rules = new ArrayList<>(layer.density().factors());
        rules.add(layer.density());
        RuleCode code = plan.ecology.vocabulary().compile(rules, Vocabulary.Purpose.OTHER);
        float[] values = planes.evaluate(code, plan.tiers.indexOf(layer.tier()), List.of(point));
        List<Explanation.Term> terms = new ArrayList<>();
        terms.add(new Explanation.Term("biome(" + share.biome() + ")", share.weight()));
        for (int i = 0; i < rules.size() - 1; i++) {
            terms.add(new Explanation.Term(rules.get(i).span().text().replaceAll("\\s+", " "), values[i]));
        }
        double brushed = planes.valueAt(point, layout.ofOverride(layer));
        double brushFactor = 1 + brushed * (brushed > 0 ? THICKEST - 1 : 1);
        if (brushed != 0) {
            terms.add(new Explanation.Term(brushed < 0 ? "thinned by brush" : "thickened by brush", brushFactor));
        }
        double room = layer.footprintMetres() * layer.scale().least();
        Map<String, Boolean> obstacles = Map.of(
                "a hole", planes.valueAt(point, layout.holes) >= 0.25,
                "a road", planes.valueAt(point, layout.of(Field.ROAD)) > WAY_REACH - room,
                "water", planes.valueAt(point, layout.of(Field.WATER)) > WAY_REACH - room);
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
}
