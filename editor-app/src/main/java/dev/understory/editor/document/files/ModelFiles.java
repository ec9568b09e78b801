package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.library.OwnModel;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps each imported model, with its textures, as models/ID.model. */
final class ModelFiles implements FileKind {
    private static final String EXTENSION = ".model";

    @Override
    public Optional<String> unitOf(String path) {
        return FileKind.within(path, EXTENSION, "models");
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        Optional<OwnModel> model = files.find(unit).map(OwnModel::read);
        return draft -> FileKind.set(draft.models, FileKind.stemOf(unit), model);
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        return FileKind.differing(
                design.ecology().sources().models(),
                other.ecology().sources().models(),
                id -> "models/" + id + EXTENSION,
                model -> out -> out.write(model.bytes()));
    }
}
