package dev.understory.editor.ui;

import dev.understory.editor.tools.DocumentState;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;

/** A list of the world's colour grades, and none. */
final class GradeChoice {
    private static final String NONE = "(none)";

    private GradeChoice() {}

    /** {@code follow} is given what to do with each new state. The id of none is empty. */
    static ComboBox<String> of(
            Editor editor,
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
                editor.viewport.requestFocus();
            });
        });
        return box;
    }
}
