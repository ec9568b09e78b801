package dev.understory.procedural.life;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.bodies.Bodies;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.CharacterSpec;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Values;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** A character's file. docs/characters.md describes it. */
public final class CharacterJson {
    public static final String USUAL_CLOAK = "#94392a";

    private static final int MOST_ATTACHMENTS = 32;

    private CharacterJson() {}

    /** Throws {@link InputException} for a mistake, or a model that the catalog lacks. */
    public static CharacterSpec read(Fields fields, Catalog catalog) {
        SortedMap<Action, String> clips = new TreeMap<>();
        if (fields.has("clips")) {
            Fields chosen = fields.object("clips");
            chosen.names()
                    .forEach(name ->
                            clips.put(Names.parse("action", name, List.of(Action.values())), chosen.text(name, "")));
        }
        List<CharacterSpec.Attachment> attachments = fields.objects("attachments").stream()
                .map(each -> attachment(each, catalog))
                .toList();
        InputException.requireRange("the number of attachments", attachments.size(), 0, MOST_ATTACHMENTS);
        CharacterSpec spec = new CharacterSpec(
                requireBody(fields.text("model"), catalog),
                fields.number("height", 0, 50, 0),
                fields.number("walk", 0, 20, 0),
                fields.number("run", 0, 30, 0),
                fields.number("crouch", 0, 20, 0),
                clips,
                fields.texts("animations").stream()
                        .map(model -> requireBody(model, catalog))
                        .toList(),
                fields.has("hide") ? fields.texts("hide") : null,
                attachments,
                fields.flag("mount", false),
                fields.number("fur", 0, 0.3, 0),
                fields.has("cloak") ? cloak(fields.object("cloak")) : null);
        fields.refuseMisspelt();
        if (spec.run() > 0 && spec.run() < spec.walk()) {
            throw new InputException("'run' must be at least 'walk'");
        }
        return spec;
    }

    /** What a character's model can be. */
    public static List<String> bodiesIn(Catalog catalog) {
        return Stream.concat(
                        catalog.assetIds().stream()
                                .filter(id -> catalog.cooked(id).isPresent()),
                        Stream.of(Bodies.values()).map(Bodies::id))
                .toList();
    }

    private static String requireBody(String model, Catalog catalog) {
        if (Bodies.named(model).isEmpty() && catalog.cooked(model).isEmpty()) {
            throw catalog.assetIds().contains(model)
                    ? new InputException("'" + model + "' has no source file, so it cannot be a character's model")
                    : Names.unknown("model", model, bodiesIn(catalog));
        }
        return model;
    }

    private static CharacterSpec.Attachment attachment(Fields fields, Catalog catalog) {
        String model = fields.text("model");
        if (!catalog.assetIds().contains(model)) {
            throw Names.unknown("model", model, catalog.assetIds());
        }
        CharacterSpec.Attachment attachment = new CharacterSpec.Attachment(
                model,
                fields.text("joint"),
                new Vector3d(
                        fields.number("x", -10, 10, 0), fields.number("y", -10, 10, 0), fields.number("z", -10, 10, 0)),
                new Vector3d(
                        fields.number("pitch", -360, 360, 0),
                        fields.number("yaw", -360, 360, 0),
                        fields.number("roll", -360, 360, 0)),
                fields.number("scale", 0.001, 100, 1));
        fields.refuseMisspelt();
        return attachment;
    }

    private static CharacterSpec.Cloak cloak(Fields fields) {
        CharacterSpec.Cloak cloak = new CharacterSpec.Cloak(
                new Vector3d(Rgb.parse(fields.quoted("colour"), fields.text("colour", USUAL_CLOAK))
                        .roots()),
                fields.number("length", 0.1, 5, 0.9));
        fields.refuseMisspelt();
        return cloak;
    }

    /** Of a built-in one, which has no more than these fields. */
    public static ObjectNode of(CharacterSpec spec) {
        ObjectNode json = Json.object()
                .put("model", spec.model())
                .put("walk", spec.walk())
                .put("run", spec.run())
                .put("crouch", spec.crouch())
                .put("mount", spec.isMount())
                .put("fur", spec.furMetres());
        Optional.ofNullable(spec.cloak())
                .ifPresent(cloak -> json.putObject("cloak")
                        .put("length", cloak.lengthMetres())
                        .set("colour", Values.write(Form.COLOUR, cloak.colour())));
        return json;
    }
}
