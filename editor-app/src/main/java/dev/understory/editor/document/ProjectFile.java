package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads and writes project.json. docs/project-format.md describes it. */
final class ProjectFile {
    static final String NAME = "project.json";

    /** For what is derived or personal. Git ignores it. */
    static final String LOCAL_FOLDER = ".understory";

    private static final int FORMAT_VERSION = 1;

    private ProjectFile() {}

    /** The project with no samples in its layers yet. */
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
        fields.requireVersion(FORMAT_VERSION);
        double[] size = fields.numbers("size", 2, "[width, depth]");
        double most = WorldShape.HIGHEST_METRES;
        WorldShape shape = new WorldShape(
                size[0],
                size[1],
                (int) fields.number("cellsPerTile", 256, 512, WorldShape.USUAL_CELLS),
                fields.number("seaLevel", -most, most, 0));
        World world = new World(shape, fields.whole("seed"), new Layers());
        Terrain terrain = TerrainFiles.read(folder, TerrainFiles.readBase(folder, fields.object("base")));
        Unpainted unpainted = new Unpainted(fields.text("defaultBiome", "meadow"), fields.flag("biomeRules", true));
        Camera start = fields.has("startView") ? SavedView.camera(fields.object("startView")) : null;
        return new Project(folder, world, terrain, unpainted, start, climate(fields));
    }

    private static Climate climate(Fields fields) {
        SortedMap<String, Environment> presets = new TreeMap<>();
        fields.objects("presets")
                .forEach(preset -> presets.put(
                        Names.require("preset", preset.text("id")),
                        EnvironmentJson.read(preset, Environment.AFTERNOON)));
        return new Climate(
                fields.has("wind") ? SetWind.read(fields.object("wind"), Wind.BREEZE) : Wind.BREEZE,
                fields.has("environment")
                        ? EnvironmentJson.read(fields.object("environment"), Environment.AFTERNOON)
                        : Environment.AFTERNOON,
                presets);
    }

    /** Writes the parts that differ. */
    private static void update(ObjectNode json, Climate saved, Climate current) {
        if (!current.wind().equals(saved.wind())) {
            json.withObjectProperty("wind").setAll(SetWind.json(current.wind()));
        }
        if (!current.environment().equals(saved.environment())) {
            json.withObjectProperty("environment").setAll(EnvironmentJson.of(current.environment()));
        }
        if (!current.presets().equals(saved.presets())) {
            ArrayNode list = json.putArray("presets");
            current.presets()
                    .forEach((id, preset) -> list.addObject().put("id", id).setAll(EnvironmentJson.of(preset)));
        }
    }

    /** Writes project.json last, so that a folder with one is whole. */
    static void create(Project project) {
        WorldShape shape = project.world().shape();
        ObjectNode json = Json.object().put("formatVersion", FORMAT_VERSION);
        json.putArray("size").add(shape.widthMetres()).add(shape.depthMetres());
        json.put("cellsPerTile", shape.cellsPerTile());
        json.put("seaLevel", shape.seaLevelMetres());
        json.put("seed", project.world().seed());
        json.set(
                "base",
                TerrainFiles.writeBase(project.folder(), project.terrain().base()));
        Path ignore = project.folder().resolve(".gitignore");
        if (!Files.exists(ignore)) {
            Folders.writeText(ignore, LOCAL_FOLDER + "/\n");
        }
        write(project.folder(), json, project.unpainted());
    }

    /** Changes only what the editor can change, so the file's other fields survive. */
    static void update(Path folder, Design saved, Design current) {
        Base base = current.terrain().base();
        boolean hasNewBase = !base.equals(saved.terrain().base());
        if (hasNewBase
                || !current.climate().equals(saved.climate())
                || !current.ecology().unpainted().equals(saved.ecology().unpainted())) {
            ObjectNode json = Json.parse(TextFiles.read(folder.resolve(NAME)));
            if (hasNewBase) {
                json.set("base", TerrainFiles.writeBase(folder, base));
            }
            update(json, saved.climate(), current.climate());
            write(folder, json, current.ecology().unpainted());
            TerrainFiles.removeUnusedGrids(folder, base);
        }
    }

    private static void write(Path folder, ObjectNode json, Unpainted unpainted) {
        json.put("defaultBiome", unpainted.biome()).put("biomeRules", unpainted.byRules());
        Folders.writeText(folder.resolve(NAME), Json.pretty(json));
    }
}
