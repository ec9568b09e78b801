package dev.understory.editor.document;

import dev.understory.procedural.library.OwnModel;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps each imported model, with its textures, as models/ID.model. */
final class ModelFiles {
    private static final String EXTENSION = ".model";

    private ModelFiles() {}

    static Map<String, OwnModel> read(Path folder) {
        return Folders.list(folder.resolve("models"), EXTENSION).stream()
                .collect(Collectors.toMap(Folders::stem, OwnModel::read));
    }

    static void save(Path folder, Map<String, OwnModel> saved, Map<String, OwnModel> current) {
        current.forEach((id, model) -> {
            if (!model.equals(saved.get(id))) {
                model.write(file(folder, id));
            }
        });
        saved.keySet().stream().filter(id -> !current.containsKey(id)).forEach(id -> Folders.delete(file(folder, id)));
    }

    private static Path file(Path folder, String id) {
        return folder.resolve("models").resolve(id + EXTENSION);
    }
}
