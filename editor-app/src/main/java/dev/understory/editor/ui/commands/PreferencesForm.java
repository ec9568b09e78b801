package dev.understory.editor.ui.commands;

import dev.understory.editor.document.Preferences;
import dev.understory.editor.ui.state.Action;
import dev.understory.editor.ui.state.Settings;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.render.Quality;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The page of preferences, with the shortcuts beside them. Every change holds at once. */
public final class PreferencesForm {
    private static final List<String> SCALES = List.of("As the system", "100%", "125%", "150%", "200%");
    private static final String HELP = "Click an action, and press its new keys. Backspace leaves it with none.";

    private final Settings settings;
    private final List<Action> actions;

    public PreferencesForm(Settings settings, List<Action> actions) {
        this.settings = settings;
        this.actions = actions;
    }

    public void show(Dialogs dialogs) {
        VBox general = general();
        Button game = new Button("Game Controls and Sound…");
        game.setOnAction(event -> new PlaySettingsForm(settings).show(dialogs));
        general.getChildren()
                .addAll(Widgets.heading("Play"), Widgets.note("The game has its own keys and look speed."), game);
        general.setMinWidth(250);
        general.setPrefWidth(250);
        dialogs.notice("Preferences", new HBox(20, general, shortcuts()));
    }

    private VBox general() {
        Preferences now = settings.current.get();
        ComboBox<String> quality = Widgets.choice(
                Stream.concat(Stream.of("auto"), Stream.of(Quality.values()).map(Names::of))
                        .toList());
        quality.setValue(now.quality().map(Names::of).orElse("auto"));
        quality.setOnAction(event -> settings.set("quality", quality.getValue()));
        ComboBox<String> scale = Widgets.choice(SCALES);
        scale.setValue(now.scalePercent() == 0 ? SCALES.get(0) : now.scalePercent() + "%");
        scale.setOnAction(event ->
                settings.set("scale", Integer.parseInt("0" + scale.getValue().replaceAll("\\D", ""))));
        NumberField speed = new NumberField(
                "Look speed",
                NumberField.Scale.logarithmic(0.2, 4),
                (value, drag) -> settings.set("lookSpeed", Math.max(0.1, Math.min(5, value))));
        speed.show(now.lookSpeed());
        return new VBox(
                8,
                Widgets.heading("General"),
                Widgets.field("Quality", quality),
                Widgets.field("Scale", scale),
                Widgets.note("The scale holds from the next start."),
                speed,
                flag("Invert looking up and down", "invertLook", now.invertsLook()),
                flag("Show the welcome page", "welcome", now.showsWelcome()));
    }

    private CheckBox flag(String name, String field, boolean isOn) {
        CheckBox box = new CheckBox(name);
        box.setSelected(isOn);
        box.setOnAction(event -> settings.set(field, box.isSelected()));
        return box;
    }

    private VBox shortcuts() {
        ListView<Action> list = Widgets.list((cell, action) -> {
            HBox row = Widgets.row(
                    new Label(action.name().replace("…", "")),
                    Widgets.spacer(),
                    Widgets.label(settings.keyText(action), "note"));
            row.prefWidthProperty().bind(cell.widthProperty().subtract(30));
            row.setMinHeight(22);
            cell.setGraphic(row);
        });
        list.setId("shortcuts");
        list.setPrefHeight(300);
        TextField search = FormFields.field("shortcut-search", "");
        search.setPromptText("Search");
        search.textProperty()
                .subscribe(typed -> list.getItems()
                        .setAll(actions.stream()
                                .filter(action -> action.name()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(typed.strip().toLowerCase(Locale.ROOT)))
                                .toList()));
        Label told = Widgets.note(HELP);
        told.setMinHeight(34);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Action action = list.getSelectionModel().getSelectedItem();
            if (action != null
                    && !event.getCode().isModifierKey()
                    && !EnumSet.of(
                                    KeyCode.ESCAPE,
                                    KeyCode.TAB,
                                    KeyCode.UP,
                                    KeyCode.DOWN,
                                    KeyCode.ENTER,
                                    KeyCode.UNDEFINED)
                            .contains(event.getCode())) {
                told.setText(settings.bind(actions, action, keyOf(event))
                        .map(loser ->
                                "Those keys are taken from " + loser.name().replace("…", "") + ".")
                        .orElse(HELP));
                list.refresh();
                event.consume();
            }
        });
        Button reset = new Button("Reset All");
        reset.setOnAction(event -> {
            settings.set("shortcuts", Map.of());
            list.refresh();
        });
        VBox column = new VBox(8, Widgets.heading("Shortcuts", reset), search, list, told);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }

    private static Optional<KeyCombination> keyOf(KeyEvent event) {
        List<KeyCombination.Modifier> held = new ArrayList<>();
        Map.of(
                        KeyCombination.SHORTCUT_DOWN,
                        event.isShortcutDown(),
                        KeyCombination.SHIFT_DOWN,
                        event.isShiftDown(),
                        KeyCombination.ALT_DOWN,
                        event.isAltDown())
                .forEach((modifier, isDown) -> {
                    if (isDown) {
                        held.add(modifier);
                    }
                });
        return event.getCode() == KeyCode.BACK_SPACE
                ? Optional.empty()
                : Optional.of(new KeyCodeCombination(event.getCode(), held.toArray(KeyCombination.Modifier[]::new)));
    }
}
