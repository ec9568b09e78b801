package dev.understory.editor.ui;

import dev.understory.editor.document.Command;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window's questions and notices. None of them blocks: each calls back with its answer. */
final class Dialogs {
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
            List.of("Zoom", "Wheel"));

    final Stage owner;

    final Pane host;
    private File lastFolder = new File("").getAbsoluteFile();

    Dialogs(Stage owner, Pane host) {
        this.owner = owner;
        this.host = host;
    }

    Optional<Path> chooseFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setInitialDirectory(startFolder());
        return chosen(() -> chooser.showDialog(owner));
    }

    Optional<Path> chooseHeightmap() {
        return chooseFile("Heightmaps", "tif", "tiff", "png", "hgt", "zip", "asc", "r16", "r32", "raw", "exr");
    }

    Optional<Path> chooseFile(String kind, String... extensions) {
        List<String> patterns = Stream.of(extensions)
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        FileChooser chooser = new FileChooser();
        chooser.setInitialDirectory(startFolder());
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(kind, patterns),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return chosen(() -> chooser.showOpenDialog(owner));
    }

    private File startFolder() {
        return lastFolder.isDirectory() ? lastFolder : new File(System.getProperty("user.home"));
    }

    /** Some window managers take a window out of its maximised state to show the system's chooser. */
    private Optional<Path> chosen(Supplier<@Nullable File> chooser) {
        boolean wasMaximised = owner.isMaximized();
        Optional<File> file = Optional.ofNullable(chooser.get());
        owner.setMaximized(wasMaximised);
        lastFolder = file.map(File::getParentFile).orElse(lastFolder);
        return file.map(File::toPath);
    }

    void error(String title, Throwable error) {
        notice(title, Widgets.note(Editor.describe(error)));
    }

    void notice(String title, Node content) {
        Sheet sheet = new Sheet(host, title, content);
        sheet.add("Close", sheet::close).setDefaultButton(true);
    }

    /** One with no buttons yet. */
    Sheet sheet(String title, Node content) {
        return new Sheet(host, title, content);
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
        Sheet sheet = new Sheet(host, title, fields);

        sheet.add("Cancel", sheet::close);
        BooleanProperty isWorking = new SimpleBooleanProperty();
        sheet.onClosed(() -> {
            isWorking.set(false);
            onDismiss.run();
        });
        Consumer<Throwable> refuse = error -> {
            isWorking.set(false);
            problem.setText(Editor.describe(error));
        };
        Button accept = sheet.add(verb, () -> {
            isWorking.set(true);
            try {
                submit.run(sheet::close, refuse);
            } catch (InputException e) {
                refuse.accept(e);
            }
        });
        ProgressBar progress = new ProgressBar(0);
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.progressProperty().bind(isWorking.map(is -> is ? ProgressBar.INDETERMINATE_PROGRESS : 0));
        isWorking.subscribe(is -> Widgets.showIf(progress, is));
        fields.getChildren().add(progress);
        accept.setDefaultButton(true);
        accept.disableProperty().bind(isWorking);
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
                    String id = Names.require(what, Names.tidy(name.getText()));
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

    void showShortcuts(List<Action> actions, Settings settings) {
        GridPane table = new GridPane(24, 3);
        Stream<List<String>> keys = actions.stream()
                .filter(action -> !settings.keysOf(action).isEmpty())
                .map(action -> List.of(action.name().replace("…", ""), settings.keyText(action)));
        Stream.concat(GESTURES.stream(), keys)
                .forEach(row ->
                        table.addRow(table.getRowCount(), new Label(row.get(0)), Widgets.label(row.get(1), "note")));
        notice("Mouse and keys", Widgets.scrolling(table));
    }
}
