package dev.understory.runtime.kind;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns the values of fields into JSON and back. */
public final class Values {
    /** The runtime's own digits differ between versions of Java. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** Colours are held as the square roots of their linear values. */
    private static final double ROOT_GAMMA = 1.1;

    private Values() {}

    /** For JSON that this program has written. */
    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new InputException("not valid JSON: " + text);
        }
    }

    /** The same text on every machine. */
    public static String text(JsonNode json) {
        try {
            return MAPPER.writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static String wordOf(Object constant) {
        return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT);
    }

    static Object blank(Property property) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        JsonNode json =
                switch (property.form()) {
                    case TEXT -> nodes.textNode("");
                    case TEXTS, POINTS -> nodes.arrayNode();
                    case NUMBER, WHOLE -> nodes.numberNode(Math.max(property.least(), Math.min(property.most(), 0)));
                    case FLAG -> nodes.booleanNode(false);
                    case CHOICE -> nodes.textNode(property.choices().get(0));
                    case POINT -> nodes.arrayNode().add(0).add(0);
                    case COLOUR -> nodes.textNode("#ffffff");
                    case NUMBERS, FILE, JSON, OTHER -> throw new InputException("'" + property.name() + "' is missing");
                };
        return read(property, json, property.name());
    }

    static Object read(Property property, JsonNode json, String quoted) {
        return switch (property.form()) {
            case TEXT -> textOf(json, quoted);
            case TEXTS ->
                checked(json, json.isArray(), quoted, "a list")
                        .valueStream()
                        .map(item -> checked(item, item.isTextual(), quoted, "a list of texts")
                                .asText())
                        .toList();
            case NUMBER ->
                Double.valueOf(inRange(property, checked(json, json.isNumber(), quoted, "a number"), quoted));
            case WHOLE -> whole(property, json, quoted);
            case FLAG ->
                Boolean.valueOf(
                        checked(json, json.isBoolean(), quoted, "true or false").asBoolean());
            case CHOICE -> choice(property, textOf(json, quoted));
            case POINT -> point(json, quoted);
            case POINTS ->
                IntStream.range(
                                0,
                                checked(json, json.isArray(), quoted, "a list of [x, z]")
                                        .size())
                        .mapToObj(at -> point(json.get(at), quoted.replaceFirst("'$", "[" + at + "]'")))
                        .toList();
            case NUMBERS -> numbers(json, property.axes(), quoted);
            case COLOUR -> colour(textOf(json, quoted), quoted);
            case FILE -> file(textOf(json, quoted), quoted);
            case JSON -> json;
            case OTHER -> throw new IllegalArgumentException(quoted + " has no form in JSON");
        };
    }

    public static JsonNode write(Form form, Object value) {
        return MAPPER.valueToTree(
                switch (form) {
                    case TEXT, TEXTS, NUMBER, WHOLE, FLAG, NUMBERS, JSON -> value;
                    case CHOICE -> wordOf(value);
                    case POINT -> pair(value);
                    case POINTS -> ((List<?>) value).stream().map(Values::pair).toList();
                    case COLOUR -> hex((Vector3dc) value);
                    case FILE -> value.toString();
                    case OTHER -> throw new IllegalArgumentException(value + " has no form in JSON");
                });
    }

    private static List<Double> pair(Object point) {
        return List.of(((WorldPoint) point).x(), ((WorldPoint) point).z());
    }

    private static String textOf(JsonNode json, String quoted) {
        return checked(json, json.isTextual(), quoted, "text in quotes").asText();
    }

    private static double inRange(Property property, JsonNode number, String quoted) {
        return InputException.requireRange(quoted, number.asDouble(), property.least(), property.most());
    }

    private static Object whole(Property property, JsonNode json, String quoted) {
        boolean isInt = property.type() == int.class || property.type() == Integer.class;
        inRange(
                property,
                checked(json, json.canConvertToExactIntegral() && json.canConvertToLong(), quoted, "a whole number"),
                quoted);
        if (isInt) {
            return (int) InputException.requireRange(quoted, json.asDouble(), Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        return json.asLong();
    }

    private static Object choice(Property property, String word) {
        int index = property.choices().indexOf(word);
        if (index < 0) {
            throw Spelling.unknown(property.name(), word, property.choices());
        }
        return property.type().getEnumConstants()[index];
    }

    private static WorldPoint point(JsonNode json, String quoted) {
        double[] xz = numbers(json, List.of("x", "z"), quoted);
        return new WorldPoint(xz[0], xz[1]);
    }

    private static double[] numbers(JsonNode json, List<String> axes, String quoted) {
        boolean isRight = json.isArray()
                && (axes.isEmpty() || json.size() == axes.size())
                && json.valueStream().allMatch(item -> item.isNumber() && Double.isFinite(item.asDouble()));
        checked(json, isRight, quoted, axes.isEmpty() ? "a list of numbers" : axes.toString());
        return json.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static Vector3dc colour(String text, String quoted) {
        if (!text.matches("#[0-9a-fA-F]{6}")) {
            throw new InputException(quoted + " must be a colour such as \"#4a6b2f\", not \"" + text + "\"");
        }
        return new Vector3d(IntStream.of(1, 3, 5)
                .mapToDouble(at -> Math.pow(Integer.parseInt(text.substring(at, at + 2), 16) / 255.0, ROOT_GAMMA))
                .toArray());
    }

    private static String hex(Vector3dc roots) {
        return IntStream.range(0, 3)
                .mapToObj(channel -> String.format(
                        Locale.ROOT, "%02x", Math.round(255 * Math.pow(roots.get(channel), 1 / ROOT_GAMMA))))
                .collect(Collectors.joining("", "#", ""));
    }

    private static Path file(String text, String quoted) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(quoted + " is not a valid path: " + e.getReason());
        }
    }

    private static JsonNode checked(JsonNode json, boolean isRight, String quoted, String wanted) {
        if (!isRight) {
            throw mismatch(json, quoted, wanted);
        }
        return json;
    }

    public static InputException mismatch(JsonNode json, String quoted, String wanted) {
        String found = json.toString();
        String shown = found.length() > 40 ? found.substring(0, 40) + "..." : found;
        return new InputException(quoted + " must be " + wanted + ", not " + shown);
    }
}
