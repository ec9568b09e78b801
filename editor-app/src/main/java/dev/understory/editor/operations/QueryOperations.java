package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.LayoutJson;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Probe;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Course;
import dev.understory.procedural.way.Layout;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Axes;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations that only ask. */
sealed interface QueryOperations extends Operation {
    /** A longer list would not fit in memory as one line of JSON. */
    int MOST_LISTED = 2_000_000;

    record Probes(List<Probe> probes) {}

    record Count(long count) {}

    record Evaluated(double[] values) {}

    record BiomeList(List<BiomeEntry> biomes, List<String> rules) {}

    record BiomeEntry(String id, JsonNode definition) {}

    record Instance(
            String species, @Nullable String layer, double x, double y, double z, double footprint, double scale) {}

    record InstanceList(long count, List<Instance> instances) {}

    record Entry(String id, String kind, JsonNode definition) {}

    record Entries(List<Entry> entries) {}

    record EntityList(int count, List<Entry> entities) {}

    /** A pinned plant has no {@code definition}. */
    record Described(List<Double> position, @Nullable JsonNode definition) {}

    record AssetList(List<String> assets, List<String> components) {}

    record Centreline(JsonNode definition, double length, double steepest, List<List<Double>> line) {}

    @Named("probe")
    @About("Tells what the ground is at some points.")
    @Replies(
            "`probes`, each with `height`, `biome`, `hole`, `material` (decals included), `grassDepth`, `road` (an id or null) and `water` (null, or the `id`, `level` and `flow` in m/s of a river or lake)")
    record ProbeGround(List<WorldPoint> points) implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            return new Probes(context.document().live().probe(points));
        }
    }

    @Named("instances")
    @About("Lists or counts the plants of a region, without its far edges.")
    @Replies(
            "`count`; `instances`, at most 2,000,000, each with `species`, `layer` (null if pinned), `x`, `y`, `z`, `footprint` and `scale`")
    record ListInstances(@Axes({"x0", "z0", "x1", "z1"}) double[] region, boolean countOnly)
            implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            if (region[2] < region[0] || region[3] < region[1]) {
                throw new InputException("'region' must be [x0, z0, x1, z1] with x0 <= x1 and z0 <= z1");
            }
            WorldRect area = new WorldRect(region[0], region[1], region[2], region[3]);
            if (countOnly) {
                return new Count(context.document().live().countPlants(area));
            }
            List<Instance> instances = new ArrayList<>();
            context.document().live().visitPlants(area, plant -> {
                if (instances.size() == MOST_LISTED) {
                    throw new InputException(
                            "the region holds over 2000000 instances; ask for less, or set \"countOnly\"");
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
            return new InstanceList(instances.size(), instances);
        }
    }

    @About("Gives the value of a rule at some points.")
    @Replies("`values`")
    record Evaluate(String rule, List<WorldPoint> points) implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            return new Evaluated(context.document().live().evaluate(Parser.expression("'rule'", rule), points));
        }
    }

    @About("Tells why each growth layer does or does not grow at a point.")
    @Replies("`biomes` with their weights; `layers`, each with `terms`, `density`, `perHectare` and `verdict`")
    record Explain(WorldPoint at) implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            return context.document().live().explain(at);
        }
    }

    @About("Lists the biomes and the named rules.")
    @Replies("`biomes`, each with `id` and `definition`; `rules`")
    record Biomes() implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            Sources sources = context.document().live().ecology().sources();
            return new BiomeList(
                    sources.ids(SourceName.Kind.BIOME).stream()
                            .map(id -> new BiomeEntry(id, Json.parse(sources.text(SourceName.biome(id)))))
                            .toList(),
                    sources.ids(SourceName.Kind.RULE).stream()
                            .map(id -> sources.text(SourceName.rule(id)))
                            .toList());
        }
    }

    @Named("surfaces")
    @About("Lists the materials, styles and emitters.")
    @Replies("`entries`, each with `id`, `kind` and `definition`")
    record ListSurfaces() implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            return new Entries(context.document().live().ecology().sources().all().entrySet().stream()
                    .filter(source -> source.getKey().isSurface())
                    .map(source -> new Entry(
                            source.getKey().id(), Names.of(source.getKey().kind()), Json.parse(source.getValue())))
                    .toList());
        }
    }

    @Named("layout")
    @About("Lists the roads, rivers, lakes and placed decals.")
    @Replies("As `surfaces`")
    record ListLayout() implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            Layout layout = context.document().live().design().layout();
            List<Entry> entries = new ArrayList<>();
            layout.ways().forEach((id, way) -> entries.add(new Entry(id, way.noun(), LayoutJson.of(way))));
            layout.decals().forEach((id, decal) -> entries.add(new Entry(id, "decal", LayoutJson.of(decal))));
            return new Entries(entries);
        }
    }

    @Named("way")
    @About("Describes a road, river or lake.")
    @Replies("`definition`, `length`, `steepest`, and `line`: its middle as `[x, y, z]`, a river's downstream")
    record DescribeWay(String id) implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            LiveWorld live = context.document().live();
            JsonNode definition = LayoutJson.of(live.design().layout().way(id));
            Course course = live.network().course(id);
            return new Centreline(
                    definition,
                    course.lengthMetres(),
                    live.steepestOf(id),
                    course.points().stream()
                            .map(point -> List.of(point.x(), point.y(), point.z()))
                            .toList());
        }
    }

    @Named("entity")
    @About("Describes an entity or a pin.")
    @Replies("`position` as `[x, y, z]`; `definition`")
    record DescribeEntity(String id) implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            LiveWorld live = context.document().live();
            Optional<Entity> entity = live.entities().find(id);
            Footing footing = entity.map(found -> found.pose().footing())
                    .orElseGet(() ->
                            Footing.above(live.design().overrides().pin(id).place(), 0));
            return new Described(
                    Operations.numbers(footing.on((x, z) -> live.heightNear(new WorldPoint(x, z)))),
                    entity.map(EntityJson::of).orElse(null));
        }
    }

    @Named("entities")
    @About("Lists the entities.")
    @Replies("`count`; `entities`, each with `id`, `kind` and `definition`")
    record ListEntities(
            @About("Words of their ids, assets, components or groups.") @Usual("")
            String search) implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            List<Entry> found = EntityEdits.search(context.document().live().entities(), search).stream()
                    .map(entity -> new Entry(entity.id(), EntityJson.assetOf(entity), EntityJson.of(entity)))
                    .toList();
            return new EntityList(found.size(), found);
        }
    }

    @About("Lists all that can be placed.")
    @Replies("`assets`, the models and the plain kinds of entity; `components`, all that can be placed with no model")
    record Assets() implements QueryOperations {
        @Override
        public Record run(OperationContext context) {
            return new AssetList(
                    Stream.concat(
                                    context.document().live().ecology().catalog().assetIds().stream(),
                                    EntityJson.OTHER_KINDS.stream())
                            .toList(),
                    EntityJson.placeable());
        }
    }
}
