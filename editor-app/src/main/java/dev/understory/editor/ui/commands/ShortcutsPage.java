package dev.understory.editor.ui.commands;

import dev.understory.editor.ui.state.Action;
import dev.understory.editor.ui.state.Settings;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.input.Bindings;
import dev.understory.runtime.input.GameAction;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** Lists what the mouse and the keys do. */
public record ShortcutsPage(Settings settings, Dialogs dialogs, List<Action> actions) {
    private static final List<List<String>> GESTURES = List.of(
            List.of("Use the tool", "Left button"),
            List.of("Invert the brush; smooth or reset", "Ctrl; Shift"),
            List.of("Cancel a stroke; finish a road", "Esc"),
            List.of("Delete a road's point; set its width", "Ctrl+click; Shift+drag"),
            List.of("Start a fork on a road", "Shift+click"),
            List.of("Choose a tool of the mode", "1, 2, 3 …"),
            List.of("In a mission's graph: add a task; unlink", "Double-click; Ctrl+click a port"),
            List.of("Look and fly", "Right button with W A S D Q E"),
            List.of("Set the flying speed; sprint", "Wheel; Shift, while flying"),
            List.of("Orbit", "Alt + left, or Shift + middle button"),
            List.of("Pan", "Middle button"),
            List.of("Zoom", "Wheel"),
            List.of("In Play: capture the mouse; free it", "Click in the view; Esc"));

    public void show() {
        GridPane table = new GridPane(24, 3);
        Stream<List<String>> keys = actions.stream()
                .filter(action -> !settings.keysOf(action).isEmpty())
                .map(action -> List.of(action.name().replace("…", ""), settings.keyText(action)));
        Bindings bindings = settings.play.get().bindings();
        Stream<List<String>> game = Stream.of(GameAction.values())
                .map(action -> List.of(
                        "In Play: " + action.label().toLowerCase(Locale.ROOT),
                        bindings.keyOf(action).label() + "; on a gamepad, " + bindings.padLabelOf(action)));
        Stream.concat(Stream.concat(GESTURES.stream(), keys), game)
                .forEach(row ->
                        table.addRow(table.getRowCount(), new Label(row.get(0)), Widgets.label(row.get(1), "note")));
        dialogs.notice("Mouse and keys", Widgets.scrolling(table));
    }
}
