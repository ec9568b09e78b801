package dev.understory.editor.ui.toolpanel;

import dev.understory.editor.document.LayerEdits;
import dev.understory.editor.requests.LayerRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.ui.files.FileActions;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The stack of height layers, top first. The selected one is what the brushes sculpt. */
final class HeightLayersPanel extends VBox {
    private final DocumentModel doc;
    private final ToolState tools;
    private final StatusMessages messages;
    private final ListView<HeightLayer> list = Widgets.list(this::fill);
    private final TextField name = new TextField();
    private final EditCoalescer edits;
    private boolean isShowing;

    HeightLayersPanel(
            DocumentModel doc, ToolState tools, ViewportPane viewport, StatusMessages messages, FileActions files) {
        super(4);
        this.doc = doc;
        this.tools = tools;
        this.messages = messages;
        edits = new EditCoalescer(doc.session);
        list.setId("layers");
        list.setMinHeight(50);
        list.setPrefHeight(100);
        list.setFocusTraversable(false);
        list.getSelectionModel().selectedItemProperty().subscribe(layer -> {
            if (layer != null && !isShowing) {
                tools.heightLayer.set(layer.id());
            }
        });
        NumberField strength = new NumberField("Strength", NumberField.Scale.even(-1, 2), this::setStrength);
        name.setId("layer-name");
        name.setOnAction(event -> viewport.requestFocus());
        name.focusedProperty().addListener((property, was, is) -> rename());
        Runnable show =
                () -> doc.state.latest().ifPresent(state -> show(state.design().terrain(), strength));
        doc.state.listen(state -> show.run());
        messages.warning.listen(refusal -> show.run());
        tools.heightLayer.subscribe(show);
        MenuItem generate = new MenuItem("Generate…");
        generate.setOnAction(event -> files.generateBase());
        MenuItem heightmap = new MenuItem("From a heightmap…");
        heightmap.setOnAction(event -> files.importBase());
        MenuButton base = new MenuButton("Replace the base", null, generate, heightmap);
        base.setMaxWidth(Double.MAX_VALUE);
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(heading(), list, Widgets.field("Name", name), strength, base);
    }

    private HBox heading() {
        return Widgets.heading(
                "Layers",
                Widgets.iconButton("mdi2p-plus", "Add a layer", this::add),
                Widgets.iconButton("mdi2c-chevron-up", "Move it up", () -> move(1)),
                Widgets.iconButton("mdi2c-chevron-down", "Move it down", () -> move(-1)),
                Widgets.iconButton(
                        "mdi2a-arrow-collapse-down",
                        "Merge it into the layer below",
                        () -> run(LayerRequests::mergeDown)),
                Widgets.iconButton("mdi2d-delete-outline", "Remove it", () -> run(LayerRequests::remove)));
    }

    private void show(Terrain terrain, NumberField strength) {
        List<HeightLayer> layers = new ArrayList<>(terrain.layers());
        Collections.reverse(layers);
        HeightLayer chosen = layers.stream()
                .filter(layer -> layer.id().equals(tools.heightLayer.get()))
                .findFirst()
                .orElse(layers.get(0));
        isShowing = true;
        if (!layers.equals(list.getItems())) {
            list.getItems().setAll(layers);
        }
        list.getSelectionModel().select(chosen);
        isShowing = false;
        tools.heightLayer.set(chosen.id());
        name.setText(chosen.name());
        strength.show(chosen.strength());
        strength.setDisable(chosen.isLocked());
    }

    private void fill(ListCell<HeightLayer> cell, HeightLayer layer) {
        cell.setGraphic(new HBox(
                toggle(
                        layer.isVisible() ? "mdi2e-eye-outline" : "mdi2e-eye-off",
                        (layer.isVisible() ? "Hide " : "Show ") + layer.name(),
                        LayerRequests.toggleVisible(layer)),
                toggle(
                        layer.isLocked() ? "mdi2l-lock" : "mdi2l-lock-open-variant-outline",
                        (layer.isLocked() ? "Unlock " : "Lock ") + layer.name(),
                        LayerRequests.toggleLocked(layer))));
        cell.setText(layer.name());
        cell.setPrefWidth(0);
    }

    private Button toggle(String icon, String label, Request request) {
        return Widgets.iconButton(icon, label, () -> doc.session.issue(request.labelled(label)));
    }

    private Optional<HeightLayer> chosen() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private void run(Function<HeightLayer, Request> request) {
        chosen().map(request).ifPresent(doc.session::issue);
    }

    private void add() {
        doc.session.ask(
                document -> {
                    HeightLayer layer =
                            LayerEdits.numbered(document.live().design().terrain());
                    LayerRequests.add(layer).runIn(document);
                    return layer.id();
                },
                tools.heightLayer::set);
    }

    private void move(int up) {
        int fromBottom = list.getItems().size() - 1 - list.getSelectionModel().getSelectedIndex();
        run(layer ->
                LayerRequests.move(layer, Math.max(0, Math.min(list.getItems().size() - 1, fromBottom + up))));
    }

    private void rename() {
        String wanted = name.getText().strip();
        chosen().filter(layer -> !layer.name().equals(wanted))
                .ifPresent(layer -> doc.session.issue(LayerRequests.rename(layer, wanted)));
    }

    private void setStrength(double value, Object drag) {
        chosen().ifPresent(layer ->
                edits.send(LayerRequests.setStrength(layer, value).mergedBy(drag), () -> {}, messages::failed));
    }
}
