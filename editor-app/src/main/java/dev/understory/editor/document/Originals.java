package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.store.Content;
import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.cook.ImportedModel;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files that models were added from on this machine, so that saving one of them again updates the world. They are noted in the
 * project's local folder, since their paths mean nothing elsewhere. One thread at a time may use it.
 */
@Internal
public final class Originals {
    /** {@code stamp} tells what the model's files were like there. */
    private record Original(Path file, long stamp) {}

    private final Path list;
    private final SortedMap<String, Original> byId = new TreeMap<>();
    /** What the last look found of those that differ. */
    private final Map<String, Long> changing = new HashMap<>();

    public Originals(Path project) {
        list = project.resolve(ProjectFolder.LOCAL).resolve("originals.json");
        try {
            if (Files.exists(list)) {
                Json.parse(TextFiles.read(list))
                        .propertyStream()
                        .forEach(entry -> byId.put(
                                entry.getKey(),
                                new Original(
                                        Path.of(entry.getValue().path("file").asText()),
                                        entry.getValue().path("stamp").asLong())));
            }
        } catch (InputException | InvalidPathException damaged) {
            // Adding a model again notes it again.
            byId.clear();
        }
    }

    /** 0 if the file is gone. */
    private static long stampOf(Path file, ImportedModel model) {
        Path root = Objects.requireNonNullElse(file.getParent(), file);
        for (int depth = model.settings().file().split("/", -1).length; depth > 1; depth--) {
            root = Objects.requireNonNullElse(root.getParent(), root);
        }
        Digest digest = new Digest();
        for (String path : model.files().keySet()) {
            File each = new File(root.toFile(), path);
            digest.addBits(each.lastModified()).addBits(each.length());
        }
        return Files.isRegularFile(file) ? digest.value() : 0;
    }

    /** Notes where some models came from. */
    public void note(Map<String, Path> files, Design design) {
        files.forEach((id, file) -> importedIn(design, id)
                .ifPresent(model ->
                        byId.put(id, new Original(file.toAbsolutePath(), stampOf(file.toAbsolutePath(), model)))));
        write();
    }

    private static Optional<ImportedModel> importedIn(Design design, String id) {
        return Optional.ofNullable(design.ecology().sources().models().get(id))
                .map(OwnModel::source)
                .filter(ImportedModel.class::isInstance)
                .map(ImportedModel.class::cast);
    }

    /** The script lines that add those again which have been saved since, and have stayed so from one look to the next. Each is given once. */
    public List<ObjectNode> takeSaved(Design design) {
        List<ObjectNode> lines = new ArrayList<>();
        byId.replaceAll((id, original) -> importedIn(design, id)
                .map(model -> {
                    long stamp = stampOf(original.file, model);
                    if (stamp == 0 || stamp == original.stamp || !Objects.equals(changing.put(id, stamp), stamp)) {
                        return original;
                    }
                    lines.add(Json.object()
                            .put("op", "model")
                            .put("id", id)
                            .put("file", original.file.toString())
                            .put("scale", model.settings().scale()));
                    return new Original(original.file, stamp);
                })
                .orElse(original));
        if (!lines.isEmpty()) {
            write();
        }
        return lines;
    }

    private void write() {
        ObjectNode json = Json.object();
        byId.forEach((id, original) ->
                json.putObject(id).put("file", original.file.toString()).put("stamp", original.stamp));
        try {
            AtomicFiles.write(list, Content.ofJson(() -> json));
        } catch (InputException readOnly) {
            // They are followed for as long as the world is open.
        }
    }
}
