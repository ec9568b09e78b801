package dev.understory.editor.ui;

import dev.understory.editor.tools.Tool;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The tools of the current mode, and the settings that the chosen one reads. */
final class ToolPanel extends VBox {
    private final ToolChoice tools;

    private final Map<Tool.Setting, Node> sections = new EnumMap<>(Tool.Setting.class);

    ToolPanel(Editor editor, Dialogs dialogs, FileFlows files) {
        tools = editor.tools;
        sections.put(Tool.Setting.BRUSH, new BrushSettings(editor, dialogs));
        sections.put(
                Tool.Setting.BIOME,
                picker(
                        editor,
                        "Biome",
                        tools.biome,
                        ecology -> ecology.biomes().stream()
                                .map(biome -> new Entry(biome.id(), Names.title(biome.id()), biome.colour()))));
        sections.put(
                Tool.Setting.GROWTH_LAYER,
                picker(
                        editor,
                        "Layer",
                        tools.growthLayer,
                        ecology -> ecology.layers().stream()
                                .map(layer -> new Entry(
                                        layer.fullName(),
                                        Names.title(layer.biome()) + " " + layer.id(),
                                        ecology.biome(layer.biome()).colour()))));
        sections.put(Tool.Setting.MASK, maskSection(editor));
        getStyleClass().addAll("panel", "tool-panel");
        Label title = Widgets.label("", "heading");
        title.textProperty().bind(tools.tool.map(tool -> tool.info().name()));
        HBox heading = new HBox(title);
        heading.getStyleClass().add("heading-row");
        LayersPanel layers = new LayersPanel(editor, files);
        VBox.setVgrow(layers, Priority.ALWAYS);
        tools.tool.subscribe(tool -> Widgets.showIf(layers, tool.info().mode() == Tool.Mode.SCULPT));
        Arrays.stream(Tool.Mode.values()).map(this::buttons).forEach(getChildren()::add);
        getChildren().add(heading);
        getChildren().addAll(sections.values());
        getChildren().add(layers);
        tools.tool.subscribe(tool -> sections.forEach(
                (setting, node) -> Widgets.showIf(node, tool.info().settings().contains(setting))));
    }

    /** A few tools show their names; many show only icons. */
    private GridPane buttons(Tool.Mode mode) {
        List<Tool> own = tools.of(mode);
        int columns = own.size() > 6 ? 5 : 2;
        GridPane grid = new GridPane(4, 4);
        ColumnConstraints share = new ColumnConstraints();
        share.setPercentWidth(100.0 / columns);
        grid.getColumnConstraints().addAll(Collections.nCopies(columns, share));
        for (int index = 0; index < own.size(); index++) {
            Tool tool = own.get(index);
            Tool.Info info = tool.info();
            String key = index < 10 ? " (" + (index + 1) % 10 + ")" : "";
            Button button = Widgets.choiceButton(
                    columns == 2 ? info.name() : "",
                    info.icon(),
                    info.name() + key + "\n" + info.hint(),
                    tools.tool.map(tool::equals),
                    () -> tools.tool.set(tool));
            button.setAccessibleText(info.name());
            button.setMaxWidth(Double.MAX_VALUE);
            button.setAlignment(columns == 2 ? Pos.CENTER_LEFT : Pos.CENTER);
            grid.add(button, index % columns, index / columns);
        }
        tools.tool.subscribe(tool -> Widgets.showIf(grid, tool.info().mode() == mode));
        return grid;
    }

    private record Entry(String id, String title, Rgb colour) {}

    private static VBox picker(
            Editor editor, String title, StringProperty chosen, Function<Ecology, Stream<Entry>> entries) {
        ListView<Entry> list = Widgets.list((cell, entry) -> {
            cell.setText(entry.title());
            cell.setGraphic(Widgets.swatch(entry.colour()));
        });
        list.setFocusTraversable(false);
        Runnable showChosen = () -> list.getItems().stream()
                .filter(entry -> entry.id().equals(chosen.get()))
                .findFirst()
                .or(() -> list.getItems().stream().findFirst())
                .ifPresent(list.getSelectionModel()::select);
        list.getSelectionModel().selectedItemProperty().subscribe(entry -> {
            if (entry != null) {
                chosen.set(entry.id());
            }
        });
        chosen.subscribe(showChosen);
        editor.state.listen(state -> {
            List<Entry> latest = entries.apply(state.ecology()).toList();
            if (!latest.equals(list.getItems())) {
                list.getSelectionModel().clearSelection();
                list.getItems().setAll(latest);
                showChosen.run();
            }
        });
        VBox section = new VBox(4, Widgets.heading(title), list);
        VBox.setVgrow(list, Priority.ALWAYS);
        VBox.setVgrow(section, Priority.ALWAYS);
        return section;
    }

    private VBox maskSection(Editor editor) {
        ComboBox<String> name = new ComboBox<>();
        name.setEditable(true);
        name.setMaxWidth(Double.MAX_VALUE);
        name.setValue(tools.mask.get());
        name.getEditor().textProperty().addListener((property, before, text) -> tools.mask.set(Names.tidy(text)));
        editor.state.listen(state -> {
            if (!state.masks().equals(name.getItems())) {
                String typed = tools.mask.get();
                name.getItems().setAll(state.masks());
                name.setValue(typed);
            }
        });
        Label usage = Widgets.note("");
        usage.textProperty()
                .bind(tools.mask.map(mask -> "Type a new name to start another. Rules read this one as mask(" + mask
                        + ") or distance(" + mask + ")."));
        return new VBox(4, Widgets.heading("Mask"), name, usage);
    }
}
