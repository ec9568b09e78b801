package dev.understory.editor.document;

import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps each entity as entities/ID.json, so that two people's never conflict. Pinned plants lie there too. */
final class EntityFiles {
    private static final String FOLDER = "entities";
    private static final String EXTENSION = ".json";

    record Contents(Entities entities, Map<String, Overrides.Pin> pins) {}

    private EntityFiles() {}

    static Contents read(Path folder, WorldShape shape) {
        Map<String, Overrides.Pin> pins = new HashMap<>();
        List<Entity> entities = new ArrayList<>();
        for (Path file : Folders.list(folder.resolve(FOLDER), EXTENSION)) {
            Folders.readJson(file, fields -> {
                if (fields.text("type", "").equals("plant")) {
                    pins.put(Folders.stem(file), OverrideFiles.pin(fields));
                } else {
                    entities.add(EntityJson.requireIn(shape, EntityJson.read(Folders.stem(file), fields)));
                    fields.refuseMisspelt();
                }
                return file;
            });
        }
        return new Contents(Entities.NONE.changing(List.of(), entities), pins);
    }

    static void save(Path folder, Entities saved, Entities current) {
        Folders.writeChanges(folder, texts(saved.missingFrom(current)), texts(current.missingFrom(saved)));
    }

    private static Map<String, String> texts(Stream<Entity> entities) {
        return entities.collect(Collectors.toMap(
                entity -> FOLDER + "/" + entity.id() + EXTENSION, entity -> Json.pretty(EntityJson.of(entity))));
    }
}
