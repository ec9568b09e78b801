package dev.understory.editor.macro;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.LayoutJson;
import dev.understory.editor.document.SetWind;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The script lines that turn one design into another. Forms and drags are recorded by this, so a new one needs no code here. */
final class DesignLines {
    private static final List<String> FOOTING = List.of("at", "height", "anchored", "anchor");

    private final Design before;
    private final Design after;
    private final List<ObjectNode> lines = new ArrayList<>();

    private DesignLines(Design before, Design after) {
        this.before = before;
        this.after = after;
    }

    /** Throws {@link NoLineException} for a difference that only a file could make. */
    static List<ObjectNode> between(Design before, Design after) {
        DesignLines diff = new DesignLines(before, after);
        diff.sources();
        diff.terrain();
        diff.climate();
        diff.layout();
        diff.entities();
        diff.campaign();
        return diff.lines;
    }

    private ObjectNode add(String operation) {
        ObjectNode line = Operations.line(operation);
        lines.add(line);
        return line;
    }

    private static <K, V> void compare(Map<K, V> old, Map<K, V> now, Consumer<K> gone, BiConsumer<K, V> changed) {
        old.keySet().stream().filter(key -> !now.containsKey(key)).forEach(gone);
        now.forEach((key, value) -> {
            if (!value.equals(old.get(key))) {
                changed.accept(key, value);
            }
        });
    }

    private static void refuse(String what) {
        throw new NoLineException(what + " came from no file");
    }

    private static ObjectNode changedFields(ObjectNode old, ObjectNode now) {
        ObjectNode changed = Json.object();
        now.propertyStream()
                .filter(field -> !field.getValue().equals(old.get(field.getKey())))
                .forEach(field -> changed.set(field.getKey(), field.getValue()));
        return changed;
    }

    private void sources() {
        Sources old = before.ecology().sources();
        Sources now = after.ecology().sources();
        // A texture goes with its material.
        compare(old.textures(), now.textures(), id -> {}, (id, texture) -> refuse("a texture"));
        compare(
                old.models(),
                now.models(),
                id -> add("model").put("id", id).put("remove", true),
                (id, model) -> refuse("a model"));
        compare(old.own(), now.own(), name -> source(name).put("remove", true), (name, text) -> {
            switch (name.kind()) {
                case RULE -> add("rule").put("text", text);
                case GRADE -> refuse("a colour grade");
                case BIOME, MATERIAL, STYLE, EMITTER -> source(name).set("definition", Json.parse(text));
            }
        });
        Unpainted unpainted = after.ecology().unpainted();
        if (!unpainted.equals(before.ecology().unpainted())) {
            add("unpainted").put("biome", unpainted.biome()).put("rules", unpainted.byRules());
        }
    }

    private ObjectNode source(SourceName name) {
        return name.isSurface()
                ? add("define").put(Names.of(name.kind()), name.id())
                : add(Names.of(name.kind())).put("id", name.id());
    }

    private void terrain() {
        if (!after.terrain().base().equals(before.terrain().base())) {
            refuse("the base");
        }
        for (HeightLayer layer : after.terrain().layers()) {
            if (!before.terrain().layers().contains(layer)) {
                boolean isNew = before.terrain().layers().stream()
                        .noneMatch(old -> old.id().equals(layer.id()));
                add("layer")
                        .put("action", isNew ? "add" : "set")
                        .put(isNew ? "newId" : "id", layer.id())
                        .put("name", layer.name())
                        .put("strength", layer.strength())
                        .put("visible", layer.isVisible())
                        .put("locked", layer.isLocked());
            }
        }
    }

    private void climate() {
        Climate old = before.climate();
        Climate now = after.climate();
        if (!now.wind().equals(old.wind())) {
            add("wind").setAll(changedFields(SetWind.json(old.wind()), SetWind.json(now.wind())));
        }
        if (!now.environment().equals(old.environment())) {
            add("environment")
                    .setAll(changedFields(
                            EnvironmentJson.of(old.environment()), EnvironmentJson.of(now.environment())));
        }
        compare(old.presets(), now.presets(), id -> add("preset").put("id", id).put("remove", true), (id, preset) -> {
            if (!preset.equals(now.environment())) {
                refuse("a preset");
            }
            add("preset").put("id", id);
        });
    }

    private void layout() {
        Consumer<String> remove = id -> add("remove").put("id", id);
        if (after.layout().joinsWays() != before.layout().joinsWays()) {
            add("join_ways").put("on", after.layout().joinsWays());
        }
        compare(
                before.layout().ways(),
                after.layout().ways(),
                remove,
                (id, way) -> add(way.noun()).put("id", id).setAll(LayoutJson.of(way)));
        compare(
                before.layout().decals(),
                after.layout().decals(),
                remove,
                (id, decal) -> add("decal").put("id", id).setAll(LayoutJson.of(decal)));
        compare(before.overrides().pins(), after.overrides().pins(), remove, (id, pin) -> refuse("a pinned plant"));
        if (!after.overrides().deletions().equals(before.overrides().deletions())) {
            refuse("a plant's deletion");
        }
    }

    private void entities() {
        Comparator<Entity> byId = Comparator.comparing(Entity::id);
        before.entities()
                .missingFrom(after.entities())
                .sorted(byId)
                .filter(old -> after.entities().find(old.id()).isEmpty())
                .forEach(old -> add("remove").put("id", old.id()));
        after.entities().missingFrom(before.entities()).sorted(byId).forEach(entity -> {
            ObjectNode json = EntityJson.of(entity);
            before.entities()
                    .find(entity.id())
                    .filter(old -> old.kind().getClass().equals(entity.kind().getClass()))
                    .ifPresentOrElse(
                            old -> add("edit").put("id", entity.id()).setAll(editOf(old, entity)),
                            () -> add("place")
                                    .put("id", entity.id())
                                    .put("asset", EntityJson.assetOf(entity))
                                    .setAll(json.<ObjectNode>without("type")));
        });
    }

    private static ObjectNode editOf(Entity old, Entity now) {
        ObjectNode was = EntityJson.of(old);
        ObjectNode json = EntityJson.of(now);
        ObjectNode fields = changedFields(was, json).without("components");
        if (!now.pose().footing().equals(old.pose().footing())) {
            // Each of these has a default that follows the others.
            Optional.ofNullable(now.pose().footing().anchor())
                    .ifPresent(anchor -> json.set("anchor", StrokeLines.point(anchor)));
            FOOTING.stream().filter(json::has).forEach(name -> fields.set(name, json.get(name)));
        }
        ObjectNode components =
                changedFields(was.withObjectProperty("components"), json.withObjectProperty("components"));
        was.path("components")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !json.path("components").has(name))
                .forEach(name -> components.put(name, false));
        return components.isEmpty() ? fields : fields.set("components", components);
    }

    private void campaign() {
        compare(
                before.campaign().missions(),
                after.campaign().missions(),
                id -> add("mission").put("id", id).put("remove", true),
                (id, mission) -> add("mission").put("id", id).set("definition", MissionJson.of(mission)));
        compare(
                before.campaign().tests(),
                after.campaign().tests(),
                id -> add("recording").put("test", id).put("remove", true),
                (id, test) -> add("recording").put("test", id).set("definition", RecordingJson.of(test)));
    }
}
