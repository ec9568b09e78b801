package dev.understory.editor.ui.assets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.operations.Importers;
import dev.understory.editor.operations.Preparation;
import dev.understory.editor.requests.Request;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.cook.ImportedModel;
import dev.understory.procedural.export.Progress;
import dev.understory.procedural.image.ImageDecoder;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.text.Names;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Adds the user's own textures, models and colour grades to the world. Files are read on another thread. */
public final class AssetImports implements AutoCloseable {
    private static final int MOST_WARNINGS = 200;

    private final DocumentModel doc;

    private final Jobs jobs;
    private final StatusMessages messages;
    private final SelectionActions selectionActions;
    private final Dialogs dialogs;
    private final OriginalsWatcher originals;

    public AssetImports(
            DocumentModel doc, Jobs jobs, StatusMessages messages, SelectionActions selectionActions, Dialogs dialogs) {

        this.doc = doc;

        this.jobs = jobs;
        this.messages = messages;
        this.selectionActions = selectionActions;
        this.dialogs = dialogs;
        originals = new OriginalsWatcher(doc, this::update);
    }

    private void update(ObjectNode line) {
        String id = line.path("id").asText();
        run(
                "Updating " + id,
                () -> line,
                reply -> {
                    originals.note(Map.of(id, Path.of(line.path("file").asText())));
                    messages.news.send("Updated " + id + " from its file.");
                },
                messages::failed);
    }

    public void browseTexture() {
        dialogs.chooseFile(
                        "Textures",
                        Stream.concat(ImageDecoder.EXTENSIONS.stream(), Stream.of("zip"))
                                .toArray(String[]::new))
                .ifPresent(this::add);
    }

    public void browseModel() {
        dialogs.chooseFile(
                        "Models",
                        Stream.concat(ModelReader.EXTENSIONS.stream(), Stream.of("zip"))
                                .toArray(String[]::new))
                .ifPresent(this::add);
    }

    public void browseGrade() {
        dialogs.chooseFile("Colour grades", "cube").ifPresent(this::add);
    }

    public void browseSound() {
        dialogs.chooseFile("Sounds", "wav", "ogg", "zip").ifPresent(this::add);
    }

    public void browseFolder() {
        dialogs.chooseFolder().ifPresent(this::add);
    }

    /** Whatever an importer takes. */
    public void add(Path file) {
        String name = String.valueOf(file.getFileName());
        AtomicReference<String> operation = new AtomicReference<>("");
        run(
                "Reading " + name,
                () -> {
                    ObjectNode line = Importers.lineFor(file);
                    operation.set(line.path("op").asText());
                    return line;
                },
                reply -> added(file, String.valueOf(operation.get()), reply),
                error -> dialogs.error(name + " could not be added", error));
    }

    private void added(Path file, String operation, ObjectNode reply) {
        int count = reply.path("models").size()
                + reply.path("textures").size()
                + reply.path("grades").size()
                + reply.path("sounds").size();
        String id =
                reply.path("id").asText(count + (count == 1 ? " asset from " : " assets from ") + file.getFileName());
        if (operation.equals("model") || !reply.path("models").isEmpty()) {
            selectionActions.placeWith(reply.path("models").path(0).asText(id));
            originals.note(operation.equals("model") ? Map.of(id, file) : originalsIn(file, reply.path("models")));
        } else if (operation.equals("texture") || !reply.path("textures").isEmpty()) {
            selectionActions.paintWith(reply.path("textures").path(0).asText(id));
        }
        messages.news.send(
                operation.equals("grade")
                        ? "Added the grade " + id + ". Choose it in the Environment tab, or for a biome."
                        : "Added " + id + ".");
        JsonNode warnings = reply.path("warnings");
        if (!warnings.isEmpty()) {
            VBox notes = new VBox(6);
            warnings.valueStream()
                    .limit(MOST_WARNINGS)
                    .forEach(warning ->
                            notes.getChildren().add(Widgets.note(Names.capitalised(warning.asText()) + ".")));
            ScrollPane list = Widgets.scrolling(notes);
            list.setMaxHeight(320);
            dialogs.notice(
                    "Added " + id + ", with " + (warnings.size() == 1 ? "a warning" : warnings.size() + " warnings"),
                    list);
        }
    }

    private Map<String, Path> originalsIn(Path folder, JsonNode ids) {
        Map<String, Path> files = new HashMap<>();
        ids.forEach(id -> doc.state
                .latest()
                .map(state -> state.ecology().sources().models().get(id.asText()))
                .map(OwnModel::source)
                .ifPresent(source -> {
                    if (source instanceof ImportedModel model) {
                        files.put(id.asText(), folder.resolve(model.settings().file()));
                    }
                }));
        return files;
    }

    /** Changes a model's settings or a variant. */
    void change(Supplier<ObjectNode> line) {
        run("Updating the model", line, reply -> {}, messages::failed);
    }

    private void run(String label, Supplier<ObjectNode> line, Consumer<ObjectNode> then, Consumer<Throwable> refuse) {
        Progress progress = share -> Platform.runLater(() -> jobs.showShare(label, share));
        doc.session.ask(
                document -> Preparation.of(document.live(), progress),
                world -> jobs.run(
                        label,
                        () -> Request.prepared(line.get(), world),
                        request -> doc.session.issueWhenIdle(request, then, refuse),
                        refuse),
                refuse);
    }

    @Override
    public void close() {
        originals.close();
    }
}
