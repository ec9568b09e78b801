package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps the stack of height layers as a layer.json in each one's folder, so that there is no shared list. */
final class StackFiles {
    static final String FOLDER = "layers/height";
    private static final String NAME = "layer.json";
    private static final Pattern MEMBER = Pattern.compile(FOLDER + "/([^/.][^/]*)/(layer\\.json|[^/.][^/]*\\.tile)");
    private static final List<HeightLayer> USUAL = new Terrain(TerrainFiles.STAND_IN).layers();

    private record Placed(double order, HeightLayer layer) {}

    private StackFiles() {}

    static boolean bearsOn(String path) {
        return path.equals(FOLDER) || MEMBER.matcher(path).matches();
    }

    private static String pathOf(String id) {
        return FOLDER + "/" + id + "/" + NAME;
    }

    /** A folder of tiles with no layer.json, or a broken one, is a layer too, at the bottom. */
    static List<HeightLayer> read(FileView files, BiConsumer<String, Runnable> attempt) {
        SortedMap<String, Placed> found = new TreeMap<>();
        files.paths()
                .map(MEMBER::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .distinct()
                .forEach(id -> attempt.accept(pathOf(id), () -> {
                    found.put(id, new Placed(-1, new HeightLayer(id, Names.title(id))));
                    files.readJson(pathOf(id), fields -> placed(id, fields)).ifPresent(placed -> found.put(id, placed));
                }));
        return found.isEmpty()
                ? USUAL
                : found.values().stream()
                        .sorted(Comparator.comparingDouble(Placed::order))
                        .map(Placed::layer)
                        .toList();
    }

    private static Placed placed(String id, Fields fields) {
        return new Placed(
                fields.number("order", -1e9, 1e9, 0),
                new HeightLayer(
                        id,
                        fields.text("name", id),
                        fields.number("strength", -HeightLayer.STRONGEST, HeightLayer.STRONGEST, 1),
                        fields.flag("visible", true),
                        fields.flag("locked", false)));
    }

    /** All of them if any differs, since each holds its place in the order. A new world's stack needs none. */
    static Map<String, Content> files(List<HeightLayer> stack, List<HeightLayer> other) {
        return stack.equals(other) || stack.equals(USUAL)
                ? Map.of()
                : stack.stream()
                        .collect(Collectors.toMap(
                                layer -> pathOf(layer.id()),
                                layer -> Content.ofJson(() -> Json.object()
                                        .put("name", layer.name())
                                        .put("order", stack.indexOf(layer))
                                        .put("strength", layer.strength())
                                        .put("visible", layer.isVisible())
                                        .put("locked", layer.isLocked()))));
    }
}
