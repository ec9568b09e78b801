package dev.understory.editor.ui;

import dev.understory.editor.document.Project;
import dev.understory.runtime.io.InputException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What the forms for files share. */
final class Forms {
    private Forms() {}

    static TextField field(String id, String text) {
        TextField field = new TextField(text);
        field.setId(id);
        return field;
    }

    static HBox folderRow(Dialogs dialogs, TextField folder) {
        return browsing("Folder", folder, dialogs::chooseFolder);
    }

    static HBox browsing(String name, TextField field, Supplier<Optional<Path>> chooser) {
        HBox row = Widgets.field(name, field);
        row.getChildren()
                .add(Widgets.iconButton(
                        "mdi2f-folder-open",
                        "Browse",
                        () -> chooser.get().ifPresent(chosen -> field.setText(chosen.toString()))));
        return row;
    }

    static VBox beside(VBox fields, Node preview) {
        HBox.setHgrow(fields, Priority.ALWAYS);
        return new VBox(8, new HBox(16, fields, preview));
    }

    static String usualPlace(String name) {
        return String.join(File.separator, System.getProperty("user.home"), "Understory", name);
    }

    static Path path(String what, TextField field) {
        if (field.getText().isBlank()) {
            throw new InputException("choose " + what);
        }
        try {
            return Path.of(field.getText().strip());
        } catch (InvalidPathException e) {
            throw new InputException("'" + field.getText() + "' is not a valid path: " + e.getReason());
        }
    }

    /** Writes a new project, which must not be left half done, and then closes the form. */
    static void create(
            Editor editor,
            Supplier<Project> work,
            Runnable close,
            Consumer<Project> onMade,
            Consumer<Throwable> refuse) {
        editor.jobs.runToEnd(
                "Creating",
                work,
                project -> {
                    close.run();
                    onMade.accept(project);
                },
                refuse);
    }
}
