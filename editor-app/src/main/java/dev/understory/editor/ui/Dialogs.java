package dev.understory.editor.ui;

import dev.understory.editor.document.Command;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window's questions and notices. None of them blocks: each calls back with its answer. */
final class Dialogs {
    private static final List<List<String>> GESTURES = List.of(
            List.of("Use the tool", "Left button"),
            List.of("Invert the brush; smooth or reset", "Ctrl; Shift"),
            List.of("Cancel a stroke", "Esc"),
            List.of("Choose a tool of the mode", "1, 2, 3 …"),
            List.of("Look and fly", "Right button with W A S D Q E"),
            List.of("Set the flying speed; sprint", "Wheel; Shift, while flying"),
            List.of("Orbit", "Alt + left button"),
            List.of("Pan", "Middle button"),
            List.of("Zoom", "Wheel"));

    final Stage owner;

    Dialogs(Stage owner) {
        this.owner = owner;
    }

    void error(String title, Throwable error) {
        notice(title, Widgets.note(Editor.describe(error)));
    }

    void notice(String title, Node content) {
        create(title, content, ButtonType.CLOSE).show();
    }

    void askToSave(String world, Runnable save, Runnable discard) {
        ButtonType saveButton = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discardButton = new ButtonType("Don't Save", ButtonBar.ButtonData.NO);
        Dialog<ButtonType> dialog = create(
                "Save your changes to " + world + "?",
                Widgets.note("They will be lost if you do not save them."),
                saveButton,
                discardButton,
                ButtonType.CANCEL);
        dialog.setOnHidden(event -> {
            if (saveButton.equals(dialog.getResult())) {
                save.run();
            } else if (discardButton.equals(dialog.getResult())) {
                discard.run();
            }
        });
        dialog.show();
    }

    /** Starts a form's work. It ends by calling {@code close}, or {@code refuse}, which keeps the form open to be mended. */
    interface Submit {
        void run(Runnable close, Consumer<Throwable> refuse);
    }

    /** Shows a form. {@code onDismiss} runs when it goes, however that happens. */
    void form(String title, String verb, VBox fields, Submit submit, Runnable onDismiss) {
        Label problem = Widgets.note("");
        problem.getStyleClass().add("problem");
        fields.getChildren().add(problem);
        ButtonType accept = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = create(title, fields, accept, ButtonType.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(accept);
        Consumer<Throwable> refuse = error -> {
            button.setDisable(false);
            problem.setText(Editor.describe(error));
            dialog.getDialogPane().getScene().getWindow().sizeToScene();
        };
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            button.setDisable(true);
            try {
                submit.run(dialog::close, refuse);
            } catch (InputException e) {
                refuse.accept(e);
            }
        });
        dialog.setOnHidden(event -> onDismiss.run());
        dialog.show();
        Optional.ofNullable(fields.lookup(".text-field")).ifPresent(Node::requestFocus);
    }

    /** Asks for the name of something new, and makes it with the command that {@code create} gives. */
    void askName(
            Editor editor,
            String what,
            Collection<String> taken,
            Function<String, Command> create,
            Consumer<String> then) {
        TextField name = new TextField();
        VBox fields =
                new VBox(8, Widgets.field("Name", name), Widgets.note("Lower-case letters, digits and underscores."));
        form(
                "New " + what,
                "Create",
                fields,
                (close, refuse) -> {
                    String id = Names.require(
                            what,
                            name.getText().strip().toLowerCase(Locale.ROOT).replace(' ', '_'));
                    if (taken.contains(id)) {
                        throw new InputException("there is a " + what + " '" + id + "' already");
                    }
                    Command command = create.apply(id);
                    editor.session.ask(
                            document -> {
                                document.execute(command);
                                return id;
                            },
                            made -> {
                                close.run();
                                then.accept(made);
                            },
                            refuse);
                },
                () -> {});
    }

    void showShortcuts(List<Action> actions) {
        GridPane table = new GridPane(24, 3);
        Stream<List<String>> keys = actions.stream()
                .filter(action -> !action.keys().isEmpty())
                .map(action -> List.of(
                        action.name().replace("…", ""),
                        action.keys().stream()
                                .map(KeyCombination::getDisplayText)
                                .collect(Collectors.joining(" or "))));
        Stream.concat(GESTURES.stream(), keys)
                .forEach(row ->
                        table.addRow(table.getRowCount(), new Label(row.get(0)), Widgets.label(row.get(1), "note")));
        notice("Mouse and keys", table);
    }

    private Dialog<ButtonType> create(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("Understory");
        dialog.setHeaderText(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().setPrefWidth(520);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }
}
