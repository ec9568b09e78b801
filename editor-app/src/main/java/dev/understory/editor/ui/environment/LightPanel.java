package dev.understory.editor.ui.environment;

import dev.understory.editor.requests.ClimateRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The world's hour, weather and colour grade, and its presets of those. */
public final class LightPanel extends HBox {
    private final DocumentModel doc;
    private final Dialogs dialogs;

    public LightPanel(DocumentModel doc, ViewState view, StatusMessages messages, Dialogs dialogs) {
        super(18);
        this.doc = doc;
        this.dialogs = dialogs;
        EnvironmentFields fields = new EnvironmentFields(doc, view, messages);
        NumberField.Scale share = NumberField.Scale.even(0, 1);
        getStyleClass().addAll("panel", "light-panel");
        addColumn(fields.presets(this::presetItems), fields.weather(), fields.date(), fields.grade());
        addColumn(
                fields.number("Hour", "hour", NumberField.Scale.even(0, 24)),
                fields.number("Latitude, °", "latitude", new NumberField.Scale(-90, 90, false, true)),
                fields.number("Clouds", "clouds", share),
                fields.number("Mist", "mist", share));
        addColumn(
                fields.number("Mist up to, m", "mistHeight", NumberField.Scale.logarithmic(5, 3000)),
                fields.number("Wetness", "wetness", share),
                fields.number("Snow", "snow", share),
                fields.number("Dust", "dust", share));
    }

    private void addColumn(Node... rows) {
        VBox column = new VBox(3, rows);
        column.setPrefWidth(200);
        HBox.setHgrow(column, Priority.ALWAYS);
        getChildren().add(column);
    }

    private List<MenuItem> presetItems() {
        Menu remove = new Menu("Remove");
        doc.climate()
                .presets()
                .keySet()
                .forEach(name -> remove.getItems()
                        .add(Widgets.item(
                                Names.title(name), () -> doc.session.issue(ClimateRequests.removePreset(name)))));
        remove.setDisable(remove.getItems().isEmpty());
        return List.of(
                new SeparatorMenuItem(),
                Widgets.item(
                        "Save as a Preset…",
                        () -> dialogs.askName(
                                doc.session, "preset", List.of(), ClimateRequests::savePreset, name -> {})),
                remove);
    }
}
