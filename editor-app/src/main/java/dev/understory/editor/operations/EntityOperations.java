package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operations that change entities. */
sealed interface EntityOperations extends Operation {
    /** What every entity has. The line itself is read as an entity's file is. */
    record Transform(
            @About("Metres above the ground, or if it is not anchored above zero.")
            @Limits(least = -WorldShape.HIGHEST_METRES, most = WorldShape.HIGHEST_METRES)
            @Nullable
            Double height,

            @About("Whether it rises and sinks with the ground.") @Nullable
            Boolean anchored,

            @About("Where that ground is, if not under it.") @Nullable
            WorldPoint anchor,

            @Limits(least = -360, most = 360) @Nullable Double yaw,
            @Limits(least = -360, most = 360) @Nullable Double pitch,
            @Limits(least = -360, most = 360) @Nullable Double roll,

            @Limits(least = Pose.SMALLEST, most = Pose.LARGEST) @Nullable
            Double scale,

            @Nullable String group,

            @About("Further components by name, each with the fields to set, or false to take it off.") @Nullable
            JsonNode components) {}

    /** One entity, or several. */
    record Chosen(@Nullable String id, @Nullable List<String> ids) {
        List<String> all() {
            return ids != null ? ids : List.of(Operations.required(id, "id"));
        }
    }

    record Placed(String id) {}

    record Scattered(List<String> ids) {}

    @About("Places a model, or a component on an entity of its own.")
    @Replies("`id`")
    record Place(
            String asset,
            WorldPoint at,

            @About("By default made from its place.") @Nullable
            String id,

            Transform transform,
            @Variants(Variants.Sort.COMPONENT) Fields line)
            implements EntityOperations {
        @Override
        public Record run(OperationContext context) {
            // A world may have had a model of this name before there was a component of it.
            boolean isModel =
                    context.document().live().ecology().catalog().assetIds().contains(asset)
                            && !EntityJson.OTHER_KINDS.contains(asset);
            String own = Objects.requireNonNullElse(id, "");
            Entity entity = EntityJson.changed(
                    isModel ? EntityJson.prop(own, asset, at) : EntityJson.fresh(own, asset, at), line);
            line.refuseMisspelt();
            Entity named = id != null
                    ? entity
                    : EntityEdits.copies(context.document().live().design(), List.of(entity))
                            .get(0)
                            .inGroup(entity.group());
            context.document().execute(new EntityEdits.Put("Place", List.of(named)));
            return new Placed(named.id());
        }
    }

    @About("Sets fields of entities, on those that have them.")
    record Edit(
            Chosen chosen,
            @Nullable WorldPoint at,
            Transform transform,
            @Variants(Variants.Sort.COMPONENT) Fields line) implements EntityOperations {
        @Override
        public Record run(OperationContext context) {
            EntityEdits.SetFields command = new EntityEdits.SetFields(chosen.all(), line);
            // Only then is it known which fields these kinds have.
            command.applyTo(context.document().live());
            line.refuseMisspelt();
            return Operations.execute(context, command);
        }
    }

    @About("Adds whole entities, or replaces those that have their ids.")
    record Put(
            @About("For each id, the entity as its file has it.")
            JsonNode entities) implements EntityOperations {
        @Override
        public Record run(OperationContext context) {
            Fields byId = Operations.fieldsOf(this).object("entities");
            List<Entity> all =
                    byId.names().stream().map(id -> read(id, byId.object(id))).toList();
            return Operations.execute(context, new EntityEdits.Put("Put", all));
        }

        private static Entity read(String id, Fields fields) {
            Entity entity = EntityJson.read(id, fields);
            fields.refuseMisspelt();
            return entity;
        }
    }

    @About("Groups entities.")
    record Group(Chosen chosen, @About("Empty to ungroup.") String name) implements EntityOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(context, new EntityEdits.Group(chosen.all(), name));
        }
    }

    @About("Scatters props along a path, or takes them away again.")
    @Replies("`ids`")
    record Scatter(
            @About("The models to choose from.") List<String> assets,
            List<WorldPoint> points,

            @Limits(least = Brush.SMALLEST_RADIUS, most = Brush.LARGEST_RADIUS)
            double radius,

            @About("Metres between two, on average.") @Limits(least = 0.2, most = 200, usual = 4)
            double spacing,

            @About("How much their sizes differ.") @Limits(least = 0, most = 0.9, usual = 0.3)
            double variety,

            @About("How far they lean with the ground.") @Limits(least = 0, most = 1, usual = 0.5)
            double align,

            @Usual("1") long seed,

            @About("Removes the props of those models instead.")
            boolean erase)
            implements EntityOperations {
        @Override
        public Record run(OperationContext context) {
            LiveWorld live = context.document().live();
            PropScatter scatter = new PropScatter(live, this);
            List<Entity> chosen = erase ? scatter.present() : scatter.fresh();
            List<String> ids = chosen.stream().map(Entity::id).toList();
            context.document().execute(erase ? new EntityEdits.Delete(ids) : new EntityEdits.Put("Scatter", chosen));
            return new Scattered(ids);
        }
    }
}
