package dev.understory.editor.ui;

import dev.understory.editor.document.Project;
import dev.understory.editor.document.RecentWorlds;
import dev.understory.editor.document.SavedView;
import dev.understory.runtime.render.Camera;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.stage.DirectoryChooser;

/** New, Open, Import, Save and Quit, with the question about unsaved work that comes before leaving a world. */
final class FileFlows {
    final Signal<List<Path>> recent = new Signal<>();

    private final Editor editor;
    private final Dialogs dialogs;

    FileFlows(Editor editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialogs = dialogs;
    }

    void create() {
        leave(() -> new WorldForms(editor, dialogs, this::show).create());
    }

    void importHeightmap() {
        leave(() -> new WorldForms(editor, dialogs, this::show).importHeightmap());
    }

    void browse() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Open a world's folder");
        Optional.ofNullable(chooser.showDialog(dialogs.owner)).ifPresent(folder -> open(folder::toPath));
    }

    /** {@code folder} is asked off the window's thread, since it may touch the disk. */
    void open(Supplier<Path> folder) {
        leave(() -> editor.jobs.run("Opening", () -> Project.open(folder.get()), this::show, this::failedToOpen));
    }

    void show(Project project) {
        Runnable done = editor.jobs.show("Preparing " + project.name());
        editor.session.open(
                project,
                () -> {
                    done.run();
                    editor.jobs.runToEnd(
                            "Opening", () -> RecentWorlds.add(project.folder()), recent::send, editor::failed);
                },
                error -> {
                    done.run();
                    failedToOpen(error);
                });
    }

    private void failedToOpen(Throwable error) {
        dialogs.error("The world could not be opened", error);
    }

    void save(Runnable then) {
        Runnable done = editor.jobs.show("Saving");
        Camera camera = editor.viewport.cameraProperty().get();
        editor.session.ask(
                document -> {
                    document.save();
                    return SavedView.store(document.project().folder(), camera);
                },
                stored -> {
                    done.run();
                    then.run();
                },
                error -> {
                    done.run();
                    dialogs.error("The world could not be saved; your work is still here", error);
                });
    }

    void quit() {
        leave(dialogs.owner::hide);
    }

    /** Asks the document itself, so that an edit which is still queued counts as unsaved work too. */
    private void leave(Runnable then) {
        Camera camera = editor.viewport.cameraProperty().get();
        editor.session.ask(
                document -> {
                    SavedView.store(document.project().folder(), camera);
                    return document.hasUnsavedWork()
                            ? Optional.of(document.project().name())
                            : Optional.<String>empty();
                },
                unsaved -> unsaved.ifPresentOrElse(name -> dialogs.askToSave(name, () -> save(then), then), then),
                noWorldIsOpen -> then.run());
    }
}
