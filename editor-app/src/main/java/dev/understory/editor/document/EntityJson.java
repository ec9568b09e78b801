package dev.understory.editor.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The fields of an entity, in its file, in script lines and on the clipboard. docs/objects.md describes them. */
public final class EntityJson {
    /** What can be placed beside models, by the names that stand for them among the assets. */
    public static final List<String> OTHER_KINDS = List.of("light", "emitter", "marker", "trigger", "npc", "respawn");

    private static final Set<String> BUILDINGS = Set.of("hut", "house", "watchtower", "tent");
    private static final int LONGEST_ROUTE = 200;

    private EntityJson() {}

    /** With its usual settings. */
    public static Entity fresh(String id, String asset, WorldPoint place) {
        Entity.Kind kind =
                switch (asset) {
                    case "light" ->
                        new Entity.Light(new Vector3d(Rgb.parse("", "#ffd9a8").roots()), 2, 15, false);
                    case "emitter" -> new Entity.Source("embers", 25, 0.25);
                    case "marker" -> new Entity.Marker();
                    case "trigger" -> new Entity.Trigger(new Vector3d(6, 3, 6));
                    case "npc" -> new Entity.Npc(Entity.Habit.STAND, List.of(), 30, false);
                    case "respawn" -> new Entity.Respawn();
                    default -> new Entity.Prop(asset, true, BUILDINGS.contains(asset));
                };
        return new Entity(id, Pose.at(place).with(Footing.above(place, asset.equals("light") ? 2.5 : 0)), "", kind);
    }

