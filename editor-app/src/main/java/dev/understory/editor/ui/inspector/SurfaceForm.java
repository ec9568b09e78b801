package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** The inspector's form for a material, an emitter, or the style of a road or a decal. */
record SurfaceForm(
        DocumentModel doc,
        SelectionState selection,
        ViewportPane viewport,
        StatusMessages messages,
        Dialogs dialogs,
        JsonForm form,
        SourceName name) {
    private static final NumberField.Scale SHARE = NumberField.Scale.even(0, 1);

    /** All that decides which rows it has. */
    static List<Object> outline(SourceName name, DocumentState state) {
        JsonNode json = JsonForm.read(name, state);
        return List.of(
                json.path("coats").size(),
                Stream.of("/blades", "/blades/head", "/at")
                        .map(path -> json.at(path).isContainerNode())
                        .toList(),
                json.path("from"),
                state.ecology().soundscape().ids(),
                state.ecology().surfaces().materialIds(),
                state.ecology().sources().textures().keySet());
    }

    VBox build(DocumentState state) {
        Button removal = JsonForm.removal(doc, name, state);
        form.onRefresh(
                latest -> removal.setDisable(!latest.ecology().sources().own().containsKey(name)));
        VBox rows = new VBox(Widgets.heading(
                Names.title(name.id()) + " " + Names.of(name.kind()),
                Widgets.iconButton("mdi2c-content-copy", "Make a new one from this", this::duplicate),
                removal));
        JsonNode json = JsonForm.read(name, state);
        rows.getChildren()
                .addAll(
                        switch (name.kind()) {
                            case STYLE -> style(state);
                            case EMITTER -> new EmitterForm(doc, viewport, messages, form, name).rows(json);
                            default -> material(state);
                        });
        if (name.kind() == SourceName.Kind.MATERIAL) {
            // For a grass, the blades are what one has come for.
            rows.getChildren()
                    .addAll(
                            json.hasNonNull("blades") ? 1 : rows.getChildren().size(),
                            new GrassForm(form, name.id()).rows(json));
        }
        return rows;
    }

    private List<Node> material(DocumentState state) {
        return List.of(
                Widgets.heading("Ground"),
                Widgets.field(
                        "Texture",
                        form.choice(
                                "/texture",
                                Material.textureNames(state.ecology().sources().textures()))),
                Widgets.row(
                        Widgets.label("Colour", "field-name"),
                        form.colour(
                                "The mean that the texture is tinted to",
                                ecology ->
                                        ecology.surfaces().material(name.id()).colour(),
                                hex -> form.set("/colour", hex))),
                form.number("Size, m", "/size", NumberField.Scale.logarithmic(0.25, 50), 3),
                form.number("Bumps", "/bump", NumberField.Scale.even(0, 3), 1),
                form.number("Roughness", "/roughness", NumberField.Scale.even(0, 2), 1),
                form.number("Crags", "/crags", SHARE, 0),
                form.number("Fertile", "/fertile", SHARE, 1),
                new SoundRows(doc, form).footsteps(name.id(), state),
                form.flag("Shuffle it to hide repeats", "/shuffle", true));
    }

    private List<Node> style(DocumentState state) {
        List<String> materials = state.ecology().surfaces().materialIds();
        List<Node> rows = new ArrayList<>(List.of(
                form.number("Usual size, m", "/size", NumberField.Scale.logarithmic(0.5, 60), 4),
                Widgets.field("Underfoot", form.choice("/underfoot", materials)),
                form.flag("Keep grass off it, as a road always does", "/bare", true),
                Widgets.heading(
                        "Coats",
                        form.adder(
                                "Add a coat",
                                "/coats",
                                Json.object().put("material", "mud").put("patchy", 0.7)))));
        for (int index = 0; index < JsonForm.read(name, state).path("coats").size(); index++) {
            String path = "/coats/" + index;
            rows.addAll(List.of(
                    Widgets.row(
                            form.choice(path + "/material", materials),
                            Widgets.spacer(),
                            form.remover("Remove this coat", path)),
                    form.number("Order", path + "/order", new NumberField.Scale(0, 100, false, true), 50),
                    form.number("From", path + "/from", NumberField.Scale.even(0, 2), 0),
                    form.number("To", path + "/to", NumberField.Scale.even(0, 2), 1),
                    form.number("Ragged", path + "/ragged", SHARE, 0.1),
                    form.number("Soft, m", path + "/soft", NumberField.Scale.even(0, 2), 0.3),
                    form.number("Opacity", path + "/opacity", SHARE, 1),
                    form.number("Patchy", path + "/patchy", SHARE, 0),
                    form.number("Raised, m", path + "/raised", NumberField.Scale.even(-0.2, 0.2), 0),
                    form.number("Streaks", path + "/streaks", SHARE, 0),
                    form.flag("Turn the texture with the line", path + "/follows", false)));
        }
        return rows;
    }

    private void duplicate() {
        Sources sources = doc.state.latest().orElseThrow().ecology().sources();
        dialogs.askName(
                doc.session,
                Names.of(name.kind()),
                sources.ids(name.kind()),
                id -> SourceRequests.write(new SourceName(name.kind(), id), sources.text(name)),
                id -> selection.current.set(new Selection.OfSurface(new SourceName(name.kind(), id))));
    }
}
