package dev.understory.editor.ui.toolpanel;

import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.brush.RecordBrushTool;
import dev.understory.editor.ui.assets.AssetImports;
import dev.understory.editor.ui.files.FileActions;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.RecordForm;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.ground.Style;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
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
public final class ToolPanel extends VBox {
    private final DocumentModel doc;
    private final SelectionState selection;
    private final ToolState tools;

    private final Map<Tool.Setting, Node> sections = new EnumMap<>(Tool.Setting.class);

    public ToolPanel(
            DocumentModel doc,
            SelectionState selection,
            ToolState tools,
            ViewportPane viewport,
            Jobs jobs,
            StatusMessages messages,
            AssetImports imports,
            Dialogs dialogs,
            FileActions files) {
        this.doc = doc;
        this.selection = selection;
        this.tools = tools;
        sections.put(Tool.Setting.BRUSH, new BrushSettings(tools, jobs, messages, dialogs));
        sections.put(
                Tool.Setting.BIOME,
                picker(
                        "Biome",
                        tools.biome,
                        ecology -> ecology.biomes().stream()
                                .map(biome -> new Entry(biome.id(), Names.title(biome.id()), biome.colour()))));
        sections.put(
                Tool.Setting.GROWTH_LAYER,
                picker(
                        "Layer",
                        tools.growthLayer,
                        ecology -> ecology.layers().stream()
                                .map(layer -> new Entry(
                                        layer.fullName(),
                                        Names.title(layer.biome()) + " " + layer.id(),
                                        ecology.biome(layer.biome()).colour()))));
        sections.put(Tool.Setting.MASK, maskSection());
        sections.put(Tool.Setting.MATERIAL, materialSection(imports));
        sections.put(Tool.Setting.GRASS, grassSection());
        sections.put(Tool.Setting.ROAD_STYLE, styles(Style.Kind.ROAD, tools.roadStyle, Parameter.ROAD_WIDTH));
        sections.put(Tool.Setting.DECAL_STYLE, styles(Style.Kind.DECAL, tools.decalStyle, Parameter.DECAL_SIZE));
        getStyleClass().addAll("panel", "tool-panel");
        Label title = Widgets.label("", "heading");
        title.textProperty().bind(tools.tool.map(tool -> tool.info().name()));
        HBox heading = new HBox(title);
        heading.getStyleClass().add("heading-row");
        HeightLayersPanel layers = new HeightLayersPanel(doc, tools, viewport, messages, files);
        VBox.setVgrow(layers, Priority.ALWAYS);
        tools.tool.subscribe(tool -> Widgets.showIf(layers, tool.info().mode() == Tool.Mode.SCULPT));
        VBox grids = new VBox();
        Runnable listTools = () -> grids.getChildren()
                .setAll(Arrays.stream(Tool.Mode.values()).map(this::buttons).toList());
        listTools.run();
        tools.all.subscribe(listTools);
        getChildren().addAll(grids, heading, new ParameterFields(tools), brushFields(messages));
        getChildren().addAll(sections.values());
        getChildren().add(layers);
        tools.tool.subscribe(tool -> sections.forEach(
                (setting, node) -> Widgets.showIf(node, tool.info().settings().contains(setting))));
    }

