package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads and writes project.json. docs/project-format.md describes it. */
final class ProjectFile {
    static final String NAME = "project.json";

    /** For what is derived or personal. Git ignores it. */
    static final String LOCAL_FOLDER = ".understory";

    private static final int FORMAT_VERSION = 1;
    private static final String GRID = "base.grid";

    private enum BaseType {
        FLAT,
        ISLAND,
        GRID
    }

    private ProjectFile() {}

    /** The project with no layers in it yet. */
    static Project read(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder, Files.exists(folder) ? "it is a file, not a project's folder" : "no such folder");
        }
        if (!Files.exists(folder.resolve(NAME))) {
            throw new InputException(folder, "it is not an Understory project: it has no " + NAME);
        }
        return Folders.readJson(folder.resolve(NAME), fields -> read(folder, fields));
    }

    private static Project read(Path folder, Fields fields) {
        long version = fields.whole("formatVersion");
        if (version != FORMAT_VERSION) {
            throw new InputException("its formatVersion is " + version + " and this Understory reads " + FORMAT_VERSION
                    + (version > FORMAT_VERSION ? "; a newer Understory saved it" : ""));
        }
        double[] size = fields.numbers("size", 2, "[width, depth]");
        double most = WorldShape.HIGHEST_METRES;
        WorldShape shape = new WorldShape(
                size[0],
                size[1],
                (int) fields.number("cellsPerTile", 256, 512, WorldShape.USUAL_CELLS),
                fields.number("seaLevel", -most, most, 0));
        World world = new World(shape, fields.whole("seed"), base(folder, fields.object("base")), new Layers());
        Unpainted unpainted = new Unpainted(fields.text("defaultBiome", "meadow"), fields.flag("biomeRules", true));
        Camera start = fields.has("startView") ? SavedView.camera(fields.object("startView")) : null;
        return new Project(folder, world, unpainted, start);
    }

    private static Base base(Path folder, Fields base) {
        return switch (base.choice("type", List.of(BaseType.values()))) {
            case FLAT -> new Base.Flat(base.number("height", -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES));
            case ISLAND -> new Base.Island();
            case GRID -> {
                double[] cell = base.numbers("cellSize", 2, "[x, z]");
                Arrays.stream(cell)
                        .forEach(side -> InputException.requireRange(base.quoted("cellSize"), side, 1e-4, 1e6));
                yield new Base.Imported(HeightGrid.read(folder.resolve(GRID), cell[0], cell[1]));
            }
        };
    }

    /** Writes project.json last, so that a folder with one is whole. */
    static void create(Project project) {
        WorldShape shape = project.world().shape();
        ObjectNode json = Json.object().put("formatVersion", FORMAT_VERSION);
        json.putArray("size").add(shape.widthMetres()).add(shape.depthMetres());
        json.put("cellsPerTile", shape.cellsPerTile());
        json.put("seaLevel", shape.seaLevelMetres());
        json.put("seed", project.world().seed());
        ObjectNode base = json.putObject("base");
        if (project.world().base() instanceof Base.Imported imported) {
            base.put("type", Names.of(BaseType.GRID));
            base.putArray("cellSize")
                    .add(imported.grid().cellX())
                    .add(imported.grid().cellZ());
            imported.grid().write(project.folder().resolve(GRID));
        } else if (project.world().base() instanceof Base.Flat flat) {
            base.put("type", Names.of(BaseType.FLAT)).put("height", flat.heightMetres());
        } else {
            base.put("type", Names.of(BaseType.ISLAND));
        }
        Path ignore = project.folder().resolve(".gitignore");
        if (!Files.exists(ignore)) {
            Folders.writeText(ignore, LOCAL_FOLDER + "/\n");
        }
        write(project.folder(), json, project.unpainted());
    }

    /** Changes only what the editor can change, so the file's other fields survive. */
    static void update(Path folder, Unpainted unpainted) {
        write(folder, Json.parse(TextFiles.read(folder.resolve(NAME))), unpainted);
    }

    private static void write(Path folder, ObjectNode json, Unpainted unpainted) {
        json.put("defaultBiome", unpainted.biome()).put("biomeRules", unpainted.byRules());
        Folders.writeText(folder.resolve(NAME), Json.pretty(json));
    }
}
