package dev.understory.editor.ui.toolpanel;

import dev.understory.editor.document.Stamps;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Falloff;
import dev.understory.procedural.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The settings that brushes have. */
final class BrushSettings extends VBox {
    private static final String USUAL = "the tool's own";

    private enum Limit {
        EVERYWHERE,
        SLOPE,
        HEIGHT,
        RULE
    }

    private final ToolState tools;
    private final Jobs jobs;
    private final StatusMessages messages;

    BrushSettings(ToolState tools, Jobs jobs, StatusMessages messages, Dialogs dialogs) {
        super(4);
        this.tools = tools;
        this.jobs = jobs;
        this.messages = messages;
        NumberField strength = NumberField.boundTo(
                "Strength",
                NumberField.Scale.even(0.01, 1),
                tools.strength,
                value -> Math.max(0.01, Math.min(1, value)));
        HBox stamp = stampRow(dialogs);
        getChildren()
                .addAll(
                        NumberField.boundTo(
                                "Radius, m",
                                NumberField.Scale.logarithmic(Brush.SMALLEST_RADIUS, Brush.LARGEST_RADIUS),
                                tools.radius,
                                value -> Math.max(Brush.SMALLEST_RADIUS, Math.min(Brush.LARGEST_RADIUS, value))),
                        strength,
                        stamp);
        getChildren().add(falloffRow());
        addLimit();
        tools.tool.subscribe(tool -> {
            Widgets.showIf(strength, tool.info().settings().contains(Tool.Setting.STRENGTH));
            Widgets.showIf(stamp, tool.info().settings().contains(Tool.Setting.STAMP));
        });
    }

    private HBox falloffRow() {
        ComboBox<String> box = Widgets.choice(
                Stream.concat(Stream.of(USUAL), Arrays.stream(Falloff.values()).map(Names::of))
                        .toList());
        box.setOnAction(event -> tools.falloff.set(
                box.getValue().equals(USUAL)
                        ? Optional.empty()
                        : Optional.of(Names.parse("falloff", box.getValue(), List.of(Falloff.values())))));
        return Widgets.field("Falloff", box);
    }

    private HBox stampRow(Dialogs dialogs) {
        Label name = new Label("a mountain");
        name.setMinWidth(0);
        HBox row = Widgets.field("Image", name);
        row.getChildren()
                .add(Widgets.iconButton(
                        "mdi2f-folder-open",
                        "Choose any heightmap as the stamp",
                        () -> dialogs.chooseHeightmap()
                                .ifPresent(file -> jobs.run(
                                        "Reading the stamp",
                                        () -> Stamps.read(file),
                                        image -> {
                                            tools.stamp.set(Optional.of(image));
                                            name.setText(String.valueOf(file.getFileName()));
                                        },
                                        messages::failed))));
        return row;
    }

    /** Slope and height are shorthands for a rule. */
    private void addLimit() {
        ComboBox<String> kind =
                Widgets.choice(Arrays.stream(Limit.values()).map(Names::of).toList());
        kind.setId("brush-limit");
        TextField from = new TextField();
        TextField to = new TextField();
        Stream.of(from, to).forEach(field -> field.setPrefWidth(54));
        HBox range = Widgets.row(Widgets.label("From, to", "field-name"), from, to);
        TextField rule = new TextField("curvature > 0");
        Supplier<Limit> limit = () -> Names.parse("limit", kind.getValue(), List.of(Limit.values()));
        Runnable update = () -> {
            String ends = from.getText().replace(',', '.') + ", " + to.getText().replace(',', '.');
            tools.where.set(
                    switch (limit.get()) {
                        case EVERYWHERE -> "";
                        case SLOPE -> "band(slope, " + ends + ", 2)";
                        case HEIGHT -> "band(height, " + ends + ", 1)";
                        case RULE -> rule.getText();
                    });
        };
        kind.valueProperty().subscribe(value -> {
            from.setText(limit.get() == Limit.SLOPE ? "25" : "0");
            to.setText(limit.get() == Limit.SLOPE ? "90" : "100");
            Widgets.showIf(range, limit.get() == Limit.SLOPE || limit.get() == Limit.HEIGHT);
            Widgets.showIf(rule, limit.get() == Limit.RULE);
            update.run();
        });
        Stream.of(from, to, rule).forEach(field -> field.textProperty().subscribe(update));
        getChildren().addAll(Widgets.field("Only on", kind), range, rule);
    }
}
