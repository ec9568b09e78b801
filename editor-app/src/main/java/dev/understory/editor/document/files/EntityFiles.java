package dev.understory.editor.document.files;

import dev.understory.editor.document.EntityJson;
import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.Overrides;
import dev.understory.runtime.world.Entity;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps each entity as entities/ID.json, so that two people's never conflict. Pinned plants lie there too. */
final class EntityFiles implements FileKind {
    private static final String FOLDER = "entities";
    private static final String EXTENSION = ".json";

    private record Read(Optional<Entity> entity, Optional<Overrides.Pin> pin) {}

    @Override
    public Optional<String> unitOf(String path) {
        return FileKind.within(path, EXTENSION, FOLDER);
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        String id = FileKind.stemOf(unit);
        Read read = files.readJson(
                        unit,
                        fields -> fields.text("type", "").equals("plant")
                                ? new Read(Optional.empty(), Optional.of(OverrideFiles.pin(fields)))
                                : new Read(
                                        Optional.of(EntityJson.requireIn(files.shape, EntityJson.read(id, fields))),
                                        Optional.empty()))
                .orElse(new Read(Optional.empty(), Optional.empty()));
        return draft -> {
            draft.entities.put(id, read.entity);
            FileKind.set(draft.pins, id, read.pin);
        };
    }

    private static String pathOf(String id) {
        return FOLDER + "/" + id + EXTENSION;
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        Map<String, Content> files = FileKind.differing(
                design.overrides().pins(),
                other.overrides().pins(),
                EntityFiles::pathOf,
                pin -> Content.ofJson(() -> OverrideFiles.json(pin)));
        design.entities()
                .missingFrom(other.entities())
                .forEach(entity -> files.put(pathOf(entity.id()), Content.ofJson(() -> EntityJson.of(entity))));
        return files;
    }
}
