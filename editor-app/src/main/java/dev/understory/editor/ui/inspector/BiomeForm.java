package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.ui.environment.GradePicker;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.DecalLayer;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The inspector's form for a biome: where it lies, its ground, its grass and its layers. */
record BiomeForm(
        DocumentModel doc,
        SelectionState selection,
        ViewportPane viewport,
        Dialogs dialogs,
        JsonForm form,
        Biome biome) {
    private static final String NEW_LAYER = """
            {"density": "gentle(35) * dry_land * clumps(40, 0.6)", "species": [{"id": "birch", "weight": 1}],
             "spacing": 7, "footprint": 1.5, "scale": [0.7, 1.2], "tilt": [0, 4], "edgeScale": 0.6, "align": 0}
            """;

    VBox build(DocumentState state) {
        SourceName name = SourceName.biome(biome.id());
        Button removal = JsonForm.removal(doc, name, state);
        form.onRefresh(
                latest -> removal.setDisable(!latest.ecology().sources().own().containsKey(name)));
        JsonNode json = JsonForm.read(biome.id(), state);
        VBox rows = new VBox(
                Widgets.heading(
                        Names.title(biome.id()),
                        form.colour(
                                "Its colour in lists",
                                ecology -> ecology.biome(biome.id()).colour(),
                                hex -> form.set("/colour", hex)),
                        Widgets.iconButton("mdi2c-content-copy", "Make a new biome from this one", this::duplicate),
                        removal),
                Widgets.field(
                        "Where",
                        form.rule(new RuleAddress.InBiome(biome.id(), "/where", biome.id() + ": where", "", ""))),
                form.number("Priority", "/priority", new NumberField.Scale(0, 100, false, true), 0),
                Widgets.field(
                        "Grade",
                        GradePicker.of(
                                viewport,
                                form::onRefresh,
                                latest -> latest.ecology().biome(biome.id()).grade(),
                                id -> form.set("/grade", id.isEmpty() ? null : id))),
                Widgets.heading("Growth layers", Widgets.iconButton("mdi2p-plus", "New layer", this::newLayer)));
        for (int index = 0; index < biome.layers().size(); index++) {
            rows.getChildren()
                    .add(layerRow(
                            new Selection.OfLayer(
                                    biome.id(), index, biome.layers().get(index).id()),
                            biome.layers().get(index)));
        }
        Surfaces surfaces = state.ecology().surfaces();
        covers(rows, json, "ground", "material", surfaces.materialIds());
        covers(rows, json, "grass", "type", surfaces.grassIds());
        decals(rows, surfaces.styleIds(Style.Kind.DECAL));
        rows.getChildren().addAll(new WildlifeRows(form, biome.id()).rows(state));
        rows.getChildren().addAll(new SoundRows(doc, form).ofBiome(biome.id(), state));
        return rows;
    }

    private void decals(VBox rows, List<String> styles) {
        ObjectNode fresh = Json.object()
                .put("style", "leaves")
                .put("density", "clumps(30, 0.3)")
                .put("spacing", 8);
        rows.getChildren().add(Widgets.heading("Decals", form.adder("Strew decals by rule", "/decals", fresh)));
        for (int index = 0; index < biome.decals().size(); index++) {
            String path = "/decals/" + index;
            DecalLayer layer = biome.decals().get(index);
            String style = layer.style().id();
            ComboBox<String> choice = form.choice(path + "/style", styles);
            choice.setPrefWidth(108);
            double[] usual = {layer.sizeMetres().least(), layer.sizeMetres().most()};
            NumberField.Scale sizes = NumberField.Scale.logarithmic(0.2, 16);
            rows.getChildren()
                    .addAll(
                            Widgets.row(
                                    choice,
                                    form.rule(new RuleAddress.InBiome(
                                            biome.id(), path + "/density", biome.id() + ": " + style, "1", style)),
                                    form.remover("Remove", path)),
                            form.number("Spacing, m", path + "/spacing", NumberField.Scale.logarithmic(2, 100), 8),
                            form.pairEnd("Smallest, m", path + "/size", 0, sizes, usual),
                            form.pairEnd("Largest, m", path + "/size", 1, sizes, usual));
        }
    }

    private HBox layerRow(Selection.OfLayer selected, GrowthLayer layer) {
        Hyperlink link = new Hyperlink(layer.id());
        link.setMnemonicParsing(false);
        link.setOnAction(event -> selection.current.set(selected));
        return Widgets.row(link, Widgets.spacer(), form.remover("Remove this layer", selected.path()));
    }

    /** Each entry lies over those above it. */
    private void covers(VBox rows, JsonNode json, String list, String field, List<String> choices) {
        ObjectNode fresh = Json.object()
                .put(field, choices.contains("moss") ? "moss" : choices.get(0))
                .put("where", "clumps(20, 0.5)");
        rows.getChildren()
                .add(Widgets.heading(Names.title(list), form.adder("Add " + list + " on top", "/" + list, fresh)));
        for (int index = 0; index < json.path(list).size(); index++) {
            String path = "/" + list + "/" + index;
            String title = biome.id() + ": " + json.at(path).path(field).asText();
            ComboBox<String> choice = form.choice(path + "/" + field, choices);
            choice.setPrefWidth(108);
            rows.getChildren()
                    .add(Widgets.row(
                            choice,
                            form.rule(new RuleAddress.InBiome(
                                    biome.id(),
                                    path + "/where",
                                    title,
                                    "1",
                                    RuleAddress.InBiome.identityOf(json.at(path)))),
                            form.remover("Remove", path)));
        }
    }

    private void newLayer() {
        dialogs.askName(
                doc.session,
                "layer",
                biome.layers().stream().map(GrowthLayer::id).toList(),
                id -> form.appending("/layers", Json.object().put("id", id).setAll(Json.parse(NEW_LAYER))),
                id -> selection.current.set(
                        new Selection.OfLayer(biome.id(), biome.layers().size(), id)));
    }

    /** The copy claims no ground by rule, so making it changes nothing until it is painted. */
    private void duplicate() {
        DocumentState state = doc.state.latest().orElseThrow();
        ObjectNode copy = ((ObjectNode) JsonForm.read(biome.id(), state)).without("where");
        dialogs.askName(
                doc.session,
                "biome",
                state.ecology().vocabulary().biomes(),
                id -> SourceRequests.write(SourceName.biome(id), Json.pretty(copy)),
                id -> selection.current.set(new Selection.OfBiome(id)));
    }
}
