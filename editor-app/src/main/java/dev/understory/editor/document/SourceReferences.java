package dev.understory.editor.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.text.Json;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows where biomes, styles and rules name other things. */
final class SourceReferences {
    /** Where the places of plants and decals go on following an earlier id. */
    static final String FIRST_ID = "firstId";

    /** A field of the objects at a path, in which a star stands for every entry of a list. */
    private record Spot(SourceName.Kind file, String path, String field, Set<NameKind> names) {}

    private static final Set<NameKind> IN_RULES = Set.of(NameKind.RULE, NameKind.BIOME, NameKind.MASK);

    private static final List<Spot> SPOTS = List.of(
            new Spot(SourceName.Kind.BIOME, "", "where", IN_RULES),
            new Spot(SourceName.Kind.BIOME, "", "grade", Set.of(NameKind.GRADE)),
            new Spot(SourceName.Kind.BIOME, "ground/*", "where", IN_RULES),
            new Spot(SourceName.Kind.BIOME, "ground/*", "material", Set.of(NameKind.MATERIAL)),
            new Spot(SourceName.Kind.BIOME, "grass/*", "where", IN_RULES),
            new Spot(SourceName.Kind.BIOME, "grass/*", "type", Set.of(NameKind.MATERIAL)),
            new Spot(SourceName.Kind.BIOME, "layers/*", "density", IN_RULES),
            new Spot(SourceName.Kind.BIOME, "layers/*/species/*", "id", Set.of(NameKind.MODEL)),
            new Spot(SourceName.Kind.BIOME, "decals/*", "density", IN_RULES),
            new Spot(SourceName.Kind.BIOME, "decals/*", "style", Set.of(NameKind.STYLE)),
            new Spot(SourceName.Kind.BIOME, "wildlife/*", "density", IN_RULES),
            new Spot(SourceName.Kind.BIOME, "wildlife/*", "leader", Set.of(NameKind.CHARACTER)),
            new Spot(SourceName.Kind.BIOME, "wildlife/*", "characters", Set.of(NameKind.CHARACTER)),
            new Spot(SourceName.Kind.CHARACTER, "", "model", Set.of(NameKind.MODEL)),
            new Spot(SourceName.Kind.CHARACTER, "", "animations", Set.of(NameKind.MODEL)),
            new Spot(SourceName.Kind.CHARACTER, "attachments/*", "model", Set.of(NameKind.MODEL)),
            new Spot(SourceName.Kind.BIOME, "sounds/*", "sound", Set.of(NameKind.SOUND)),
            new Spot(SourceName.Kind.MATERIAL, "", Surfaces.FOOTSTEPS, Set.of(NameKind.SOUND)),
            new Spot(SourceName.Kind.STYLE, "", "underfoot", Set.of(NameKind.MATERIAL)),
            new Spot(SourceName.Kind.STYLE, "coats/*", "material", Set.of(NameKind.MATERIAL)));

    private SourceReferences() {}

    /** The very same text if it does not name the thing. */
    static String replace(SourceName file, String text, NameKind kind, String id, String newId) {
        if (file.kind() == SourceName.Kind.RULE) {
            return IN_RULES.contains(kind) ? RuleNames.replace(text, kind, id, newId) : text;
        }
        List<Spot> spots = SPOTS.stream()
                .filter(spot -> spot.file == file.kind() && spot.names.contains(kind))
                .toList();
        if (spots.isEmpty()) {
            return text;
        }
        ObjectNode json = Json.parse(text);
        spots.forEach(spot -> objectsAt(json, spot.path).forEach(object -> replace(object, spot, kind, id, newId)));
        return json.equals(Json.parse(text)) ? text : Json.pretty(json);
    }

    private static void replace(ObjectNode object, Spot spot, NameKind kind, String id, String newId) {
        JsonNode value = object.path(spot.field);
        if (value instanceof ArrayNode list) {
            IntStream.range(0, list.size())
                    .filter(at -> list.get(at).asText().equals(id))
                    .forEach(at -> list.set(at, newId));
        } else if (value.isTextual() && spot.names.equals(IN_RULES)) {
            object.put(spot.field, RuleNames.replace(value.asText(), kind, id, newId));
        } else if (value.isTextual() && value.asText().equals(id)) {
            object.put(spot.field, newId);
            if (kind == NameKind.STYLE) {
                keepFirstId(object, id, newId);
            }
        }
    }

    static void keepFirstId(ObjectNode object, String id, String newId) {
        String first = object.path(FIRST_ID).asText(id);
        if (first.equals(newId)) {
            object.remove(FIRST_ID);
        } else {
            object.put(FIRST_ID, first);
        }
    }

    static List<ObjectNode> objectsAt(ObjectNode root, String path) {
        Stream<JsonNode> nodes = Stream.of(root);
        for (String step : path.isEmpty() ? new String[0] : path.split("/", -1)) {
            nodes = nodes.flatMap(node -> step.equals("*") ? node.valueStream() : Stream.of(node.path(step)));
        }
        return nodes.filter(JsonNode::isObject).map(ObjectNode.class::cast).toList();
    }
}
