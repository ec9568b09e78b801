package dev.understory.editor.ui;

import dev.understory.editor.tools.Tool;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Names;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The tools of the current mode, and the settings that the chosen one reads. */
final class ToolPanel extends VBox {
    private final ToolChoice tools;
    private final GridPane buttons = new GridPane(4, 4);
    private final Map<Tool.Setting, Node> sections = new EnumMap<>(Tool.Setting.class);

    ToolPanel(Editor editor) {
        tools = editor.tools;
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        buttons.getColumnConstraints().addAll(half, half);
        sections.put(
                Tool.Setting.BRUSH,
                new VBox(
                        4,
                        Widgets.heading("Brush"),
                        number(
                                "Radius, m",
                                NumberField.Scale.logarithmic(Brush.SMALLEST_RADIUS, Brush.LARGEST_RADIUS),
                                tools.radius),
                        number("Strength", NumberField.Scale.even(0.01, 1), tools.strength)));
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
        getChildren().addAll(Widgets.heading("Tools"), buttons);
        getChildren().addAll(sections.values());
        tools.tool.map(tool -> tool.info().mode()).subscribe(this::showMode);
        tools.tool.subscribe(tool -> sections.forEach(
                (setting, node) -> Widgets.showIf(node, tool.info().settings().contains(setting))));
    }

    private void showMode(Tool.Mode mode) {
        buttons.getChildren().clear();
        for (Tool tool : tools.of(mode)) {
            int index = buttons.getChildren().size();
            Tool.Info info = tool.info();
            Button button = Widgets.choiceButton(
                    info.name(),
                    info.icon(),
                    info.hint() + " (" + (index + 1) + ")",
                    tools.tool.isEqualTo(tool),
                    () -> tools.tool.set(tool));
            button.setMaxWidth(Double.MAX_VALUE);
            buttons.add(button, index % 2, index / 2);
        }
    }

    private static NumberField number(String name, NumberField.Scale scale, DoubleProperty property) {
        NumberField field = new NumberField(
                name, scale, (value, drag) -> property.set(Math.max(scale.least(), Math.min(scale.most(), value))));
        property.subscribe(value -> field.show(value.doubleValue()));
        return field;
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
        name.getEditor().textProperty().addListener((property, before, text) -> tools.mask.set(text.strip()));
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
