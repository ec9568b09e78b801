package dev.understory.editor.document.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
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
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Keeps each deleted plant as a file of its own, so that two people's never conflict, and knows the fields of a pinned one. */
final class OverrideFiles implements FileKind {
    private static final String FOLDER = "deleted";
    private static final String EXTENSION = ".json";

    @Override
    public Optional<String> unitOf(String path) {
        return FileKind.within(path, EXTENSION, FOLDER);
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        Optional<Overrides.Deletion> deletion =
                files.readJson(unit, fields -> new Overrides.Deletion(layer(fields), fields.point("at")));
        return draft -> FileKind.set(draft.deletions, unit, deletion);
    }

    /** It becomes part of a file's name, so it may be nothing but two names. */
    private static String layer(Fields fields) {
        String layer = fields.text("layer");
        Pattern.compile("\\.").splitAsStream(layer).forEach(part -> Names.require("layer", part));
        return layer;
    }

    static Overrides.Pin pin(Fields fields) {
        String id = fields.text("species");
        Optional<Species> builtIn = Catalog.BUILT_IN.all().stream()
                .filter(species -> species.id().equals(id))
                .findFirst();
        int variant =
                (int) fields.number("variant", 0, builtIn.map(Species::variants).orElse(1) - 1);
        double[] lean = fields.numbers("lean", 2, "[east, south]");
        Arrays.stream(lean).forEach(part -> InputException.requireRange("'lean'", part, -1, 1));
        Traits traits = new Traits(
                builtIn.map(Species::firstModel).orElse(0) + variant,
                fields.number("scale", 0.003, 15.99),
                fields.number("footprint", 0.01, 10),
                fields.number("yaw", -360, 360),
                lean[0],
                lean[1],
                Rgb.parse("'tint'", fields.text("tint")).bits());
        return new Overrides.Pin(
                fields.point("at"),
                traits,
                fields.has("layer") ? layer(fields) : null,
                builtIn.isPresent() ? null : id);
    }

    static String pathOf(Overrides.Deletion deletion) {
        WorldPoint at = deletion.place();
        return FOLDER + "/" + deletion.layer() + "_" + Math.round(at.x() * 100) + "_" + Math.round(at.z() * 100)
                + EXTENSION;
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        Map<String, Content> files = new HashMap<>();
        design.overrides().deletions().stream()
                .filter(deletion -> !other.overrides().deletions().contains(deletion))
                .forEach(deletion -> files.put(
                        pathOf(deletion),
                        Content.ofJson(() -> Json.object()
                                .put("layer", deletion.layer())
                                .set(
                                        "at",
                                        Json.tree(List.of(
                                                deletion.place().x(),
                                                deletion.place().z()))))));
        return files;
    }

    static ObjectNode json(Overrides.Pin pin) {
        Traits traits = pin.traits();
        Species species = Catalog.BUILT_IN.ofModel(traits.model());
        ObjectNode json = Json.object()
                .put("type", "plant")
                .put("species", Objects.requireNonNullElse(pin.model(), species.id()));
        json.put("variant", traits.model() - species.firstModel());
        json.putArray("at").add(pin.place().x()).add(pin.place().z());
        json.put("scale", traits.scale()).put("yaw", traits.yawDegrees());
        json.putArray("lean").add(traits.leanEast()).add(traits.leanSouth());
        json.put("tint", new Rgb(traits.tint()).hex()).put("footprint", traits.footprintMetres());
        return json.put("layer", pin.layer());
    }
}
