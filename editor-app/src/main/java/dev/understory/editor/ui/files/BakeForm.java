package dev.understory.editor.ui.files;

import dev.understory.editor.document.Project;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.JobWatcher;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.bake.Bake;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Asks where to bake, and then shows the bake in the status bar. */
final class BakeForm {

    private final DocumentModel doc;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final Dialogs dialogs;

    /** For each project, where it was last baked to. */
    private final Map<Path, Path> lastFolders = new HashMap<>();

    BakeForm(DocumentModel doc, Jobs jobs, StatusMessages messages, Dialogs dialogs) {
        this.doc = doc;
        this.jobs = jobs;
        this.messages = messages;
        this.dialogs = dialogs;
    }

    void show(Project project) {
        Path usual = Path.of(project.folder().toAbsolutePath().normalize() + "-packs");
        TextField folder = FormFields.field(
                "folder", lastFolders.getOrDefault(project.folder(), usual).toString());
        VBox fields = new VBox(
                8,
                FormFields.folderRow(dialogs, folder),
                Widgets.note(
                        "Builds the packs that the player reads, from the world as it is now. Only tiles that have changed since the last bake into this folder are made again. You can go on editing meanwhile."));
        dialogs.form(
                "Bake",
                "Bake",
                fields,
                (close, refuse) -> {
                    Path into = FormFields.path("the folder", folder);
                    doc.session.bake(
                            into,
                            new JobWatcher<>(
                                    jobs,
                                    messages,
                                    "Baking",
                                    result -> describe(result, into),
                                    error -> dialogs.error("The world could not be baked", error)));
                    lastFolders.put(project.folder(), into);
                    close.run();
                },
                () -> {});
    }

    private static String describe(Bake.Result result, Path into) {
        return String.format(
                Locale.ROOT,
                "Baked %,d tiles (%,d of %,d nodes were new), %,.0f MB, into %s",
                result.tiles(),
                result.rebuilt(),
                result.nodes(),
                result.bytes() / 1e6,
                into);
    }
}
