package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.GrassType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Node;
import org.joml.Vector3dc;

/** The rows of a material's form that are about its blades. */
record GrassForm(JsonForm form, String material) {
    private static final NumberField.Scale SHARE = NumberField.Scale.even(0, 1);

    List<Node> rows(JsonNode json) {
        if (!json.hasNonNull("blades")) {
            return List.of(Widgets.heading(
                    "Blades",
                    Widgets.iconButton(
                            "mdi2p-plus",
                            "Make it a type of grass",
                            () -> form.set("/blades", Json.object().put("height", 0.4)))));
        }
        List<Node> rows = new ArrayList<>(List.of(
                Widgets.heading(
                        "Blades",
                        colour("The colour of dry tips", "/blades/tip", GrassType::tipColour),
                        form.remover("Remove the blades", "/blades")),
                form.number("Height, m", "/blades/height", NumberField.Scale.logarithmic(0.02, 4), 0.4),
                form.number("Variation", "/blades/variation", NumberField.Scale.even(0, 0.9), 0.4),
                form.number("Width, m", "/blades/width", NumberField.Scale.logarithmic(0.002, 0.2), 0.012),
                form.number("For each m²", "/blades/density", new NumberField.Scale(1, 420, false, true), 300),
                form.number("Lean", "/blades/lean", NumberField.Scale.even(0, 2), 0.4),
                form.number("Curve", "/blades/curve", SHARE, 0.7),
                form.number("Give", "/blades/give", NumberField.Scale.even(0, 3), 1),
                form.number("Clump, m", "/blades/clumpSize", NumberField.Scale.logarithmic(0.1, 10), 0.6),
                form.number("Clumping", "/blades/clumping", SHARE, 0.3)));
        rows.addAll(
                json.path("blades").hasNonNull("head")
                        ? head()
                        : List.of(Widgets.heading(
                                "Heads",
                                Widgets.iconButton(
                                        "mdi2p-plus",
                                        "Add plumes or flowers",
                                        () -> form.set(
                                                "/blades/head", Json.object().put("shape", "daisy"))))));
        return rows;
    }

    private List<Node> head() {
        return List.of(
                Widgets.heading(
                        "Heads",
                        colour(
                                "Their colour",
                                "/blades/head/colour",
                                type -> type.head().colour()),
                        form.remover("Remove the heads", "/blades/head")),
                Widgets.field(
                        "Shape",
                        form.choice(
                                "/blades/head/shape",
                                Arrays.stream(GrassType.Shape.values())
                                        .map(Names::of)
                                        .toList())),
                form.number("Share", "/blades/head/share", SHARE, 0.1),
                form.number("Size, m", "/blades/head/size", NumberField.Scale.logarithmic(0.01, 1), 0.1));
    }

    private Node colour(String tip, String path, Function<GrassType, Vector3dc> reader) {
        return form.colour(
                tip,
                ecology -> Rgb.ofRoots(reader.apply(Objects.requireNonNull(
                        ecology.surfaces().material(material).grass()))),
                hex -> form.set(path, hex));
    }
}
