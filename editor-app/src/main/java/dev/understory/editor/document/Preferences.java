package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.files.Folders;
import dev.understory.editor.store.Change;
import dev.understory.editor.store.Content;
import dev.understory.editor.store.Merge;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.UserFolders;
import dev.understory.runtime.render.Quality;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * A user's own settings.
 *
 * @param quality empty for the one that suits the GPU
 * @param scalePercent of the window's text and controls; 0 for the system's
 * @param shortcuts the keys of each action, by its name, whose keys are not the usual ones
 */
public record Preferences(
        Optional<Quality> quality,
        int scalePercent,
        double lookSpeed,
        boolean invertsLook,
        boolean showsWelcome,
        SortedMap<String, List<String>> shortcuts,
        Optional<Layout> layout) {
    public static final Preferences USUAL =
            new Preferences(Optional.empty(), 0, 1, false, true, new TreeMap<>(), Optional.empty());

    /** The sizes of the window and of its docks, and the tab that was open below the view. */
    public record Layout(
            double width,
            double height,
            boolean isMaximised,
            double tools,
            double side,
            double outliner,
            double bottom,
            String tab) {}

    public static Path usualFile() {
        return UserFolders.data().resolve("preferences.json");
    }

    /** The usual ones if there is no file. Throws {@link InputException} for a broken one. */
    public static Preferences load(Path file) {
        return Files.exists(file) ? Folders.readJson(file, USUAL::changed) : USUAL;
    }

    /** Fields that are absent keep their values. */
    public Preferences changed(Fields fields) {
        SortedMap<String, List<String>> keys = new TreeMap<>(fields.has("shortcuts") ? Map.of() : shortcuts);
        if (fields.has("shortcuts")) {
            fields.object("shortcuts")
                    .names()
                    .forEach(action ->
                            keys.put(action, fields.object("shortcuts").texts(action)));
        }
        return new Preferences(
                fields.has("quality")
                        ? Optional.of(fields.text("quality"))
                                .filter(name -> !name.equals("auto"))
                                .map(name -> Names.parse("quality", name, List.of(Quality.values())))
                        : quality,
                (int) fields.number("scale", 0, 400, scalePercent),
                fields.number("lookSpeed", 0.1, 5, lookSpeed),
                fields.flag("invertLook", invertsLook),
                fields.flag("welcome", showsWelcome),
                keys,
                fields.has("layout") ? Optional.of(layout(fields.object("layout"))) : layout);
    }

    private static Layout layout(Fields fields) {
        ToDoubleFunction<String> pixels = name -> fields.number(name, 0, 20_000);
        return new Layout(
                pixels.applyAsDouble("width"),
                pixels.applyAsDouble("height"),
                fields.flag("isMaximised", false),
                pixels.applyAsDouble("tools"),
                pixels.applyAsDouble("side"),
                pixels.applyAsDouble("outliner"),
                pixels.applyAsDouble("bottom"),
                fields.text("tab", ""));
    }

    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("quality", quality.map(Names::of).orElse("auto"))
                .put("scale", scalePercent)
                .put("lookSpeed", lookSpeed)
                .put("invertLook", invertsLook)
                .put("welcome", showsWelcome);
        json.set("shortcuts", Json.tree(shortcuts));
        layout.ifPresent(own -> json.set("layout", Json.tree(own)));
        return json;
    }

    /** Writes only what differs from {@code earlier}, so that two open editors keep each other's. A broken file is set aside. */
    public void store(Path file, Preferences earlier) {
        byte[] stored = Content.read(file);
        try {
            load(file);
        } catch (InputException broken) {
            AtomicFiles.write(file.resolveSibling(Folders.name(file) + ".broken"), stored);
            stored = new byte[0];
        }
        Change change = new Change(Folders.name(file), Content.ofJson(earlier::json), Content.ofJson(this::json));
        AtomicFiles.write(
                file,
                stored.length == 0 ? change.after() : Merge.of(change, stored).merged());
    }
}
