package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.library.OwnModel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Keeps each imported model as a folder models/ID. One that an earlier version stored with no source stays models/ID.model. */
final class ModelFiles implements FileKind {
    private static final String FOLDER = "models";
    private static final String EXTENSION = ".model";

    @Override
    public Optional<String> unitOf(String path) {
        return FileKind.within(path, EXTENSION, FOLDER).or(() -> SourcedFiles.unitOf(path, FOLDER));
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        String id = SourcedFiles.isUnit(unit) ? SourcedFiles.idOf(unit) : FileKind.stemOf(unit);
        Optional<OwnModel> model = SourcedFiles.read(
                        FOLDER + "/" + id + "/" + ModelSource.SETTINGS, files, ModelSource::read)
                .map(OwnModel::of)
                .or(() -> files.find(FOLDER + "/" + id + EXTENSION).map(OwnModel::read));
        return draft -> FileKind.set(draft.models, id, model);
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        Map<String, Content> files = new HashMap<>();
        Map<String, OwnModel> others = other.ecology().sources().models();
        design.ecology().sources().models().forEach((id, model) -> {
            if (!model.equals(others.get(id))) {
                files.putAll(
                        filesOf(id, model, Optional.ofNullable(others.get(id)).map(OwnModel::source)));
            }
        });
        return files;
    }

    private static Map<String, Content> filesOf(String id, OwnModel model, Optional<ModelSource> other) {
        ModelSource source = model.source();
        return source == null
                ? Map.of(FOLDER + "/" + id + EXTENSION, out -> out.write(model.bytes()))
                : SourcedFiles.differing(
                        FOLDER + "/" + id + "/",
                        source.json(),
                        source.files(),
                        other.map(ModelSource::json).orElse(null),
                        other.map(ModelSource::files).orElseGet(TreeMap::new));
    }
}
