package dev.understory.editor.ui.assets;

import dev.understory.procedural.export.Progress;
import javafx.application.Platform;
import dev.understory.editor.operations.Preparation;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.operations.Importers;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.requests.Request;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.model.ModelReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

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
        add(
                "texture",
                () -> reading("texture", file),
                reply -> selectionActions.paintWith(reply.path("id").asText()));
    }

    public void browseModel() {
        dialogs.chooseFile("Models", ModelReader.EXTENSIONS.toArray(String[]::new))
                .ifPresent(this::addModel);
    }

    public void addModel(Path file) {
        add("model", () -> reading("model", file), reply -> {
            tools.asset.set(reply.path("id").asText());
            tools.choose("Place");
            List<String> warnings =
                    reply.path("warnings").valueStream().map(JsonNode::asText).toList();
            if (!warnings.isEmpty()) {
                dialogs.notice(
                        "Added " + reply.path("id").asText(),
                        Widgets.note("But " + String.join("; and ", warnings) + "."));
            }
        });
    }

    private static ObjectNode reading(String operation, Path file) {
        return Operations.line(operation).put("file", file.toString());
    }

    /** The line is made, and its file read, on another thread. */
    private void add(String noun, Supplier<ObjectNode> line, Consumer<ObjectNode> then) {
        Consumer<Throwable> refuse = error -> dialogs.error("The " + noun + " could not be added", error);
        String label = "Reading the " + noun;
  Progress progress = share -> Platform.runLater(() -> jobs.showShare(label, share));
  doc.session.ask(document -> Preparation.of(document.live(), progress), world -> jobs.run(label, () -> Request.prepared(line.get(), world), request -> doc.session.issue(request, then, refuse), refuse), refuse);
    }

    /** For a file that a plug-in's importer takes. */
    public void addOther(Path file) {
        add("file", () -> Importers.lineFor(file), reply -> messages.news.send("Added " + file.getFileName() + "."));
    }

    public void browseGrade() {
        dialogs.chooseFile("Colour grades", "cube").ifPresent(this::addGrade);
    }

    public void addGrade(Path file) {
        add(
                "grade",
                () -> reading("grade", file),
                reply -> messages.news.send("Added the grade "
                        + reply.path("id").asText() + ". Choose it in the Environment tab, or for a biome."));
    }
}
