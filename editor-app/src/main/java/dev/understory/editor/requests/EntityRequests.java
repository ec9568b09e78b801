package dev.understory.editor.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.PlantEdits;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.function.UnaryOperator;

/** Requests that change entities, single plants and models. */
public final class EntityRequests {
    /** How far a plant may be from where the view says that it stands. */
    private static final double PICKING_METRES = 0.1;

    private EntityRequests() {}

    private static String named(String verb, List<String> ids) {
        return verb + " " + (ids.size() == 1 ? ids.get(0) : ids.size() + " entities");
    }

    public static Request place(Entity entity) {
        return Request.of(placing(entity));
    }

    static ObjectNode placing(Entity entity) {
        return Operations.line("place")
                .put("id", entity.id())
                .put("asset", EntityJson.assetOf(entity))
                .setAll(EntityJson.of(entity).<ObjectNode>without("type"));
    }

    /** Adds entities, or replaces those that have their ids. */
    public static Request put(String verb, List<Entity> entities) {
        ObjectNode line = Operations.line("put");
        ObjectNode byId = line.putObject("entities");
        entities.forEach(entity -> byId.set(entity.id(), EntityJson.of(entity)));
        return Request.of(line)
                .labelled(named(verb, entities.stream().map(Entity::id).toList()));
    }

    /** Sets fields of {@link EntityJson} on those that have them. */
    public static Request edit(List<String> ids, ObjectNode fields) {
        return Request.of(naming("edit", ids).setAll(fields));
    }

    /** Has an NPC patrol a route, which is made from the one that it has. */
    public static Request patrol(String id, UnaryOperator<List<WorldPoint>> change) {
        return Request.from(live -> {
                    List<WorldPoint> old =
                            EntityEdits.require(live.design(), id).kind() instanceof Entity.Npc npc
                                    ? npc.route()
                                    : List.of();
                    return naming("edit", List.of(id))
                            .put("habit", Names.of(Entity.Habit.PATROL))
                            .set(
                                    "route",
                                    Json.tree(change.apply(old).stream()
                                            .map(StrokeLines::point)
                                            .toList()));
                })
                .labelled("Route " + id);
    }

    /** An empty name ungroups. */
    public static Request group(List<String> ids, String name) {
        return Request.of(naming("group", ids).put("name", name));
    }

    public static Request delete(List<String> ids) {
        return Request.of(naming("remove", ids));
    }

    private static ObjectNode naming(String operation, List<String> ids) {
        return Operations.line(operation).set("ids", Json.tree(ids));
    }

    public static Request removeModel(String id) {
        return Request.of(Operations.line("model").put("id", id).put("remove", true));
    }

    public static Request deletePlant(WorldPoint place) {
        return Request.of(onPlant("delete", place));
    }

    /** Pins the plant that stands there, or releases it if it is pinned. */
    public static Request togglePin(WorldPoint place) {
        return Request.from(live ->
                PlantEdits.pinIds(live.design().overrides(), PlantEdits.nearest(live, place, PICKING_METRES)).stream()
                        .findFirst()
                        .map(id -> Operations.line("remove").put("id", id))
                        .orElseGet(() -> onPlant("pin", place)));
    }

    public static Request restorePlants(WorldPoint centre, double radiusMetres) {
        return Request.of(Operations.line("restore").put("radius", radiusMetres).set("at", StrokeLines.point(centre)));
    }

    private static ObjectNode onPlant(String operation, WorldPoint place) {
        return Operations.line(operation).put("within", PICKING_METRES).set("at", StrokeLines.point(place));
    }
}
