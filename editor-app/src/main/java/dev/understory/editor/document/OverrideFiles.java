package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Keeps each pinned and each deleted plant as a file of its own, so that two people's never conflict. */
final class OverrideFiles {
    private static final String PINS = "entities";
    private static final String DELETIONS = "deleted";
    private static final String EXTENSION = ".json";

    private OverrideFiles() {}

    /** The pins lie among the entities, and were read with those. */
    static Overrides read(Path folder, Map<String, Overrides.Pin> pins) {

        Set<Overrides.Deletion> deletions = new HashSet<>();
        for (Path file : Folders.list(folder.resolve(DELETIONS), EXTENSION)) {
            deletions.add(Folders.readJson(file, fields -> new Overrides.Deletion(layer(fields), fields.point("at"))));
        }
        return new Overrides(deletions, pins);
    }

    /** It becomes part of a file's name, so it may be nothing but two names. */
    private static String layer(Fields fields) {
        String layer = fields.text("layer");
        Pattern.compile("\\.").splitAsStream(layer).forEach(part -> Names.require("layer", part));
        return layer;
    }

    static Overrides.Pin pin(Fields fields) {
        Species species = Catalog.BUILT_IN.species(fields.text("species"));
        double[] lean = fields.numbers("lean", 2, "[east, south]");
        Arrays.stream(lean).forEach(part -> InputException.requireRange("'lean'", part, -1, 1));
        Traits traits = new Traits(
                species.firstModel() + (int) fields.number("variant", 0, species.variants() - 1),
                fields.number("scale", 0.003, 15.99),
                fields.number("footprint", 0.01, 10),
                fields.number("yaw", -360, 360),
                lean[0],
                lean[1],
                Rgb.parse("'tint'", fields.text("tint")).bits());
        return new Overrides.Pin(fields.point("at"), traits, fields.has("layer") ? layer(fields) : null);
    }

    static void save(Path folder, Overrides saved, Overrides current) {
        Folders.writeChanges(folder, texts(saved), texts(current));
    }

    /** Each file's text, by its path in the project. */
    private static Map<String, String> texts(Overrides overrides) {
        Map<String, String> texts = new TreeMap<>();
        overrides.pins().forEach((id, pin) -> texts.put(PINS + "/" + id + EXTENSION, Json.pretty(json(pin))));
        for (Overrides.Deletion deletion : overrides.deletions()) {
            WorldPoint at = deletion.place();
            ObjectNode json = Json.object().put("layer", deletion.layer());
            json.putArray("at").add(at.x()).add(at.z());
            String name = deletion.layer() + "_" + Math.round(at.x() * 100) + "_" + Math.round(at.z() * 100);
            texts.put(DELETIONS + "/" + name + EXTENSION, Json.pretty(json));
        }
        return texts;
    }

    private static ObjectNode json(Overrides.Pin pin) {
        Traits traits = pin.traits();
        Species species = Catalog.BUILT_IN.ofModel(traits.model());
        ObjectNode json = Json.object().put("type", "plant").put("species", species.id());
        json.put("variant", traits.model() - species.firstModel());
        json.putArray("at").add(pin.place().x()).add(pin.place().z());
        json.put("scale", traits.scale()).put("yaw", traits.yawDegrees());
        json.putArray("lean").add(traits.leanEast()).add(traits.leanSouth());
        json.put("tint", new Rgb(traits.tint()).hex()).put("footprint", traits.footprintMetres());
        return json.put("layer", pin.layer());
    }
}
