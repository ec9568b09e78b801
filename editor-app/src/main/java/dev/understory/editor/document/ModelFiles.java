package dev.understory.editor.document;

import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.library.OwnModel;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps each imported model, with its textures, as models/ID.model. */
final class ModelFiles implements Shelf {
    private static final String EXTENSION = ".model";

    @Override
    public Optional<String> unitOf(String path) {
        return Shelf.within(path, EXTENSION, "models");
    }

    @Override
    public Consumer<Draft> read(String unit, FileView files) {
        Optional<OwnModel> model = files.find(unit).map(OwnModel::read);
        return draft -> Shelf.set(draft.models, Shelf.stemOf(unit), model);
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        return Shelf.differing(
                design.ecology().sources().models(),
                other.ecology().sources().models(),
                id -> "models/" + id + EXTENSION,
                model -> out -> out.write(model.bytes()));
    }
}
