package dev.understory.editor.ui.files;

import dev.understory.editor.document.Project;
import dev.understory.editor.document.RecentWorlds;
import dev.understory.editor.operations.Importers;
import dev.understory.editor.ui.assets.AssetImports;
import dev.understory.editor.ui.play.RecordingActions;
import dev.understory.editor.ui.plugins.PluginManager;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.viewport.bridge.ViewportPane;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** New, Open, Import, Export and Quit, and files that are dropped on the window. */
public final class FileActions {

    private final DocumentModel doc;
    private final ViewportPane viewport;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final RecordingActions recordings;
    private final SaveActions saves;
    private final AssetImports imports;
    private final PluginManager plugins;
    private final Dialogs dialogs;
    private final BakeForm bakes;

    public FileActions(
            DocumentModel doc,
            ViewportPane viewport,
            Jobs jobs,
            StatusMessages messages,
            RecordingActions recordings,
            SaveActions saves,
            AssetImports imports,
            PluginManager plugins,
            Dialogs dialogs) {
        this.plugins = plugins;
        this.doc = doc;
        this.viewport = viewport;
        this.jobs = jobs;
        this.messages = messages;
        this.recordings = recordings;
        this.saves = saves;
        this.imports = imports;
        this.dialogs = dialogs;
        bakes = new BakeForm(doc, jobs, messages, dialogs);
    }

    public void create() {
        new GenerateForm(doc, jobs, dialogs).forNewWorld(this::leaveFor);
    }

    public void importHeightmap(String file) {
        new ImportForm(doc, jobs, dialogs).show(file, false, this::leaveFor);
    }

    public void importBase() {
        new ImportForm(doc, jobs, dialogs).show("", true, this::leaveFor);
    }

    public void generateBase() {
        doc.state
                .latest()
                .ifPresent(state -> new GenerateForm(doc, jobs, dialogs)
                        .forBase(state.project().world().shape()));
    }

    public void export() {
        doc.state.latest().ifPresent(state -> new ExportForm(doc, viewport, jobs, dialogs).show(state.project()));
    }

    public void bake() {
        doc.state.latest().ifPresent(state -> bakes.show(state.project()));
    }

    public void browse() {
        dialogs.chooseFolder().ifPresent(folder -> open(() -> folder));
    }

    /** A world is opened, art is added, a recording is played, and any other file is imported as a heightmap. */
    public void drop(Path path) {
        boolean hasWorld = doc.state.latest().isPresent();
        jobs.run(
                "Opening",
                () -> Project.isAt(path) || (Files.isDirectory(path) && !hasWorld) ? Dropped.WORLD : kindOf(path),
                kind -> {
                    switch (kind) {
                        case WORLD -> open(() -> path);
                        case ART -> imports.add(path);
                        case RECORDING -> recordings.open(path);
                        case HEIGHTMAP -> importHeightmap(path.toString());
                    }
                },
                messages::failed);
    }

    private enum Dropped {
        WORLD,
        ART,
        RECORDING,
        HEIGHTMAP
    }

    private static Dropped kindOf(Path path) {
        if (Importers.isArt(path)) {
            return Dropped.ART;
        }
        return path.toString().endsWith(".json") ? Dropped.RECORDING : Dropped.HEIGHTMAP;
    }

    private void leaveFor(Project project) {
        saves.leave(() -> show(project));
    }

    /** {@code folder} is asked off the window's thread, since it may touch the disk. */
    public void open(Supplier<Path> folder) {
        saves.leave(() -> jobs.run("Opening", () -> Project.open(folder.get()), this::show, this::failedToOpen));
    }

    public void show(Project project) {
        plugins.prepare(project, this::showPrepared, this::failedToOpen);
    }

    private void showPrepared(Project project) {
        Runnable done = jobs.show("Preparing " + project.name());
        doc.session.open(
                project,
                () -> {
                    done.run();
                    jobs.runToEnd(
                            "Opening", () -> RecentWorlds.add(project.folder()), doc.recent::send, messages::failed);
                    saves.greet();
                },
                error -> {
                    done.run();
                    failedToOpen(error);
                });
    }

    private void failedToOpen(Throwable error) {
        // The world that stays needs its own plug-ins back.
        plugins.refresh();
        dialogs.error("The world could not be opened", error);
    }

    public void quit() {
        saves.leave(dialogs.owner::hide);
    }
}
