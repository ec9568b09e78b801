package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.Document;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.Probe;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The script operations that only ask. */
final class Queries {
    /** A longer list would not fit in memory as one line of JSON. */
    private static final int MOST_LISTED = 2_000_000;

    record Probes(List<Probe> probes) {}

    record Count(long count) {}

    record Values(double[] values) {}

    record BiomeList(List<BiomeEntry> biomes, List<String> rules) {}

    record BiomeEntry(String id, JsonNode definition) {}

    record Instance(
            String species, @Nullable String layer, double x, double y, double z, double footprint, double scale) {}

    record Listing(long count, List<Instance> instances) {}

    private Queries() {}

    static Function<Document, Record> probe(Fields line) {
        List<WorldPoint> points = line.points("points");
        return document -> new Probes(document.live().probe(points));
    }

    static Function<Document, Record> evaluate(Fields line) {
        Expr rule = Parser.expression("'rule'", line.text("rule"));
        List<WorldPoint> points = line.points("points");
        return document -> new Values(document.live().evaluate(rule, points));
    }

    static Function<Document, Record> explain(Fields line) {
        WorldPoint at = line.point("at");
        return document -> document.live().explain(at);
    }

    static Function<Document, Record> biomes(Fields line) {
        return document -> {
            Sources sources = document.live().ecology().sources();
            return new BiomeList(
                    sources.ids(SourceName.Kind.BIOME).stream()
                            .map(id -> new BiomeEntry(id, Json.parse(sources.text(SourceName.biome(id)))))
                            .toList(),
                    sources.ids(SourceName.Kind.RULE).stream()
                            .map(id -> sources.text(SourceName.rule(id)))
                            .toList());
        };
    }

    static Function<Document, Record> instances(Fields line) {
        double[] corners = line.numbers("region", 4, "[x0, z0, x1, z1]");
        if (corners[2] < corners[0] || corners[3] < corners[1]) {
            throw new InputException("'region' must be [x0, z0, x1, z1] with x0 <= x1 and z0 <= z1");
        }
        WorldRect region = new WorldRect(corners[0], corners[1], corners[2], corners[3]);
        return line.flag("countOnly", false) ? document -> count(document, region) : document -> list(document, region);
    }

    private static Count count(Document document, WorldRect region) {
        return new Count(document.live().countPlants(region));
    }

    private static Listing list(Document document, WorldRect region) {
        List<Instance> instances = new ArrayList<>();
        document.live().visitPlants(region, plant -> {
            if (instances.size() == MOST_LISTED) {
                throw new InputException("the region holds over 2000000 instances; ask for less, or set \"countOnly\"");
            }
            instances.add(new Instance(
                    plant.species().id(),
                    plant.layer(),
                    plant.x(),
                    plant.y(),
                    plant.z(),
                    plant.footprintMetres(),
                    plant.traits().scale()));
        });
        instances.sort(Comparator.comparingDouble(Instance::z).thenComparingDouble(Instance::x));
        return new Listing(instances.size(), instances);
    }
}
