package dev.understory.editor.ui.environment;

import dev.understory.editor.requests.ClimateRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Makes controls for the fields of the view's environment. They edit the world's, or in photo mode only the view's. */
public final class EnvironmentFields {
    private final DocumentModel doc;
    private final ViewState view;
    private final StatusMessages messages;
    private final EditCoalescer edits;

    public EnvironmentFields(DocumentModel doc, ViewState view, StatusMessages messages) {
        this.doc = doc;
        this.view = view;
        this.messages = messages;
        edits = new EditCoalescer(doc.session);
    }

    private ObjectProperty<Environment> shown() {
        return view.viewport.environmentProperty();
    }

    /** Changes with the same {@code drag} become one step of the history. {@code otherwise} runs if the value is refused. */
    void set(String field, Object value, Object drag, Runnable otherwise) {
        try {
            Environment changed = EnvironmentJson.with(shown().get(), field, value);
            if (view.isPhotographing.get()) {
                shown().set(changed);
            } else {
                edits.send(ClimateRequests.environment(field, value).mergedBy(drag), () -> {}, messages::failed);
            }
        } catch (InputException e) {
            messages.failed(e);
            otherwise.run();
        }
    }

    void usePreset(String name) {
        if (view.isPhotographing.get()) {
            shown().set(doc.climate().preset(name));
        } else {
            doc.session.issue(ClimateRequests.usePreset(name));
        }
    }

    public NumberField number(String name, String field, NumberField.Scale scale) {
        List<Runnable> restore = new ArrayList<>();
        NumberField control = new NumberField(
                name, scale, (value, drag) -> set(field, value, drag, () -> restore.forEach(Runnable::run)));
        restore.add(
                () -> control.show(EnvironmentJson.of(shown().get()).path(field).asDouble()));
        shown().subscribe(environment -> restore.forEach(Runnable::run));
        return control;
    }

    public HBox weather() {
        List<Environment.Weather> all = List.of(Environment.Weather.values());
        ComboBox<String> box =
                Widgets.choice(all.stream().map(Names::of).map(Names::title).toList());
        shown().subscribe(environment -> box.getSelectionModel().select(all.indexOf(environment.weather())));
        box.setOnAction(event -> {
            Environment.Weather chosen = all.get(box.getSelectionModel().getSelectedIndex());
            if (chosen != shown().get().weather()) {
                set("weather", Names.of(chosen), new Object(), () -> {});
            }
        });
        return Widgets.field("Weather", box);
    }

    HBox date() {
        TextField box = FormFields.field("date", "");
        box.setPrefColumnCount(6);
        Runnable show = () -> box.setText(shown().get().date().toString());
        shown().subscribe(environment -> show.run());
        box.setOnAction(event -> view.viewport.requestFocus());
        box.focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                set("date", box.getText(), new Object(), show);
            }
        });
        return Widgets.field("Date", box);
    }

    public HBox grade() {
        return Widgets.field(
                "Grade",
                GradePicker.of(
                        view.viewport,
                        refresh -> {
                            doc.state.listen(refresh);
                            shown().subscribe(() -> doc.state.latest().ifPresent(refresh));
                        },
                        state -> shown().get().grade(),
                        id -> set("grade", id, new Object(), () -> {})));
    }

    /** Lists the built-in presets and the world's own, and then {@code more}. */
    public MenuButton presets(Supplier<List<MenuItem>> more) {
        MenuButton button = new MenuButton("Presets");
        button.setFocusTraversable(false);
        button.setMaxWidth(Double.MAX_VALUE);
        AtomicReference<List<?>> listed = new AtomicReference<>(List.of());
        doc.state.listen(state -> {
            List<?> names = List.copyOf(doc.climate().presets().keySet());
            if (!names.equals(listed.getAndSet(names)) || button.getItems().isEmpty()) {
                button.getItems()
                        .setAll(doc.climate().presetNames().stream()
                                .map(name -> Widgets.item(Names.title(name), () -> usePreset(name)))
                                .toList());
                button.getItems().addAll(more.get());
            }
        });
        return button;
    }
}
