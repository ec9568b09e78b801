package dev.understory.procedural.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Typed access to a JSON object. An error names the field by its whole path. A null counts as absent. */
public final class Fields {
    private final JsonNode node;
    private final String path;
    private final Set<String> asked = new TreeSet<>();

    public Fields(ObjectNode node) {
        this(node, "");
    }

    private Fields(JsonNode node, String path) {
        this.node = node;
        this.path = path;
    }

    public boolean has(String name) {
        asked.add(name);
        return node.hasNonNull(name);
    }

    /** Of all its fields, in their order. */
    public List<String> names() {
        return node.propertyStream().map(Map.Entry::getKey).toList();
    }

    /** Refuses a file whose "formatVersion" is not the one that is read. */
    public void requireVersion(int read) {
        long version = whole("formatVersion");
        if (version != read) {
            throw new InputException("its formatVersion is " + version + " and this Understory reads " + read
                    + (version > read ? "; a newer Understory saved it" : ""));
        }
    }

    public JsonNode any(String name) {
        if (!has(name)) {
            List<String> others = new ArrayList<>();
            node.fieldNames().forEachRemaining(others::add);
            others.removeAll(asked);
            String hint = others.stream()
                    .filter(other -> Names.suggest(other, List.of(name)).isPresent())
                    .findFirst()
                    .map(other -> "; is '" + other + "' a misspelling of it?")
                    .orElse("");
            throw new InputException(quoted(name) + " is missing" + hint);
        }
        return node.get(name);
    }

    public String text(String name) {
        return checked(name, any(name), JsonNode::isTextual, "text in quotes").asText();
    }

    public String text(String name, String otherwise) {
        return has(name) ? text(name) : otherwise;
    }

    public <E extends Enum<E>> E choice(String name, Collection<E> choices) {
        return Names.parse(name, text(name), choices);
    }

    public boolean flag(String name, boolean otherwise) {
        return has(name)
                ? checked(name, any(name), JsonNode::isBoolean, "true or false").asBoolean()
                : otherwise;
    }

    public double number(String name, double least, double most) {
        double value = checked(name, any(name), JsonNode::isNumber, "a number").asDouble();
        return InputException.requireRange(quoted(name), value, least, most);
    }

    public double number(String name, double least, double most, double otherwise) {
        // A null is most likely a value that a program failed to work out, so it must not quietly become the default.
        return has(name) || node.has(name) ? number(name, least, most) : otherwise;
    }

    public long whole(String name) {
        return checked(
                        name,
                        any(name),
                        value -> value.canConvertToExactIntegral() && value.canConvertToLong(),
                        "a whole number")
                .asLong();
    }

    /** A list of exactly {@code count} finite numbers; {@code form} shows it to the user. */
    public double[] numbers(String name, int count, String form) {
        return numbers(name, any(name), count, form);
    }

    /** A file, relative to the working folder. */
    public Path path(String name) {
        try {
            return Path.of(text(name));
        } catch (InvalidPathException e) {
            throw new InputException(quoted(name) + " is not a valid path: " + e.getReason());
        }
    }

    public WorldPoint point(String name) {
        double[] xz = numbers(name, 2, "[x, z]");
        return new WorldPoint(xz[0], xz[1]);
    }

    public List<WorldPoint> points(String name) {
        List<WorldPoint> points = new ArrayList<>();
        for (JsonNode item : checked(name, any(name), JsonNode::isArray, "a list of [x, z]")) {
            double[] xz = numbers(name + "[" + points.size() + "]", item, 2, "[x, z]");
            points.add(new WorldPoint(xz[0], xz[1]));
        }
        return points;
    }

    /** The texts of a list; none if it is absent. */
    public List<String> texts(String name) {
        return items(name).stream()
                .map(item -> checked(name, item, JsonNode::isTextual, "a list of texts")
                        .asText())
                .toList();
    }

    public Fields object(String name) {
        return new Fields(checked(name, any(name), JsonNode::isObject, "an object"), path + name + ".");
    }

    /** The objects of a list; none if it is absent. */
    public List<Fields> objects(String name) {
        List<Fields> objects = new ArrayList<>();
        for (JsonNode item : items(name)) {
            String itemName = name + "[" + objects.size() + "]";
            objects.add(new Fields(checked(itemName, item, JsonNode::isObject, "an object"), path + itemName + "."));
        }
        return objects;
    }

    /** Refuses an unknown field that is close to an absent one. Other unknown fields are left for whoever knows them. */
    public void refuseMisspelt() {
        List<String> absent = asked.stream().filter(name -> !node.has(name)).toList();
        node.fieldNames().forEachRemaining(name -> {
            if (!asked.contains(name) && Names.suggest(name, absent).isPresent()) {
                throw Names.unknown("field", name, absent);
            }
        });
    }

    public String quoted(String name) {
        return "'" + path + name + "'";
    }

    private List<JsonNode> items(String name) {
        List<JsonNode> items = new ArrayList<>();
        if (has(name)) {
            checked(name, any(name), JsonNode::isArray, "a list").forEach(items::add);
        }
        return items;
    }

    private double[] numbers(String name, JsonNode list, int count, String form) {
        Predicate<JsonNode> isFinite = item -> item.isNumber() && Double.isFinite(item.asDouble());
        checked(
                name,
                list,
                all -> all.isArray() && all.size() == count && all.valueStream().allMatch(isFinite),
                form);
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private JsonNode checked(String name, JsonNode value, Predicate<JsonNode> isRight, String wanted) {
        if (!isRight.test(value)) {
            throw Values.mismatch(value, quoted(name), wanted);
        }
        return value;
    }
}
