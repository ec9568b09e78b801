package dev.understory.runtime.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.understory.runtime.api.Internal;
import java.util.List;

/** Parses the JSON of files that people edit, and writes it the same way every time. */
@Internal
public final class JsonText {
    private static final int SHORT_LIST_CHARACTERS = 64;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonText() {}

    public static ObjectNode parse(String text) {
        try {
            if (MAPPER.readTree(text) instanceof ObjectNode object) {
                return object;
            }
            throw new InputException("expected a JSON object, in braces");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String line = at == null || text.indexOf('\n') < 0 ? "" : "line " + at.getLineNr() + ", ";
            String place = at == null ? "" : " at " + line + "column " + at.getColumnNr();
            // Jackson's advice about its own settings is no use to the reader.
            String cause =
                    e.getOriginalMessage().replaceAll("(?s)( \\((start marker|for |bound|of type)|: enable).*", "");
            throw new InputException("not valid JSON" + place + ": " + cause);
        }
    }

    /** One field or item a line, so that a change reads well in a diff. A short list of numbers or words keeps to one. */
    public static String pretty(JsonNode node) {
        return pretty(node, "") + "\n";
    }

    private static String pretty(JsonNode node, String indent) {
        if (!node.isContainerNode() || node.isEmpty()) {
            return node.toString();
        }
        String deeper = indent + "  ";
        List<String> parts = node.isArray()
                ? node.valueStream().map(item -> pretty(item, deeper)).toList()
                : node.propertyStream()
                        .map(field -> TextNode.valueOf(field.getKey()) + ": " + pretty(field.getValue(), deeper))
                        .toList();
        if (node.isArray()
                && node.valueStream().allMatch(JsonNode::isValueNode)
                && String.join("", parts).length() <= SHORT_LIST_CHARACTERS) {
            return "[" + String.join(", ", parts) + "]";
        }
        return (node.isArray() ? "[\n" : "{\n") + deeper + String.join(",\n" + deeper, parts) + "\n" + indent
                + (node.isArray() ? "]" : "}");
    }
}
