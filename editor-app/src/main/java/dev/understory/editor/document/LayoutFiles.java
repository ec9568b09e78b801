package dev.understory.editor.document;

import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Keeps each road, river, lake and placed decal as a file of its own, so that two people's never conflict. */
final class LayoutFiles {
    private static final String EXTENSION = ".json";

    private LayoutFiles() {}

    static Layout read(Path folder) {
        Set<String> ids = new HashSet<>();
        SortedMap<String, Way> ways = readAll(folder.resolve("roads"), LayoutJson::road, ids);
        ways.putAll(readAll(folder.resolve("rivers"), LayoutJson::river, ids));
        ways.putAll(readAll(folder.resolve("lakes"), LayoutFiles::lake, ids));
        return new Layout(ways, readAll(folder.resolve("decals"), fields -> LayoutJson.decal(fields, style -> 3), ids));
    }

    private static Way lake(Fields fields) {
        return LayoutJson.lake(fields, fields.number("level", -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES));
    }

    private static <T> SortedMap<String, T> readAll(Path folder, Function<Fields, T> reader, Set<String> ids) {
        SortedMap<String, T> found = new TreeMap<>();
        for (Path file : Folders.list(folder, EXTENSION)) {
            if (!ids.add(Folders.stem(file))) {
                throw new InputException(
                        file, "another road, river, lake or decal has the same name; rename one of the files");
            }
            found.put(Folders.stem(file), Folders.readJson(file, fields -> {
                T value = reader.apply(fields);
                fields.refuseMisspelt();
                return value;
            }));
        }
        return found;
    }

    static void save(Path folder, Layout saved, Layout current) {
        if (!saved.equals(current)) {
            Folders.writeChanges(folder, texts(saved), texts(current));
        }
    }

    /** Each file's text, by its path in the project. */
    private static Map<String, String> texts(Layout layout) {
        Map<String, String> texts = new TreeMap<>();
        layout.ways()
                .forEach((id, way) -> texts.put(way.noun() + "s/" + id + EXTENSION, Json.pretty(LayoutJson.of(way))));
        layout.decals()
                .forEach((id, decal) -> texts.put("decals/" + id + EXTENSION, Json.pretty(LayoutJson.of(decal))));
        return texts;
    }
}
