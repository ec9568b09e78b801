package dev.understory.editor.ui.assets;

import dev.understory.editor.document.AddLut;
import dev.understory.editor.document.AddModel;
import dev.understory.editor.document.AddTexture;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.Scripted;
import dev.understory.editor.operations.Importers;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.model.ModelReader;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Adds the user's own textures, models and colour grades to the world. */
public record AssetImports(
        DocumentModel doc,
        ToolState tools,
        Jobs jobs,
        StatusMessages messages,
        SelectionActions selectionActions,
        Dialogs dialogs) {
    public void browseTexture() {
        dialogs.chooseFile("Textures", "png", "jpg", "jpeg", "tif", "tiff", "bmp")
                .ifPresent(this::addTexture);
    }

    public void addTexture(Path file) {
        Consumer<Throwable> refuse = error -> dialogs.error("The texture could not be added", error);
        jobs.run(
                "Reading the texture",
                () -> AddTexture.read(file, null),
                texture -> doc.session.ask(
                        document -> {
                            document.execute(scripted("texture", file, texture));
                            return texture.id();
                        },
                        selectionActions::paintWith,
                        refuse),
                refuse);
    }

    public void browseModel() {
        dialogs.chooseFile("Models", ModelReader.EXTENSIONS.toArray(String[]::new))
                .ifPresent(this::addModel);
    }

    public void addModel(Path file) {
        Consumer<Throwable> refuse = error -> dialogs.error("The model could not be added", error);
        jobs.run(
                "Reading the model",
                () -> AddModel.read(file, null, null),
                model -> doc.session.ask(
                        document -> {
                            document.execute(scripted("model", file, model));
                            return model.read().warnings();
                        },
                        warnings -> {
                            tools.asset.set(model.id());
                            tools.choose("Place");
                            if (!warnings.isEmpty()) {
                                dialogs.notice(
                                        "Added " + model.id(),
                                        Widgets.note("But " + String.join("; and ", warnings) + "."));
                            }
                        },
                        refuse),
                refuse);
    }

    private static Command scripted(String operation, Path file, Command read) {
        return new Scripted(
                Operations.line(operation).put("file", file.toAbsolutePath().toString()), read);
    }

    /** For a file that a plug-in's importer takes. */
    public void addOther(Path file) {
        Consumer<Throwable> refuse = error -> dialogs.error("The file could not be added", error);
        jobs.run(
                "Reading the file",
                () -> Importers.lineFor(file),
                line -> doc.session.script(
                        runner -> runner.run(line),
                        reply -> messages.news.send("Added " + file.getFileName() + "."),
                        refuse),
                refuse);
    }

    public void browseGrade() {
        dialogs.chooseFile("Colour grades", "cube").ifPresent(this::addGrade);
    }

    public void addGrade(Path file) {
        jobs.run(
                "Reading the grade",
                () -> AddLut.read(file, null),
                grade -> doc.session.ask(
                        document -> {
                            document.execute(scripted("grade", file, grade));
                            return "Added the grade " + grade.lut().id()
                                    + ". Choose it in the Environment tab, or for a biome.";
                        },
                        messages.news::send),
                error -> dialogs.error("The grade could not be added", error));
    }
}
