package dev.understory.editor.document.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.SavedView;
import dev.understory.editor.document.SetWind;
import dev.understory.editor.store.Content;
import dev.understory.editor.store.Diagnosis;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and writes project.json. docs/project-format.md describes it. */
public final class ProjectFile implements FileKind {
    public static final String NAME = "project.json";

    /** What cannot change while a project is open. */
    public record Header(
            WorldShape shape, long seed, @Nullable Camera startView) {}

    public static Header header(Path folder) {
        Path file = folder.resolve(NAME);
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder, Files.exists(folder) ? "it is a file, not a project's folder" : "no such folder");
        }
        if (!Files.exists(file)) {
            throw new InputException(folder, "it is not an Understory project: it has no " + NAME);
        }
        try {
            return Folders.readJson(file, ProjectFile::header);
        } catch (InputException e) {
            throw Diagnosis.of(file)
                    .map(cause -> new InputException(file, cause))
                    .orElse(e);
        }
    }

    private static Header header(Fields fields) {
        FormatVersion.require(fields);
        double[] size = fields.numbers("size", 2, "[width, depth]");
        double most = WorldShape.HIGHEST_METRES;
        WorldShape shape = new WorldShape(
                size[0],
                size[1],
                (int) fields.number("cellsPerTile", 256, 512, WorldShape.USUAL_CELLS),
                fields.number("seaLevel", -most, most, 0));
        return new Header(
                shape,
                fields.whole("seed"),
                fields.has("startView") ? SavedView.camera(fields.object("startView")) : null);
    }

    @Override
    public Optional<String> unitOf(String path) {
        return Optional.of(path).filter(NAME::equals);
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        return Folders.readJson(files.locate(NAME), fields -> {
            Header header = fields.has(FormatVersion.FIELD) || !files.alters(NAME)
                    ? header(fields)
                    : new Header(files.shape, files.seed, null);
            if (!header.shape.equals(files.shape) || header.seed != files.seed) {
                throw new InputException(
                        "its size, sea level or seed has changed; open the world again to take that in");
            }
            Unpainted unpainted = new Unpainted(fields.text("defaultBiome", "meadow"), fields.flag("biomeRules", true));
            Climate climate = climate(fields);
            boolean joinsWays = fields.flag("joinWays", false);
            PlaySetup setup = new PlaySetup(
                    fields.text("player", PlaySetup.USUAL.player()),
                    fields.text("horse", PlaySetup.USUAL.horse()),
                    fields.flag("wildlife", false));
            return draft -> {
                draft.unpainted = unpainted;
                draft.climate = climate;
                draft.joinsWays = joinsWays;
                draft.campaign = draft.campaign.withSetup(setup);
            };
        });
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

    /** Only the fields that the editor can change. The others are kept as any unknown field is. */
    @Override
    public Map<String, Content> files(Design design, Design other) {
        boolean isSame = design.climate().equals(other.climate())
                && design.layout().joinsWays() == other.layout().joinsWays()
                && design.campaign().setup().equals(other.campaign().setup())
                && design.terrain().base().equals(other.terrain().base())
                && design.ecology().unpainted().equals(other.ecology().unpainted());
        return isSame ? Map.of() : Map.of(NAME, Content.ofJson(() -> editable(design)));
    }

    private static ObjectNode editable(Design design) {
        ObjectNode json = Json.object();
        TerrainFiles.jsonOf(design.terrain().base()).ifPresent(base -> json.set("base", base));
        json.put("defaultBiome", design.ecology().unpainted().biome())
                .put("biomeRules", design.ecology().unpainted().byRules());
        if (design.layout().joinsWays()) {
            json.put("joinWays", true);
        }
        PlaySetup setup = design.campaign().setup();
        if (!setup.equals(PlaySetup.USUAL)) {
            json.put("player", setup.player()).put("horse", setup.horse()).put("wildlife", setup.hasWildlife());
        }
        json.set("wind", SetWind.json(design.wind()));
        json.set("environment", EnvironmentJson.of(design.climate().environment()));
        ArrayNode presets = json.putArray("presets");
        design.climate()
                .presets()
                .forEach((id, preset) -> presets.addObject().put("id", id).setAll(EnvironmentJson.of(preset)));
        return json;
    }

    public static ObjectNode whole(World world, Design design, @Nullable Camera startView) {
        WorldShape shape = world.shape();
        ObjectNode json = Json.object().put(FormatVersion.FIELD, FormatVersion.neededBy(design));
        json.putArray("size").add(shape.widthMetres()).add(shape.depthMetres());
        json.put("cellsPerTile", shape.cellsPerTile())
                .put("seaLevel", shape.seaLevelMetres())
                .put("seed", world.seed());
        Optional.ofNullable(startView).ifPresent(camera -> json.set("startView", SavedView.json(camera)));
        return json.setAll(editable(design));
    }
}
