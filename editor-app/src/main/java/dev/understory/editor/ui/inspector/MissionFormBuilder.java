package dev.understory.editor.ui.inspector;

import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Plotting;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.mission.Mission;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Builds the rows of a mission's or a task's form, and keeps them showing what the mission holds. */
final class MissionFormBuilder {
    final VBox rows = new VBox();
    private final DocumentModel doc;
    private final MissionState missions;
    private final ViewportPane viewport;
    private final StatusMessages messages;
    private final EditCoalescer edits;
    private final List<Consumer<Mission>> refreshers = new ArrayList<>();

    MissionFormBuilder(DocumentModel doc, MissionState missions, ViewportPane viewport, StatusMessages messages) {
        this.doc = doc;
        this.missions = missions;
        this.viewport = viewport;
        this.messages = messages;
        edits = new EditCoalescer(doc.session);
    }

    void refresh(DocumentState state) {
        missions.mission().ifPresent(mission -> refreshers.forEach(refresher -> refresher.accept(mission)));
    }

    void add(Node row) {
        rows.getChildren().add(row);
    }

    void onRefresh(Consumer<Mission> refresher) {
        refreshers.add(refresher);
    }

    /** What is typed takes effect when the box is left. */
    <T extends TextInputControl> T text(T box, String id, Function<Mission, String> reader, Consumer<String> writer) {
        StringProperty stored = new SimpleStringProperty("");
        box.setId("mission-" + id);
        refreshers.add(mission -> {
            if (!box.isFocused() || !reader.apply(mission).equals(stored.get())) {
                stored.set(reader.apply(mission));
                box.setText(stored.get());
            }
        });
        if (box instanceof TextField field) {
            field.setOnAction(event -> viewport.requestFocus());
        }
        box.focusedProperty().addListener((property, was, is) -> {
            String typed = box.getText().strip();
            if (!is && !typed.equals(stored.get())) {
                box.setText(stored.get());
                writer.accept(typed);
            }
        });
        return box;
    }

    /** With a button that has the next click in the view choose. */
    void entities(String name, Plotting.Pick pick, Function<Mission, String> reader, Consumer<String> writer) {
        TextField box = text(new TextField(), pick.setting(), reader, writer);
        box.setPromptText(pick.task().isEmpty() ? "anywhere" : pick.role().noun());
        ObjectProperty<Optional<Plotting.Pick>> picking = missions.pick;
        Button button = Widgets.choiceButton(
                "",
                "mdi2c-crosshairs",
                "Pick it in the view",
                picking.map(Optional.of(pick)::equals),
                () -> picking.set(Optional.of(pick).filter(own -> !picking.get().equals(Optional.of(own)))));
        button.setId("pick-" + pick.setting());
        HBox row = Widgets.field(name, box);
        row.getChildren().add(button);
        add(row);
    }

    void number(
            String name, NumberField.Scale scale, ToDoubleFunction<Mission> reader, DoubleFunction<Request> writer) {
        NumberField field = new NumberField(name, scale, (value, drag) -> {
            edits.send(writer.apply(value).mergedBy(drag), () -> {}, error -> {
                messages.failed(error);
                doc.state.latest().ifPresent(this::refresh);
            });
        });
        refreshers.add(mission -> field.show(reader.applyAsDouble(mission)));
        add(field);
    }

    void flag(String name, Predicate<Mission> reader, Consumer<Boolean> writer) {
        CheckBox box = new CheckBox(name);
        box.setMnemonicParsing(false);
        refreshers.add(mission -> box.setSelected(reader.test(mission)));
        box.setOnAction(event -> writer.accept(box.isSelected()));
        add(box);
    }
}
