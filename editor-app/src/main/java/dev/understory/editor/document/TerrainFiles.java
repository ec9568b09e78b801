package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the stack: the base's grids, and a layer.json in each height layer's folder, so that there is no shared list. */
final class TerrainFiles {
    private static final String GRID = "base.grid";
    private static final String FLOW = "flow.grid";
    private static final String LAYER = "layer.json";

    private enum BaseType {
        FLAT,
        GRID,
        GENERATED
    }

    private record Placed(double order, HeightLayer layer) {}

    private TerrainFiles() {}

    static Base readBase(Path folder, Fields base) {
        BaseType type = base.choice("type", List.of(BaseType.values()));
        if (type == BaseType.FLAT) {
            return new Base.Flat(base.number("height", -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES));
        }
        double[] cell = base.numbers("cellSize", 2, "[x, z]");
        Arrays.stream(cell).forEach(side -> InputException.requireRange(base.quoted("cellSize"), side, 1e-4, 1e6));
        HeightGrid grid = HeightGrid.read(folder.resolve(GRID), cell[0], cell[1]);
        return type == BaseType.GRID
                ? new Base.Imported(grid)
                : new Base.Generated(base.text("kind"), grid, HeightGrid.read(folder.resolve(FLOW), cell[0], cell[1]));
    }

    /** Writes the base's grids, and returns its entry for project.json. */
    static ObjectNode writeBase(Path folder, Base base) {
        ObjectNode json = Json.object();
        if (base instanceof Base.Flat flat) {
            return json.put("type", Names.of(BaseType.FLAT)).put("height", flat.heightMetres());
        }
        HeightGrid grid;
        if (base instanceof Base.Generated generated) {
            json.put("type", Names.of(BaseType.GENERATED)).put("kind", generated.kind());
            generated.flow().write(folder.resolve(FLOW));
            grid = generated.grid();
        } else {
            json.put("type", Names.of(BaseType.GRID));
            grid = ((Base.Imported) base).grid();
        }
        grid.write(folder.resolve(GRID));
        json.putArray("cellSize").add(grid.cellX()).add(grid.cellZ());
        return json;
    }

    /** Once project.json no longer names them. */
    static void removeUnusedGrids(Path folder, Base base) {
        if (!(base instanceof Base.Generated)) {
            Folders.delete(folder.resolve(FLOW));
        }
        if (base instanceof Base.Flat) {
            Folders.delete(folder.resolve(GRID));
        }
    }

    /** A folder of tiles with no layer.json is a layer too, at the bottom. */
    static Terrain read(Path folder, Base base) {
        List<Placed> found = new ArrayList<>();
        for (Path layer : Folders.list(LayerFiles.folderOf(folder, LayerId.Kind.HEIGHT))) {
            String id = Folders.name(layer);
            if (Files.exists(layer.resolve(LAYER))) {
                found.add(Folders.readJson(layer.resolve(LAYER), fields -> placed(id, fields)));
            } else if (!Folders.list(layer, LayerFiles.EXTENSION).isEmpty()) {
                found.add(new Placed(-1, new HeightLayer(id, Names.title(id))));
            }
        }
        found.sort(Comparator.comparingDouble(Placed::order));
        return found.isEmpty()
                ? new Terrain(base)
                : new Terrain(base, found.stream().map(Placed::layer).toList());
    }

    private static Placed placed(String id, Fields fields) {
        return new Placed(
                fields.number("order", -1e9, 1e9, 0),
                new HeightLayer(
                        id,
                        fields.text("name", id),
                        fields.number("strength", -HeightLayer.STRONGEST, HeightLayer.STRONGEST, 1),
                        fields.flag("visible", true),
                        fields.flag("locked", false)));
    }

    static void saveLayers(Path folder, List<HeightLayer> saved, List<HeightLayer> current) {
        if (saved.equals(current)) {
            return;
        }
        for (HeightLayer layer : current) {
            Path file = fileOf(folder, layer);
            ObjectNode json = Files.exists(file) ? Json.parse(TextFiles.read(file)) : Json.object();
            json.put("name", layer.name()).put("order", current.indexOf(layer)).put("strength", layer.strength());
            Folders.writeText(
                    file, Json.pretty(json.put("visible", layer.isVisible()).put("locked", layer.isLocked())));
        }
        Set<String> kept = current.stream().map(HeightLayer::id).collect(Collectors.toSet());
        saved.stream()
                .filter(layer -> !kept.contains(layer.id()))
                .forEach(layer -> Folders.delete(fileOf(folder, layer)));
    }

    private static Path fileOf(Path folder, HeightLayer layer) {
        return LayerFiles.folderOf(folder, LayerId.Kind.HEIGHT)
                .resolve(layer.id())
                .resolve(LAYER);
    }
}
