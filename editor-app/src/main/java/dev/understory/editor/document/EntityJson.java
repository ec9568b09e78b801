package dev.understory.editor.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of an entity, in its file, in script lines and on the clipboard. docs/objects.md describes them. */
public final class EntityJson {
    /** What can be placed beside models, by the names that stand for them among the assets. */
    public static final List<String> OTHER_KINDS = List.of("light", "emitter", "marker", "trigger", "npc", "respawn");

    private static final Set<String> BUILDINGS = Set.of("hut", "house", "watchtower", "tent");

    private EntityJson() {}

    /** With its usual settings. */
    public static Entity fresh(String id, String asset, WorldPoint place) {
        ComponentType type = ComponentType.REGISTRY
                .find(asset)
                .filter(each -> !asset.equals("prop"))
                .orElse(null);
        Pose pose = Pose.at(place).with(Footing.above(place, asset.equals("light") ? 2.5 : 0));
        if (type == null) {
            return prop(id, asset, place);
        }
        return type.isKind()
                ? new Entity(id, pose, "", (Entity.Kind) type.fresh())
                : new Entity(id, pose, "", new Entity.Marker(), List.of(type.fresh()));
    }

    /** {@link #OTHER_KINDS}, and then the other components that stand alone, those of plug-ins too. */
    @Internal
    public static List<String> placeable() {
        return ComponentType.REGISTRY.names().stream()
                .filter(name -> !name.equals("prop") && !name.equals("animation"))
                .toList();
    }

    /** Its model, or the name of its kind. */
    public static String assetOf(Entity entity) {
        if (entity.kind() instanceof Entity.Prop prop) {
            return prop.asset();
        }
        return ComponentType.nameOf(entity.kind());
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
        WorldPoint place = fields.point("at");
        // A plug-in's component may have the name of a model.
        Entity blank = type.equals("prop") && !OTHER_KINDS.contains(fields.text("asset"))
                ? prop(id, fields.text("asset"), place)
                : fresh(id, type.equals("prop") ? fields.text("asset") : type, place);
        return changed(blank, fields, true);
    }

    @Internal
    public static Entity prop(String id, String asset, WorldPoint place) {
        return new Entity(id, Pose.at(place), "", new Entity.Prop(asset, true, BUILDINGS.contains(asset)));
    }

    /** Fields that are absent keep their values. */
    public static Entity changed(Entity old, Fields fields) {
        return changed(old, fields, false);
    }

    private static Entity changed(Entity old, Fields fields, boolean keepsUnknown) {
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
                (Entity.Kind) ComponentJson.changed(old.kind(), fields),
                ComponentJson.attached(old, fields, keepsUnknown));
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
        ComponentJson.write(entity, json);
        return json;
    }

    private static JsonNode point(WorldPoint place) {
        return Json.tree(List.of(place.x(), place.z()));
    }

    /** Throws {@link InputException} unless it and its route lie in the world. */
    @Internal
    public static Entity requireIn(WorldShape shape, Entity entity) {
        shape.require(entity.place());
        if (entity.kind() instanceof Entity.Npc npc) {
            npc.route().forEach(shape::require);
        }
        return entity;
    }
}
