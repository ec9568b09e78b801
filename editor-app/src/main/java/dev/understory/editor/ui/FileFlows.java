package dev.understory.editor.ui;

import dev.understory.editor.document.AddLut;
import dev.understory.editor.document.AddModel;
import dev.understory.editor.document.AddTexture;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.RecentWorlds;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.texture.TextureSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** New, Open, Import, Export and Quit, and adding assets. */
final class FileFlows {
    final SaveFlows saves;

    private final Editor editor;
    private final Dialogs dialogs;
    private final BakeForm bakes;

    FileFlows(Editor editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialogs = dialogs;
        bakes = new BakeForm(editor, dialogs);
        saves = new SaveFlows(editor, dialogs);
    }

    void create() {
        new GenerateForm(editor, dialogs).forNewWorld(this::leaveFor);
    }

    void importHeightmap(String file) {
        new ImportForm(editor, dialogs).show(file, false, this::leaveFor);
    }

    void importBase() {
        new ImportForm(editor, dialogs).show("", true, this::leaveFor);
    }

    void generateBase() {
        editor.state
                .latest()
                .ifPresent(state -> new GenerateForm(editor, dialogs)
                        .forBase(state.project().world().shape()));
    }

    void export() {
        editor.state.latest().ifPresent(state -> new ExportForm().show(editor, dialogs, state.project()));
    }

    void bake() {
        editor.state.latest().ifPresent(state -> bakes.show(state.project()));
    }

    void browse() {
        dialogs.chooseFolder().ifPresent(folder -> open(() -> folder));
    }

    void browseTexture() {
        dialogs.chooseFile("Textures", "png", "jpg", "jpeg", "tif", "tiff", "bmp")
                .ifPresent(this::addTexture);
    }

    void browseModel() {
        dialogs.chooseFile("Models", ModelReader.EXTENSIONS.toArray(String[]::new))
                .ifPresent(this::addModel);
    }

    private void addModel(Path file) {
        Consumer<Throwable> refuse = error -> dialogs.error("The model could not be added", error);
        editor.jobs.run(
                "Reading the model",
                () -> AddModel.read(file, null, null),
                model -> editor.session.ask(
                        document -> {
                            document.execute(model);
                            return model.read().warnings();
                        },
                        warnings -> {
                            editor.tools.asset.set(model.id());
                            editor.tools.choose("Place");
                            if (!warnings.isEmpty()) {
                                dialogs.notice(
                                        "Added " + model.id(),
                                        Widgets.note("But " + String.join("; and ", warnings) + "."));
                            }
                        },
                        refuse),
                refuse);
    }

    void browseGrade() {
        dialogs.chooseFile("Colour grades", "cube").ifPresent(this::addGrade);
    }

    private void addGrade(Path file) {
        editor.jobs.run(
                "Reading the grade",
                () -> AddLut.read(file, null),
                grade -> editor.session.ask(
                        document -> {
                            document.execute(grade);
                            return "Added the grade " + grade.lut().id()
                                    + ". Choose it in the Environment tab, or for a biome.";
                        },
                        editor.news::send),
                error -> dialogs.error("The grade could not be added", error));
    }

    void addTexture(Path file) {
        Consumer<Throwable> refuse = error -> dialogs.error("The texture could not be added", error);
        editor.jobs.run(
                "Reading the texture",
                () -> AddTexture.read(file, null),
                texture -> editor.session.ask(
                        document -> {
                            document.execute(texture);
                            return texture.id();
                        },
                        editor::paintWith,
                        refuse),
                refuse);
    }

    /** A folder is opened, a model, a texture or a grade is added, a recording is played, and any other file is imported as a heightmap. */
    void drop(Path path) {
        editor.jobs.run(
                "Opening",
                () -> Files.isDirectory(path),
                isFolder -> {
                    if (isFolder) {
                        open(() -> path);
                    } else if (ModelReader.looksLikeOne(path)) {
                        addModel(path);
                    } else if (path.toString().endsWith(".json")) {
                        new RecordingFlows(editor).open(path);
                    } else if (AddLut.looksLikeOne(path)) {
                        addGrade(path);
                    } else if (TextureSet.looksLikeOne(path)) {
                        addTexture(path);
                    } else {
                        importHeightmap(path.toString());
                    }
                },
                editor::failed);
    }

    private void leaveFor(Project project) {
        saves.leave(() -> show(project));
    }

    /** {@code folder} is asked off the window's thread, since it may touch the disk. */
    void open(Supplier<Path> folder) {
        saves.leave(() -> editor.jobs.run("Opening", () -> Project.open(folder.get()), this::show, this::failedToOpen));
    }

    void show(Project project) {
        Runnable done = editor.jobs.show("Preparing " + project.name());
        editor.session.open(
                project,
                () -> {
                    done.run();
                    editor.jobs.runToEnd(
                            "Opening", () -> RecentWorlds.add(project.folder()), editor.recent::send, editor::failed);
                    saves.greet();
                },
                error -> {
                    done.run();
                    failedToOpen(error);
                });
    }

    private void failedToOpen(Throwable error) {
        dialogs.error("The world could not be opened", error);
    }

    void quit() {
        saves.leave(dialogs.owner::hide);
    }
}
