package dev.understory.editor.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.layer.TileFile;
import dev.understory.procedural.layer.TileMerge;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A change, applied to a file that someone else may have changed too.
 *
 * @param conflict where both changed the same thing. There it has ours.
 */
public record Merge(Content merged, Optional<String> conflict) {
    private static final Pattern TILE = Pattern.compile("(?:.*/)?(\\d{1,4})_(\\d{1,4})\\.tile");
    private static final Comparator<JsonNode> BY_VALUE =
            (a, b) -> a.equals(b) || (a.isNumber() && b.isNumber() && a.asDouble() == b.asDouble()) ? 0 : 1;

    /** Throws {@link InputException} if a version cannot be read. */
    public static Merge of(Change change, byte[] theirs) {
        byte[] base = change.before().bytes();
        byte[] ours = change.after().bytes();
        if (Arrays.equals(base, theirs) || Arrays.equals(ours, theirs)) {
            return new Merge(Content.of(ours), Optional.empty());
        }
        if (Arrays.equals(base, ours)) {
            return new Merge(Content.of(theirs), Optional.empty());
        }
        if (change.path().endsWith(".tile")) {
            return ofTiles(change.path(), base, ours, theirs);
        }
        if (!change.path().endsWith(".json") || ours.length == 0 || theirs.length == 0) {
            return new Merge(
                    Content.of(ours),
                    Optional.of("as a whole")
                            .filter(where -> !TextFiles.decode(base).equals(TextFiles.decode(theirs))));
        }
        List<String> fields = new ArrayList<>();
        ObjectNode merged = merged(jsonOf(base), jsonOf(ours), jsonOf(theirs), "", fields);
        return new Merge(
                Content.ofJson(() -> merged),
                fields.isEmpty() ? Optional.empty() : Optional.of("in " + String.join(", ", fields)));
    }

    private static ObjectNode jsonOf(byte[] bytes) {
        return bytes.length == 0 ? Json.object() : Json.parse(TextFiles.decode(bytes));
    }

    private static Merge ofTiles(String path, byte[] base, byte[] ours, byte[] theirs) {
        Function<byte[], TileFile> decode = bytes ->
                bytes.length == 0 ? TileFile.empty(WorldShape.USUAL_CELLS) : TileFile.decode(Path.of(path), bytes);
        TileMerge merge = TileMerge.of(decode.apply(base), decode.apply(ours), decode.apply(theirs));
        Matcher name = TILE.matcher(path);
        WorldRect tile = (name.matches()
                        ? new TileKey(0, Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)))
                        : new TileKey(0, 0, 0))
                .bounds();
        return new Merge(
                merge.merged().blocks().isEmpty()
                        ? Content.NONE
                        : Content.of(merge.merged().bytes()),
                merge.overlap()
                        .map(area -> String.format(
                                Locale.ROOT,
                                "from x %.0f to %.0f and z %.0f to %.0f",
                                tile.minX() + area.minX(),
                                tile.minX() + area.maxX(),
                                tile.minZ() + area.minZ(),
                                tile.minZ() + area.maxZ())));
    }

    /** Field by field. A list counts as one value. */
    private static ObjectNode merged(
            JsonNode base, ObjectNode ours, ObjectNode theirs, String path, List<String> conflicts) {
        ObjectNode merged = theirs.deepCopy();
        for (String name : Stream.concat(ours.propertyStream(), base.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .toList()) {
            JsonNode old = base.path(name);
            JsonNode own = ours.path(name);
            JsonNode other = theirs.path(name);
            if (own.equals(BY_VALUE, old)) {
                continue;
            }
            if (own instanceof ObjectNode ownObject && other instanceof ObjectNode otherObject) {
                merged.set(name, merged(old, ownObject, otherObject, path + name + ".", conflicts));
                continue;
            }
            if (!other.isMissingNode() && !other.equals(BY_VALUE, old) && !other.equals(BY_VALUE, own)) {
                conflicts.add("'" + path + name + "'");
            }
            if (own.isMissingNode()) {
                merged.remove(name);
            } else {
                merged.set(name, own);
            }
        }
        return merged;
    }

    /**
     * What a change leaves in a file that means the same as its {@code before}, though it may be written otherwise. The fields
     * that this Understory does not know are kept. Empty if the file needs no writing.
     */
    public static Optional<Content> over(Change change, Path file) {
        if (!change.isMergeable()) {
            return Optional.of(change.after());
        }
        byte[] stored = Content.read(file);
        byte[] after = change.after().bytes();
        if (change.path().endsWith(".json") && stored.length > 0 && after.length > 0) {
            byte[] before = change.before().bytes();
            if (!TextFiles.decode(stored).equals(TextFiles.decode(before))) {
                after = Content.ofJson(() -> keepingUnknown(
                                jsonOf(before), jsonOf(change.after().bytes()), jsonOf(stored)))
                        .bytes();
            }
        }
        return Arrays.equals(stored, after) ? Optional.empty() : Optional.of(Content.of(after));
    }

    private static ObjectNode keepingUnknown(JsonNode known, ObjectNode ours, ObjectNode stored) {
        known.fieldNames().forEachRemaining(name -> stored.remove(ours.has(name) ? List.of() : List.of(name)));
        for (Map.Entry<String, JsonNode> field : ours.properties()) {
            JsonNode old = stored.path(field.getKey());
            if (field.getValue() instanceof ObjectNode own && old instanceof ObjectNode other) {
                keepingUnknown(known.path(field.getKey()), own, other);
            } else if (old.isMissingNode()
                    || (!field.getValue().equals(BY_VALUE, old)
                            && !(old.isArray() && field.getValue().equals(known.path(field.getKey()))))) {
                stored.set(field.getKey(), field.getValue());
            }
        }
        return stored;
    }
}
