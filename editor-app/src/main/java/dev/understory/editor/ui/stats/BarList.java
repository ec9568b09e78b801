package dev.understory.editor.ui.stats;

import dev.understory.editor.ui.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A column of named values, each with a bar behind it. Its rows are kept, since it changes with every frame. */
final class BarList extends VBox {
    /** {@code share} fills the bar, from 0 to 1. */
    record Reading(String name, String value, double share) {}

    private record Row(Label name, Label value, Region bar, DoubleProperty share) {}

    private final List<Row> rows = new ArrayList<>();

    BarList(String id, double width) {
        super(1);
        setId(id);
        setMinWidth(width);
        setPrefWidth(width);
        HBox.setHgrow(this, Priority.ALWAYS);
    }

    void show(List<Reading> readings) {
        while (rows.size() < readings.size()) {
            addRow();
        }
        for (int index = 0; index < rows.size(); index++) {
            Widgets.showIf(getChildren().get(index), index < readings.size());
            if (index < readings.size()) {
                rows.get(index).name.setText(readings.get(index).name);
                rows.get(index).value.setText(readings.get(index).value);
                rows.get(index).share.set(Math.min(1, readings.get(index).share));
            }
        }
    }

    private void addRow() {
        Row row = new Row(new Label(), new Label(), new Region(), new SimpleDoubleProperty());
        row.value.setMinWidth(USE_PREF_SIZE);
        row.bar.getStyleClass().add("bar");
        row.bar.maxWidthProperty().bind(widthProperty().multiply(row.share));
        StackPane pane = new StackPane(row.bar, new HBox(4, row.name, Widgets.spacer(), row.value));
        pane.getStyleClass().add("meter");
        rows.add(row);
        getChildren().add(pane);
    }
}
