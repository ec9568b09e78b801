package dev.understory.editor.ui.widgets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.understory.editor.operations.Reference;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Property;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A field's value as it is typed into one box. */
public final class TypedValues {
    private TypedValues() {}

    /** Lists have commas between their items. Whatever else is no text is JSON, whose outer brackets may be left off. */
    public static JsonNode parse(Property property, String typed) {
        String text = typed.strip();
        return switch (property.form()) {
            case TEXT, CHOICE, COLOUR, FILE -> TextNode.valueOf(text);
            case TEXTS ->
                Json.tree(Pattern.compile(",")
                        .splitAsStream(text)
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList());
            case NUMBER -> Json.tree(Widgets.parseNumber("'" + property.name() + "'", text));
            case POINT, NUMBERS -> json(property, text.startsWith("[") ? text : "[" + text + "]");
            case POINTS -> json(property, text.matches("(?s)\\[\\s*[\\[\\]].*") ? text : "[" + text + "]");
            case WHOLE, FLAG, JSON, OTHER -> json(property, text);
        };
    }

    private static JsonNode json(Property property, String text) {
        try {
            return Json.parse("{\"value\":" + text + "\n}").path("value");
        } catch (InputException e) {
            throw new InputException(
                    "'" + property.name() + "' must be " + Reference.valuesOf(property) + ", not " + text);
        }
    }

    static String textOf(Property property, JsonNode value) {
        return property.form() == Form.TEXTS
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "))
                : value.isContainerNode() ? value.toString() : value.asText();
    }
}
