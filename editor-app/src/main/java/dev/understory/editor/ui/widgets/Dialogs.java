package dev.understory.editor.ui.widgets;

import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Session;
import dev.understory.editor.ui.state.StatusMessages;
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
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window's questions and notices. None of them blocks: each calls back with its answer. */
public final class Dialogs {
    public final Stage owner;

    public final Pane host;
    private File lastFolder = new File("").getAbsoluteFile();

    public Dialogs(Stage owner, Pane host) {
        this.owner = owner;
        this.host = host;
    }

    public Optional<Path> chooseFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setInitialDirectory(startFolder());
        return chosen(() -> chooser.showDialog(owner));
    }

    public Optional<Path> chooseHeightmap() {
        return chooseFile("Heightmaps", "tif", "tiff", "png", "hgt", "zip", "asc", "r16", "r32", "raw", "exr");
    }

    public Optional<Path> chooseFile(String kind, String... extensions) {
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

    public void error(String title, Throwable error) {
        notice(title, Widgets.note(StatusMessages.describe(error)));
    }

    public void notice(String title, Node content) {
        ModalDialog dialog = new ModalDialog(host, title, content);
        dialog.add("Close", dialog::close).setDefaultButton(true);
    }

    /** One with no buttons yet. */
    public ModalDialog open(String title, Node content) {
        return new ModalDialog(host, title, content);
    }

    /** Starts a form's work. It ends by calling {@code close}, or {@code refuse}, which keeps the form open to be mended. */
    public interface Submit {
        void run(Runnable close, Consumer<Throwable> refuse);
    }

    /** Shows a form. {@code onDismiss} runs when it goes, however that happens. */
    public void form(String title, String verb, VBox fields, Submit submit, Runnable onDismiss) {
        Label problem = Widgets.note("");
        problem.getStyleClass().add("problem");
        fields.getChildren().add(problem);
        ModalDialog dialog = new ModalDialog(host, title, fields);

        dialog.add("Cancel", dialog::close);
        BooleanProperty isWorking = new SimpleBooleanProperty();
        dialog.onClosed(() -> {
            isWorking.set(false);
            onDismiss.run();
        });
        Consumer<Throwable> refuse = error -> {
            isWorking.set(false);
            problem.setText(StatusMessages.describe(error));
        };
        Button accept = dialog.add(verb, () -> {
            isWorking.set(true);
            try {
                submit.run(dialog::close, refuse);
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

    /** Asks for the name of something new, and makes it with the request that {@code create} gives. */
    public void askName(
            Session session,
            String what,
            Collection<String> taken,
            Function<String, Request> create,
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
                    session.issue(
                            create.apply(id),
                            reply -> {
                                close.run();
                                then.accept(id);
                            },
                            refuse);
                },
                () -> {});
    }
}
