package dev.understory.editor.document;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sets one value in the JSON of a biome, a material or a style, so a new property needs no new command and unknown fields survive.
 *
 * @param path a JSON Pointer such as "/layers/0/density"; "-" as its last step appends to a list
 * @param value null removes what is there
 */
public record SetValue(
        SourceName name, String path, @Nullable JsonNode value) implements DesignCommand {
    public SetValue(String biome, String path, @Nullable JsonNode value) {
        this(SourceName.biome(biome), path, value);
    }

    @Override
    public String label() {
        String verb = value == null ? "Remove " : path.endsWith("/-") ? "Add to " : "Set ";
        return verb + name.id() + path.replace("/-", "").replace('/', ' ');
    }

    /** With each entry of a list called by its name and not its number. */
    @Override
    public String labelIn(Design design) {
        JsonNode node = Json.parse(design.ecology().sources().text(name));
        StringBuilder named = new StringBuilder();
        for (String step : Pattern.compile("/").splitAsStream(path).skip(1).toList()) {
            node = step.matches("\\d{1,4}") ? node.path(Integer.parseInt(step)) : node.path(step);
            String title = node.path("id")
                    .asText(node.path("material").asText(node.path("type").asText(step)));
            named.append(step.equals("layers") ? "" : "/" + title);
        }
        return new SetValue(name, named.toString(), value).label();
    }

    /** A growth layer's id is named elsewhere too, so setting it is a renaming. */
    @Override
    public void apply(Transaction transaction) {
        boolean isLayerId = name.kind() == SourceName.Kind.BIOME && path.matches("/layers/\\d+/id");
        JsonNode old = isLayerId
                ? Json.parse(transaction.live().ecology().sources().text(name)).at(path)
                : null;
        if (old != null && old.isTextual() && value != null && value.isTextual()) {
            new Rename(NameKind.GROWTH_LAYER, name.id() + "." + old.asText(), value.asText()).apply(transaction);
        } else {
            DesignCommand.super.apply(transaction);
        }
    }

    @Override
    public Design applyTo(LiveWorld live) {

        ObjectNode before = Json.parse(live.ecology().sources().text(name));
        ObjectNode after = before.deepCopy();
        if (!path.startsWith("/")) {
            throw new InputException("the path must start with '/', as in /layers/0/density");
        }
        JsonPointer pointer = JsonPointer.compile(path);
        JsonNode parent = after.at(pointer.head());
        if (parent instanceof ObjectNode object) {
            set(object, pointer.last().getMatchingProperty());
        } else if (parent instanceof ArrayNode list) {
            set(list, pointer.last());
        } else {
            throw new InputException("the " + Names.of(name.kind()) + " '" + name.id() + "' has no object or list at '"
                    + pointer.head() + "'");
        }
        return after.equals(before) ? live.design() : new SetSource(name, Json.pretty(after)).applyTo(live);
    }

    private void set(ObjectNode object, String field) {
        List<String> present = object.propertyStream().map(Map.Entry::getKey).toList();
        // Short names such as "tint" and "tilt" are alike without either being a slip.
        if (!present.contains(field)
                && field.length() > 4
                && Names.suggest(field, present).isPresent()) {
            throw Names.unknown("field", field, present);
        }
        if (value == null) {
            object.remove(field);
        } else {
            object.set(field, value);
        }
    }

    private void set(ArrayNode list, JsonPointer step) {
        int index = step.getMatchingIndex();
        if (value != null && step.getMatchingProperty().equals("-")) {
            list.add(value);
        } else if (index < 0 || index >= list.size()) {
            throw new InputException(
                    "'" + path + "' is not in its list, which has " + list.size() + " entries counted from 0");
        } else if (value == null) {
            list.remove(index);
        } else {
            list.set(index, value);
        }
    }
}