    /** Its model, or the name of its kind. */
    public static String assetOf(Entity entity) {
        if (entity.kind() instanceof Entity.Prop prop) {
            return prop.asset();
        }
        return entity.kind() instanceof Entity.Source
                ? "emitter"
                : entity.kind().getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** A whole entity, as {@link #of} writes it. */
    public static Entity read(String id, Fields fields) {
        String type = fields.text("type", "prop");
        if (!type.equals("prop") && !OTHER_KINDS.contains(type)) {
            throw Names.unknown(
                    "type",
                    type,
                    Stream.concat(Stream.of("prop", "plant"), OTHER_KINDS.stream())
                            .toList());
        }
        return changed(fresh(id, type.equals("prop") ? fields.text("asset") : type, fields.point("at")), fields);
    }

    /** Fields that are absent keep their values. */
    public static Entity changed(Entity old, Fields fields) {
        Pose pose = old.pose();
        WorldPoint place = fields.has("at") ? fields.point("at") : old.place();
        WorldPoint before = pose.footing().anchor();
        WorldPoint anchor = fields.has("anchor")
                ? fields.point("anchor")
                : before == null || before.equals(old.place()) ? place : before;
        Footing footing = new Footing(
                place,
                fields.number(
                        "height",
                        -WorldShape.HIGHEST_METRES,
                        WorldShape.HIGHEST_METRES,
                        pose.footing().heightMetres()),
                fields.flag("anchored", before != null) ? anchor : null);
        String group = fields.text("group", old.group());
        return new Entity(
                old.id(),
                new Pose(
                        footing,
                        fields.number("yaw", -360, 360, pose.yawDegrees()),
                        fields.number("pitch", -360, 360, pose.pitchDegrees()),
                        fields.number("roll", -360, 360, pose.rollDegrees()),
                        fields.number("scale", Pose.SMALLEST, Pose.LARGEST, pose.scale())),
                group.isEmpty() ? group : Names.require("group", group),
                changed(old.kind(), fields));
    }

    private static Entity.Kind changed(Entity.Kind old, Fields fields) {
        if (old instanceof Entity.Prop prop) {
            return new Entity.Prop(
                    fields.text("asset", prop.asset()),
                    fields.flag("clears", prop.clears()),
                    fields.flag("levels", prop.levels()));
        }
        if (old instanceof Entity.Light light) {
            Vector3dc colour = fields.has("colour")
                    ? new Vector3d(Rgb.parse("'colour'", fields.text("colour")).roots())
                    : light.colour();
            return new Entity.Light(
                    colour,
                    fields.number("brightness", 0, 1000, light.brightness()),
                    fields.number("reach", 0.5, 100, light.reachMetres()),
                    fields.flag("shadows", light.castsShadows()));
        }
        if (old instanceof Entity.Source source) {
            return new Entity.Source(
                    fields.text("emitter", source.emitter()),
                    fields.number("rate", 0.1, 5000, source.perSecond()),
                    fields.number("radius", 0, 50, source.radiusMetres()));
        }
        if (old instanceof Entity.Trigger trigger) {
            Vector3dc size = trigger.sizeMetres();
            return new Entity.Trigger(new Vector3d(
                    fields.number("width", 0.1, 2000, size.x()),
                    fields.number("tall", 0.1, 2000, size.y()),
                    fields.number("depth", 0.1, 2000, size.z())));
        }
        if (old instanceof Entity.Npc npc) {
            List<WorldPoint> route = fields.has("route") ? List.copyOf(fields.points("route")) : npc.route();
            InputException.requireRange("the number of a route's points", route.size(), 0, LONGEST_ROUTE);
            return new Entity.Npc(
                    fields.has("habit") ? fields.choice("habit", List.of(Entity.Habit.values())) : npc.habit(),
                    route,
                    fields.number("sight", 0, 120, npc.sightMetres()),
                    fields.flag("hostile", npc.isHostile()));
        }
        return old;
    }

    public static ObjectNode of(Entity entity) {
        Pose pose = entity.pose();
        WorldPoint anchor = pose.footing().anchor();
        ObjectNode json = Json.object().put("type", entity.kind() instanceof Entity.Prop ? "prop" : assetOf(entity));
        json.set("at", point(entity.place()));
        json.put("height", pose.footing().heightMetres()).put("anchored", anchor != null);
        if (anchor != null && !anchor.equals(entity.place())) {
            json.set("anchor", point(anchor));
        }
        json.put("yaw", pose.yawDegrees())
                .put("pitch", pose.pitchDegrees())
                .put("roll", pose.rollDegrees())
                .put("scale", pose.scale())
                .put("group", entity.group());
        if (entity.kind() instanceof Entity.Prop prop) {
            json.put("asset", prop.asset()).put("clears", prop.clears()).put("levels", prop.levels());
        } else if (entity.kind() instanceof Entity.Light light) {
            json.put("colour", Rgb.ofRoots(light.colour()).hex())
                    .put("brightness", light.brightness())
                    .put("reach", light.reachMetres())
                    .put("shadows", light.castsShadows());
        } else if (entity.kind() instanceof Entity.Source source) {
            json.put("emitter", source.emitter())
                    .put("rate", source.perSecond())
                    .put("radius", source.radiusMetres());
        } else if (entity.kind() instanceof Entity.Trigger trigger) {
            json.put("width", trigger.sizeMetres().x())
                    .put("tall", trigger.sizeMetres().y())
                    .put("depth", trigger.sizeMetres().z());
        } else if (entity.kind() instanceof Entity.Npc npc) {
            json.put("habit", Names.of(npc.habit()))
                    .put("sight", npc.sightMetres())
                    .put("hostile", npc.isHostile());
            json.putArray("route")
                    .addAll(npc.route().stream().map(EntityJson::point).toList());
        }
        return json;
    }

    private static JsonNode point(WorldPoint place) {
        return Json.tree(List.of(place.x(), place.z()));
    }

    /** Throws {@link InputException} unless it and its route lie in the world. */
    static Entity requireIn(WorldShape shape, Entity entity) {
        shape.require(entity.place());
        if (entity.kind() instanceof Entity.Npc npc) {
            npc.route().forEach(shape::require);
        }
        return entity;
    }
}
