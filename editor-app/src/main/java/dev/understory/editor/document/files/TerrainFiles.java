package dev.understory.editor.document.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps the base of the ground: its entry in project.json, and its grids. */
public final class TerrainFiles implements FileKind {
    /** The level ground that takes the place of a base which cannot be read. It is never written. */
    public static final Base STAND_IN = new Base.Flat(20 + 1e-9);

    private static final String GRID = "base.grid";
    private static final String FLOW = "flow.grid";

    private enum BaseType {
        FLAT,
        GRID,
        GENERATED
    }

    @Override
    public Optional<String> unitOf(String path) {
        return Optional.of(GRID)
                .filter(unit -> List.of(GRID, FLOW, ProjectFile.NAME).contains(path));
    }

    /** Grids that are read again keep their old objects, so that nothing regrows. */
    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        Base base = Folders.readJson(files.locate(ProjectFile.NAME), fields -> entry(fields.object("base"), files))
                .get();
        return draft -> draft.terrain =
                isSame(base, draft.terrain.base()) ? draft.terrain : new Terrain(base, draft.terrain.layers());
    }

    /** The grids are read afterwards, so that their errors name them and not project.json. */
    private static Supplier<Base> entry(Fields base, FileView files) {
        BaseType type = base.choice("type", List.of(BaseType.values()));
        if (type == BaseType.FLAT) {
            Base flat = new Base.Flat(base.number("height", -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES));
            return () -> flat;
        }
        double[] cell = base.numbers("cellSize", 2, "[x, z]");
        Arrays.stream(cell).forEach(side -> InputException.requireRange(base.quoted("cellSize"), side, 1e-4, 1e6));
        String kind = type == BaseType.GRID ? "" : base.text("kind");
        Function<String, HeightGrid> grid = path -> HeightGrid.read(files.locate(path), cell[0], cell[1]);
        return () -> type == BaseType.GRID
                ? new Base.Imported(grid.apply(GRID))
                : new Base.Generated(kind, grid.apply(GRID), grid.apply(FLOW));
    }

    private static Map<String, HeightGrid> grids(Base base) {
        if (base instanceof Base.Generated generated) {
            return Map.of(GRID, generated.grid(), FLOW, generated.flow());
        }
        return base instanceof Base.Imported imported ? Map.of(GRID, imported.grid()) : Map.of();
    }

    private static boolean isSame(Base one, Base other) {
        return jsonOf(one).equals(jsonOf(other))
                && grids(one).entrySet().stream().allMatch(entry -> {
                    HeightGrid grid = Objects.requireNonNull(grids(other).get(entry.getKey()));
                    return grid.columns() == entry.getValue().columns()
                            && Arrays.equals(grid.heights(), entry.getValue().heights());
                });
    }

    public static Map<String, Content> gridsOf(Base base) {
        return FileKind.differing(grids(base), Map.of(), path -> path, grid -> grid::write);
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        Map<String, Content> files = new HashMap<>(
                StackFiles.files(design.terrain().layers(), other.terrain().layers()));
        if (!design.terrain().base().equals(other.terrain().base())) {
            // Named even when there is none, since it stands for the whole base.
            files.put(GRID, Content.NONE);
            files.putAll(gridsOf(design.terrain().base()));
        }
        return files;
    }

    static Optional<ObjectNode> jsonOf(Base base) {
        ObjectNode json = Json.object();
        if (base instanceof Base.Flat flat) {
            return Optional.of(json.put("type", Names.of(BaseType.FLAT)).put("height", flat.heightMetres()))
                    .filter(own -> !base.equals(STAND_IN));
        }
        json.put("type", Names.of(base instanceof Base.Generated ? BaseType.GENERATED : BaseType.GRID));
        if (base instanceof Base.Generated generated) {
            json.put("kind", generated.kind());
        }
        HeightGrid grid = Objects.requireNonNull(grids(base).get(GRID));
        json.putArray("cellSize").add(grid.cellX()).add(grid.cellZ());
        return Optional.of(json);
    }
}
