package dev.understory.procedural.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.io.JsonText;

/** Parses JSON leniently, and writes it the same way every time. */
public final class Json {
    private static final JsonMapper MAPPER = new JsonMapper();

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** A record, list, string or number as JSON. */
    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static ObjectNode parse(String text) {
        return JsonText.parse(text);
    }

    public static String line(Object value) {
        return tree(value).toString();
    }

    /** One field or item a line, so that a change reads well in a diff. A short list of numbers or words keeps to one. */
    public static String pretty(JsonNode node) {
        return JsonText.pretty(node);
    }
}
