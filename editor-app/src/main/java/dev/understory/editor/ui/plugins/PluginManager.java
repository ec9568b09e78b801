package dev.understory.editor.ui.plugins;

import dev.understory.editor.document.Project;
import dev.understory.editor.loader.ProjectPlugins;
import dev.understory.editor.loader.TrustedJars;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.ModalDialog;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.io.FolderWatcher;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.loader.LoadedPlugin;
import dev.understory.runtime.loader.PluginJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Keeps the open world's trusted plug-ins loaded as their jars change, and asks about each new content once. */
public final class PluginManager implements AutoCloseable {
    /** {@code answer} is empty if the user has not been asked. */
    private record Found(PluginJar jar, Optional<Boolean> answer, boolean isOn) {}

    private final DocumentModel doc;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final Dialogs dialogs;
    private final ProjectPlugins loaded;
    private final TrustedJars answers = TrustedJars.usual();
    private final Owner watcher = new Owner();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "plug-ins");
        thread.setDaemon(true);
        return thread;
    });
    private volatile Optional<Path> whollyTrusted = Optional.empty();
    private Optional<Path> followed = Optional.empty();
    private Optional<ModalDialog> question = Optional.empty();
    private List<Found> found = List.of();
    private long revision = Registry.revision();
    private boolean isClosed;

    public PluginManager(DocumentModel doc, Jobs jobs, StatusMessages messages, Dialogs dialogs) {
        this.doc = doc;
        this.jobs = jobs;
        this.messages = messages;
        this.dialogs = dialogs;
        loaded = new ProjectPlugins(failure -> Platform.runLater(() -> {
            messages.warning.send(Names.capitalised(failure));
            announce();
        }));
        // JavaFX calls a panel's handlers itself, and hands what they throw to the thread.
        Thread.UncaughtExceptionHandler usual = Thread.currentThread().getUncaughtExceptionHandler();
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            if (!LoadedPlugin.blame(fault)) {
                usual.uncaughtException(thread, fault);
            }
        });
        doc.state.listen(state -> {
            if (!isClosed && !followed.equals(Optional.of(state.project().folder()))) {
                followed = Optional.of(state.project().folder());
                refresh();
            }
        });
    }

    /** Has every jar of one world loaded with no question, for as long as the editor runs. */
    public void trustAllOf(Path folder) {
        whollyTrusted = Optional.of(folder);
    }

    /** Hands on a project as it reads with its own trusted plug-ins, and with no others. */
    public void prepare(Project project, Consumer<Project> then, Consumer<Throwable> otherwise) {
        if (found.isEmpty() && !Files.isDirectory(project.folder().resolve(PluginJar.FOLDER))) {
            then.accept(project);
            return;
        }
        jobs.runToEnd(
                "Loading plug-ins",
                () -> {
                    load(project.folder());
                    return Project.open(project.folder());
                },
                then,
                otherwise);
    }

    /** Off the window's thread. */
    private synchronized List<Found> load(Path folder) {
        if (isClosed) {
            return List.of();
        }
        List<PluginJar> jars = PluginJar.allIn(folder);
        Function<PluginJar, Optional<Boolean>> answer =
                jar -> whollyTrusted.equals(Optional.of(folder)) ? Optional.of(true) : answers.answerFor(jar);
        loaded.keep(jars.stream().filter(jar -> answer.apply(jar).orElse(false)).toList());
        watcher.close();
        try {
            // The world's own folder too, since that of the plug-ins may be yet to come.
            watcher.own(new FolderWatcher(
                    List.of(folder, folder.resolve(PluginJar.FOLDER)), () -> Platform.runLater(this::refresh)));
        } catch (IOException e) {
            throw new InputException(folder, e);
        }
        return jars.stream()
                .map(jar -> new Found(jar, answer.apply(jar), loaded.isOn(jar)))
                .toList();
    }

    /** Looks at the open world's jars again. */
    public void refresh() {
        refresh(() -> {}, () -> {});
    }

    /** It runs with no entry in the status bar, since every save starts it. */
    private void refresh(Runnable first, Runnable then) {
        followed.ifPresent(folder -> worker.execute(() -> {
            try {
                first.run();
                List<Found> latest = load(folder);
                Platform.runLater(() -> {
                    take(latest);
                    then.run();
                });
            } catch (RuntimeException e) {
                Platform.runLater(() -> messages.failed(e));
            }
        }));
    }

    private void take(List<Found> latest) {
        boolean hasNewJars = !hashesOf(latest).equals(hashesOf(found));
        found = latest;
        announce();
        if (hasNewJars) {
            askNext();
        }
    }

    private static List<String> hashesOf(List<Found> all) {
        return all.stream().map(each -> each.jar.hash()).toList();
    }

    private void announce() {
        if (revision != Registry.revision()) {
            revision = Registry.revision();
            doc.kinds.send(revision);
            doc.state.latest().ifPresent(doc.state::send);
            doc.session.followPlugins();
        }
    }

    /** A question about a jar that has changed meanwhile is dropped. */
    private void askNext() {
        question.ifPresent(ModalDialog::close);
        question = found.stream()
                .filter(each -> each.answer.isEmpty())
                .findFirst()
                .map(each -> {
                    ModalDialog dialog = dialogs.open(
                            "Run the plug-in " + each.jar.name() + "?",
                            Widgets.note(
                                    "It is a program, and can do all that you can on this machine. Run it only if you trust "
                                            + "whoever made this world. Without it the world still opens, and keeps the plug-in's data. You are asked again when the file changes."));
                    dialog.addClosing("Don't Run", () -> answer(each.jar, false, this::askNext));
                    dialog.addClosing("Trust and Run", () -> answer(each.jar, true, this::askNext));
                    return dialog;
                });
    }

    private void answer(PluginJar jar, boolean isTrusted, Runnable then) {
        refresh(() -> answers.answer(jar, isTrusted), then);
    }

    /** Lists the jars, each with a button that changes its answer. */
    public void showList() {
        refresh(() -> {}, () -> {
            VBox rows = new VBox(
                    8,
                    Widgets.note(
                            found.isEmpty()
                                    ? "This world has none. A plug-in is a jar in its folder 'plugins'; 'understory new-plugin' starts one."
                                    : "The jars in this world's folder 'plugins'."));
            ModalDialog dialog = dialogs.open("Plug-ins", rows);
            for (Found each : found) {
                boolean isTrusted = each.answer.orElse(false);
                Button change = new Button(isTrusted ? "Stop Trusting" : "Trust and Run");
                change.setOnAction(event -> {
                    dialog.close();
                    whollyTrusted = Optional.empty();
                    answer(each.jar, !isTrusted, this::showList);
                });
                String status = each.isOn ? "running" : isTrusted ? "failed; rebuild it to try again" : "not run";
                rows.getChildren()
                        .add(Widgets.row(
                                new Label(each.jar.name()), Widgets.label(status, "note"), Widgets.spacer(), change));
            }
            dialog.add("Close", dialog::close).setDefaultButton(true);
        });
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        followed = Optional.empty();
        watcher.close();
        loaded.close();
        worker.shutdown();
    }
}
