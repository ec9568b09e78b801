package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.files.Folders;
import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.render.Camera;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's named views of a project. They are personal, so they lie in the folder that git ignores. */
public record Bookmarks(List<Mark> marks) {
    public record Mark(String name, Camera camera) {}

    public static Bookmarks load(Path folder) {
        if (!Files.exists(file(folder))) {
            return new Bookmarks(List.of());
        }
        return new Bookmarks(Folders.readJson(
                file(folder),
                fields -> fields.objects("bookmarks").stream()
                        .map(mark -> new Mark(mark.text("name"), SavedView.camera(mark)))
                        .toList()));
    }

    public Camera camera(String name) {
        return marks.stream()
                .filter(mark -> mark.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "bookmark", name, marks.stream().map(Mark::name).toList()))
                .camera();
    }

    /** With one added or replaced; for a null camera, removed. */
    public Bookmarks with(String name, @Nullable Camera camera) {
        Stream<Mark> others = marks.stream().filter(mark -> !mark.name().equals(name));
        return new Bookmarks(Stream.concat(others, Stream.ofNullable(camera).map(view -> new Mark(name, view)))
                .toList());
    }

    public Bookmarks store(Path folder) {
        ObjectNode json = Json.object();
        marks.forEach(mark -> json.withArrayProperty("bookmarks")
                .addObject()
                .put("name", mark.name())
                .setAll(SavedView.json(mark.camera())));
        Folders.writeText(file(folder), Json.pretty(json));
        return this;
    }

    private static Path file(Path folder) {
        return folder.resolve(ProjectFolder.LOCAL).resolve("bookmarks.json");
    }
}
