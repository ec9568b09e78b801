package dev.understory.editor.ui.photo;

import dev.understory.editor.tools.CameraPath;
import dev.understory.editor.tools.Shoot;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.JobWatcher;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Asks for the size and the file of a picture or a sequence. */
final class PhotoForm {
    private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,5})\\s*[xX×]\\s*(\\d{1,5})\\s*");

    private final DocumentModel doc;
    private final ViewState view;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final Dialogs dialogs;
    private String lastSize = "1920 × 1080";

    PhotoForm(DocumentModel doc, ViewState view, Jobs jobs, StatusMessages messages, Dialogs dialogs) {
        this.doc = doc;
        this.view = view;
        this.jobs = jobs;
        this.messages = messages;
        this.dialogs = dialogs;
    }

    /** For null, one picture. */
    void show(@Nullable CameraPath path) {
        String world = doc.state.latest().map(state -> state.project().name()).orElse("world");
        String moment = java.time.LocalDateTime.now(java.time.ZoneId.systemDefault())
                .format(java.time.format.DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
        TextField file = FormFields.field(
                "file", FormFields.usualPlace("Photos") + File.separator + world + "-" + moment + ".png");
        ComboBox<String> size =
                Widgets.choice(List.of("1280 × 720", "1920 × 1080", "2560 × 1440", "3840 × 2160", "7680 × 4320"));
        size.setId("size");
        size.setEditable(true);
        size.setValue(lastSize);
        ComboBox<String> quality =
                Widgets.choice(Arrays.stream(Quality.values()).map(Names::of).toList());
        quality.setValue(Names.of(view.quality.get()));
        TextField frames = FormFields.field("frames", "60");
        VBox fields = new VBox(
                8, Widgets.field("File", file), Widgets.field("Size", size), Widgets.field("Quality", quality));
        if (path != null) {
            fields.getChildren()
                    .addAll(
                            Widgets.field("Frames", frames),
                            Widgets.note(
                                    "The files are numbered, 30 to a second. The path is written beside them, for understory render --path."));
        }
        dialogs.form(
                path == null ? "Save a picture" : "Save a sequence",
                "Save",
                fields,
                (close, refuse) -> {
                    Shoot.Shot shot = new Shoot.Shot(frame(size.getEditor().getText()), pngPath(file));
                    int count = (int) InputException.requireRange(
                            "the number of frames",
                            Widgets.parseNumber("the number of frames", frames.getText()),
                            1,
                            Shoot.MOST_FRAMES);
                    doc.session.shoot(
                            Names.parse("quality", quality.getValue(), List.of(Quality.values())),
                            renderer ->
                                    path == null ? Shoot.single(renderer, shot) : along(renderer, shot, path, count),
                            new JobWatcher<>(
                                    jobs,
                                    messages,
                                    "Taking pictures",
                                    files -> "Saved " + (files.size() == 1 ? "" : files.size() + " pictures, up to ")
                                            + files.get(files.size() - 1),
                                    error -> dialogs.error("The picture could not be saved", error)));
                    // The view would otherwise take half of the time.
                    view.viewport.animatedProperty().set(false);
                    close.run();
                },
                () -> {});
    }

    private static Shoot along(Renderer renderer, Shoot.Shot shot, CameraPath path, int count) {
        try {
            AtomicFiles.write(Path.of(shot.file() + ".path.json"), path.toJson().getBytes(StandardCharsets.UTF_8));
        } catch (InputException e) {
            renderer.close();
            throw e;
        }
        return Shoot.along(renderer, shot, path, count);
    }

    private static Path pngPath(TextField field) {
        Path file = FormFields.path("a file", field);
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png") ? file : Path.of(file + ".png");
    }

    private Frame frame(String size) {
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches()) {
            throw new InputException("a size is written like 1920 x 1080, not '" + size + "'");
        }
        int[] pixels = IntStream.of(1, 2)
                .map(side -> (int) InputException.requireRange(
                        "a picture's side", Integer.parseInt(sides.group(side)), 1, Shoot.LARGEST_SIDE))
                .toArray();
        lastSize = size;
        return view.viewport.frame(pixels[0], pixels[1]);
    }
}
