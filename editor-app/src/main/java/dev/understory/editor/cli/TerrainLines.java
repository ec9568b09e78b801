package dev.understory.editor.cli;

import dev.understory.editor.document.Command;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.LayerEdits;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.heightmap.Heightmap;
import dev.understory.procedural.heightmap.ImportOptions;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Reads the script lines about the stack of height layers. */
final class TerrainLines {
    private enum Action {
        ADD,
        SET,
        MOVE,
        MERGE_DOWN,
        REMOVE
    }

    record Added(String id) {}

    record Entry(String id, String name, double strength, boolean visible, boolean locked) {}

    record Stack(List<Entry> layers) {}

    private TerrainLines() {}

    static Function<Document, Record> layers(Fields line) {
        return document -> new Stack(document.live().design().terrain().layers().stream()
                .map(layer ->
                        new Entry(layer.id(), layer.name(), layer.strength(), layer.isVisible(), layer.isLocked()))
                .toList());
    }

    static Function<Document, Record> layer(Fields line) {
        Action action = line.choice("action", List.of(Action.values()));
        return document -> {
            Terrain terrain = document.live().design().terrain();
            String id = action == Action.ADD ? LayerEdits.freshId(terrain, line.text("name")) : line.text("id");
            Command command =
                    switch (action) {
                        case ADD -> new LayerEdits.Put(changed(new HeightLayer(id, id), line), "Add layer " + id);
                        case SET -> new LayerEdits.Put(changed(terrain.layer(id), line), "Set layer " + id);
                        case MOVE -> new LayerEdits.Move(id, (int) line.number("index", 0, Terrain.MOST_LAYERS));
                        case MERGE_DOWN -> new LayerEdits.MergeDown(id);
                        case REMOVE -> new LayerEdits.Remove(id);
                    };
            line.refuseMisspelt();
            document.execute(command);
            return action == Action.ADD ? new Added(id) : new Operations.Done();
        };
    }

    private static HeightLayer changed(HeightLayer layer, Fields line) {
        return new HeightLayer(
                layer.id(),
                line.text("name", layer.name()),
                line.number("strength", -HeightLayer.STRONGEST, HeightLayer.STRONGEST, layer.strength()),
                line.flag("visible", layer.isVisible()),
                line.flag("locked", layer.isLocked()));
    }

    static Function<Document, Record> base(Fields line) {
        Function<WorldShape, Base> base;
        if (line.has("file")) {
            Path file = line.path("file");
            ImportOptions options = ImportOptions.read(line);
            base = shape -> new Base.Imported(Heightmap.read(file, options).gridFor(shape));
        } else {
            Template template = line.choice("template", List.of(Template.values()));
            long seed = line.has("seed") ? line.whole("seed") : 1;
            base = shape -> template.generate(shape, seed);
        }
        return document -> {
            document.execute(
                    new LayerEdits.ReplaceBase(base.apply(document.live().shape())));
            return new Operations.Done();
        };
    }
}
