package dev.understory.editor.ui.commands;

import dev.understory.editor.ui.state.FxKeys;
import dev.understory.editor.ui.state.Settings;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.input.Bindings;
import dev.understory.runtime.input.FlagSetting;
import dev.understory.runtime.input.GameAction;
import dev.understory.runtime.input.Key;
import dev.understory.runtime.input.NumberSetting;
import dev.understory.runtime.input.PadButton;
import dev.understory.runtime.input.PlaySettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;

/** The page of the game's keys, its look and its volumes, which the standalone player shares. Every change holds at once. */
public final class PlaySettingsForm {
    private static final String HELP =
            "Click a key, and press the new one, or click it again with the mouse button that you want.";

    private final Settings settings;
    private final Label told = Widgets.note(HELP);
    /** Each has one control show the settings. */
    private final List<Consumer<PlaySettings>> views = new ArrayList<>();

    public PlaySettingsForm(Settings settings) {
        this.settings = settings;
    }

    public void show(Dialogs dialogs) {
        Button reset = new Button("Reset All");
        reset.setId("reset-play-settings");
        reset.setOnAction(event -> {
            told.setText(HELP);
            change(now -> PlaySettings.USUAL);
        });
        told.setMinHeight(34);
        VBox keys = new VBox(8, Widgets.heading("Keys and gamepad", reset), bindings(), told);
        HBox.setHgrow(keys, Priority.ALWAYS);
        HBox page = new HBox(20, general(), keys);
        Subscription following = settings.play.subscribe(now -> views.forEach(view -> view.accept(now)));
        dialogs.notice("Game controls and sound", page);
        page.sceneProperty().subscribe(following::unsubscribe);
    }

    private void change(UnaryOperator<PlaySettings> edit) {
        settings.setPlay(edit.apply(settings.play.get()));
    }

    private VBox general() {
        VBox column = new VBox(
                8,
                Widgets.heading("Look"),
                number("Mouse", NumberSetting.MOUSE_SENSITIVITY),
                number("Stick", NumberSetting.STICK_SENSITIVITY),
                number("Dead zone", NumberSetting.DEAD_ZONE),
                flag(FlagSetting.INVERT_LOOK),
                Widgets.heading("Volume"),
                number("Master", NumberSetting.MASTER_VOLUME),
                number("Effects", NumberSetting.EFFECTS_VOLUME),
                number("Ambience", NumberSetting.AMBIENCE_VOLUME),
                number("Voices", NumberSetting.VOICES_VOLUME),
                Widgets.heading("Window"),
                flag(FlagSetting.FILL_WINDOW));
        column.setMinWidth(240);
        column.setPrefWidth(240);
        return column;
    }

    private NumberField number(String name, NumberSetting setting) {
        NumberField field = new NumberField(
                name,
                NumberField.Scale.even(setting.least, setting.most),
                (value, drag) -> change(now -> now.with(setting, value)));
        field.setId(Names.of(setting));
        views.add(now -> field.show(now.get(setting)));
        return field;
    }

    private CheckBox flag(FlagSetting flag) {
        CheckBox box = new CheckBox(flag.label);
        box.setOnAction(event -> change(now -> now.with(flag, box.isSelected())));
        views.add(now -> box.setSelected(now.has(flag)));
        return box;
    }

    private ScrollPane bindings() {
        GridPane table = new GridPane(8, 3);
        for (GameAction action : GameAction.values()) {
            Label name = new Label(action.label());
            name.setMinWidth(Region.USE_PREF_SIZE);
            table.addRow(
                    table.getRowCount(),
                    name,
                    keyButton(action),
                    action.takesPadButton() ? padChoice(action) : Widgets.label("Left stick", "note"));
        }
        ScrollPane scrolling = Widgets.scrolling(table);
        scrolling.setPrefViewportHeight(400);
        return scrolling;
    }

    /** While it is selected, the next key or click is the action's. */
    private ToggleButton keyButton(GameAction action) {
        ToggleButton button = new ToggleButton();
        button.setId("key-" + Names.of(action));
        button.setPrefWidth(112);
        Runnable showKey = () -> button.setText(
                button.isSelected()
                        ? "Press…"
                        : settings.play.get().bindings().keyOf(action).label());
        views.add(now -> showKey.run());
        button.selectedProperty().subscribe(showKey);
        button.focusedProperty().subscribe(() -> button.setSelected(false));
        Consumer<Key> bind = key -> {
            button.setSelected(false);
            rebind(action, bindings -> bindings.with(action, key));
        };
        button.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (button.isSelected()) {
                event.consume();
                if (event.getCode() == KeyCode.ESCAPE) {
                    button.setSelected(false);
                } else {
                    FxKeys.of(event.getCode())
                            .ifPresentOrElse(
                                    bind, () -> told.setText("That key cannot be bound. Press another, or Esc."));
                }
            }
        });
        button.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (button.isSelected()) {
                event.consume();
                FxKeys.of(event.getButton()).ifPresent(bind);
            }
        });
        return button;
    }

    private ComboBox<String> padChoice(GameAction action) {
        List<PadButton> buttons = PadButton.bindable();
        ComboBox<String> choice =
                Widgets.choice(buttons.stream().map(PadButton::label).toList());
        choice.setId("pad-" + Names.of(action));
        choice.setPrefWidth(136);
        views.add(now -> choice.setValue(now.bindings().padLabelOf(action)));
        choice.valueProperty()
                .subscribe(() -> rebind(
                        action,
                        bindings -> bindings.with(
                                action, buttons.get(choice.getItems().indexOf(choice.getValue())))));
        return choice;
    }

    private void rebind(GameAction action, UnaryOperator<Bindings> edit) {
        Bindings earlier = settings.play.get().bindings();
        Bindings changed = edit.apply(earlier);
        if (!changed.equals(earlier)) {
            told.setText(changed.swapSince(earlier, action).orElse(HELP));
            change(now -> now.with(changed));
        }
    }
}
