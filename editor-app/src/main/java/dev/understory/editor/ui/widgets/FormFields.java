package dev.understory.editor.ui.widgets;

import dev.understory.runtime.io.InputException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Text fields for forms, and the reading of paths from them. */
public final class FormFields {
    private FormFields() {}

    public static TextField field(String id, String text) {
        TextField field = new TextField(text);
        field.setId(id);
        return field;
    }

    public static HBox folderRow(Dialogs dialogs, TextField folder) {
        return browsing("Folder", folder, dialogs::chooseFolder);
    }

    public static HBox browsing(String name, TextField field, Supplier<Optional<Path>> chooser) {
        HBox row = Widgets.field(name, field);
        row.getChildren()
                .add(Widgets.iconButton(
                        "mdi2f-folder-open",
                        "Browse",
                        () -> chooser.get().ifPresent(chosen -> field.setText(chosen.toString()))));
        return row;
    }

    public static VBox beside(VBox fields, Node preview) {
        HBox.setHgrow(fields, Priority.ALWAYS);
        return new VBox(8, new HBox(16, fields, preview));
    }

    public static String usualPlace(String name) {
        return String.join(File.separator, System.getProperty("user.home"), "Understory", name);
    }

    public static Path path(String what, TextField field) {
        if (field.getText().isBlank()) {
            throw new InputException("choose " + what);
        }
        try {
            return Path.of(field.getText().strip());
        } catch (InvalidPathException e) {
            throw new InputException("'" + field.getText() + "' is not a valid path: " + e.getReason());
        }
    }
}
