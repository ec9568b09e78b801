package dev.understory.editor.ui.environment;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;

/** A list of the world's colour grades, and none. */
public final class GradePicker {
    private static final String NONE = "(none)";

    private GradePicker() {}

    /** {@code follow} is given what to do with each new state. The id of none is empty. */
    public static ComboBox<String> of(
            ViewportPane viewport,
            Consumer<Consumer<DocumentState>> follow,
            Function<DocumentState, String> reader,
            Consumer<String> writer) {
        ComboBox<String> box = Widgets.choice(List.of(NONE));
        follow.accept(state -> {
            box.setOnAction(null);
            List<String> ids = Stream.concat(Stream.of(NONE), state.ecology().gradeIds().stream())
                    .toList();
            if (!ids.equals(box.getItems())) {
                box.getItems().setAll(ids);
            }
            box.setValue(reader.apply(state).isEmpty() ? NONE : reader.apply(state));
            box.setOnAction(event -> {
                writer.accept(box.getValue().equals(NONE) ? "" : box.getValue());
                viewport.requestFocus();
            });
        });
        return box;
    }
}
