package dev.understory.editor.ui;

import dev.understory.editor.document.Project;
import dev.understory.editor.tools.Baking;
import dev.understory.procedural.bake.Bake;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks where to bake, and then shows the bake in the status bar. */
final class BakeForm {
    private static final String LABEL = "Baking";

    private final Editor editor;
    private final Dialogs dialogs;

    /** For each project, where it was last baked to. */
    private final Map<Path, Path> lastFolders = new HashMap<>();

    BakeForm(Editor editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialogs = dialogs;
    }

    void show(Project project) {
        Path usual = Path.of(project.folder().toAbsolutePath().normalize() + "-packs");
        TextField folder = Forms.field(
                "folder", lastFolders.getOrDefault(project.folder(), usual).toString());
        VBox fields = new VBox(
                8,
                Forms.folderRow(dialogs, folder),
                Widgets.note(
                        "Builds the packs that the player reads, from the world as it is now. Only tiles that have changed since the last bake into this folder are made again. You can go on editing meanwhile."));
        dialogs.form(
                "Bake",
                "Bake",
                fields,
                (close, refuse) -> {
                    if (editor.jobs.running.stream().anyMatch(job -> job.label().equals(LABEL))) {
                        throw new InputException("a bake is running; wait for it, or cancel it in the status bar");
                    }
                    Path into = Forms.path("the folder", folder);
                    lastFolders.put(project.folder(), into);
                    close.run();
                    Run run = new Run(into);
                    editor.jobs.running.add(run.job);
                    editor.session.bake(into, run);
                },
                () -> {});
    }

    private final class Run implements Baking.Watcher {
        private final Path into;
        private final Jobs.Job job = new Jobs.Job(LABEL, this::end);
        private volatile boolean isOver;

        Run(Path into) {
            this.into = into;
        }

        private void end() {
            isOver = true;
            editor.jobs.running.remove(job);
        }

        @Override
        public boolean isCancelled() {
            return isOver;
        }

        @Override
        public void reached(double share) {
            job.share().set(share);
        }

        /** No dialog, since the user may be in the middle of a stroke. */
        @Override
        public void ended(Bake.Result result) {
            end();
            editor.news.send(String.format(
                    Locale.ROOT,
                    "Baked %,d tiles (%,d of %,d nodes were new), %,.0f MB, into %s",
                    result.tiles(),
                    result.rebuilt(),
                    result.nodes(),
                    result.bytes() / 1e6,
                    into));
        }

        @Override
        public void failed(Throwable error) {
            end();
            dialogs.error("The world could not be baked", error);
        }
    }
}