    /** The settings of a brush that a record declares. */
    private VBox brushFields(StatusMessages messages) {
        VBox holder = new VBox();
        tools.tool.subscribe(tool -> {
            holder.getChildren().clear();
            Widgets.showIf(holder, tool instanceof RecordBrushTool);
            if (tool instanceof RecordBrushTool brush) {
                RecordForm form = new RecordForm(brush.record(), property -> List.of(), messages::failed);
                form.onChange((field, drag) -> {
                    try {
                        brush.set(field);
                    } catch (InputException e) {
                        messages.failed(e);
                    }
                    form.show(brush.settings());
                });
                form.show(brush.settings());
                holder.getChildren().add(form);
            }
        });
        return holder;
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

    private VBox materialSection(AssetImports imports) {
        return picker(
                "Material",
                tools.material,
                ecology -> entries(ecology, ecology.surfaces().materialIds()),
                editButton(() -> SourceName.material(tools.material.get())),
                Widgets.iconButton("mdi2p-plus", "Add a texture of your own", imports::browseTexture));
    }

    private VBox grassSection() {
        Button edit = editButton(() -> SourceName.material(tools.grass.get()));
        edit.disableProperty().bind(tools.grass.isEmpty());
        Entry keep = new Entry("", "Keep the type", new Rgb(0x60646C));
        return picker(
                "Type",
                tools.grass,
                ecology -> Stream.concat(entries(ecology, ecology.surfaces().grassIds()), Stream.of(keep)),
                edit);
    }

    private static Stream<Entry> entries(Ecology ecology, List<String> materials) {
        return materials.stream()
                .map(id -> new Entry(
                        id, Names.title(id), ecology.surfaces().material(id).colour()));
    }

    /** Choosing a style also sets its usual size. */
    private VBox styles(Style.Kind kind, StringProperty chosen, Parameter size) {
        chosen.addListener((property, before, id) -> doc.state
                .latest()
                .ifPresent(state -> tools.parameter(size)
                        .set(state.ecology().surfaces().style(kind, id).usualMetres())));
        return picker(
                "Style",
                chosen,
                ecology -> ecology.surfaces().styleIds(kind).stream().map(id -> {
                    int underfoot = ecology.surfaces().style(kind, id).look().material();
                    return new Entry(
                            id,
                            Names.title(id),
                            ecology.surfaces().materials().get(underfoot).colour());
                }),
                editButton(() -> SourceName.style(chosen.get())));
    }

    private Button editButton(Supplier<SourceName> name) {
        return Widgets.iconButton(
                "mdi2p-pencil-outline",
                "Edit it in the inspector",
                () -> selection.current.set(new Selection.OfSurface(name.get())));
    }

    private VBox picker(
            String title, StringProperty chosen, Function<Ecology, Stream<Entry>> entries, Node... buttons) {
        ListView<Entry> list = Widgets.list((cell, entry) -> {
            cell.setText(entry.title());
            cell.setGraphic(Widgets.swatch(entry.colour()));
        });
        list.setFocusTraversable(false);
        Runnable showChosen = () -> list.getItems().stream()
                .filter(entry -> entry.id().equals(chosen.get()))
                .findFirst()
                .or(() -> list.getItems().stream().findFirst())
                .filter(entry -> !entry.equals(list.getSelectionModel().getSelectedItem()))
                .ifPresent(entry -> {
                    list.getSelectionModel().select(entry);
                    list.scrollTo(Math.max(0, list.getItems().indexOf(entry) - 3));
                });
        list.getSelectionModel().selectedItemProperty().subscribe(entry -> {
            if (entry != null) {
                chosen.set(entry.id());
            }
        });
        chosen.subscribe(showChosen);
        doc.state.listen(state -> {
            List<Entry> latest = entries.apply(state.ecology()).toList();
            if (!latest.equals(list.getItems())) {
                list.getSelectionModel().clearSelection();
                list.getItems().setAll(latest);
                showChosen.run();
            }
        });
        VBox section = new VBox(4, Widgets.heading(title, buttons), list);
        VBox.setVgrow(list, Priority.ALWAYS);
        VBox.setVgrow(section, Priority.ALWAYS);
        return section;
    }

    private VBox maskSection() {
        ComboBox<String> name = new ComboBox<>();
        name.setEditable(true);
        name.setMaxWidth(Double.MAX_VALUE);
        name.setValue(tools.mask.get());
        name.getEditor().textProperty().addListener((property, before, text) -> tools.mask.set(Names.tidy(text)));
        doc.state.listen(state -> {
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
