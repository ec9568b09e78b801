package dev.understory.editor.ui.console;

import dev.understory.editor.macro.MacroRecorder;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Record Macro: starts and stops the recorder, and offers to save what it wrote. */
public final class Macros {
    public final BooleanProperty isRecording = new SimpleBooleanProperty();
    private final DocumentModel doc;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final Dialogs dialogs;
    private final Console console;
    private @Nullable MacroRecorder recorder;

    public Macros(DocumentModel doc, Jobs jobs, StatusMessages messages, Dialogs dialogs, Console console) {
        this.doc = doc;
        this.jobs = jobs;
        this.messages = messages;
        this.dialogs = dialogs;
        this.console = console;
        doc.opening.listen(ground -> stopRecording());
    }

    public void toggleRecording() {
        if (isRecording.get()) {
            stopRecording();
            return;
        }
        isRecording.set(true);
        doc.session.ask(
                MacroRecorder::new,
                begun -> {
                    recorder = begun;
                    messages.news.send("Recording a macro.");
                    if (!isRecording.get()) {
                        stopRecording();
                    }
                },
                error -> {
                    isRecording.set(false);
                    messages.failed(error);
                });
    }

    private void stopRecording() {
        MacroRecorder ending = recorder;
        recorder = null;
        isRecording.set(false);
        if (ending != null) {
            doc.session.ask(document -> ending.stop(), this::offerToSave);
        }
    }

    private void offerToSave(MacroRecorder.Macro macro) {
        console.write("// The macro:\n" + macro.script());
        TextField file = FormFields.field("macro-file", FormFields.usualPlace("macro.jsonl"));
        String gaps = macro.gaps().stream().map(gap -> " But " + gap + ".").collect(Collectors.joining());
        VBox fields = new VBox(
                8,
                Widgets.note("It has " + macro.lines() + (macro.lines() == 1 ? " line" : " lines")
                        + ", which the Console shows too." + gaps),
                Widgets.field("File", file));
        Set<Path> warnedOf = new HashSet<>();
        dialogs.form(
                "Save the macro",
                "Save",
                fields,
                (close, refuse) -> {
                    Path target = FormFields.path("a file", file);
                    boolean isWarned = !warnedOf.add(target);
                    jobs.runToEnd(
                            "Saving the macro",
                            () -> save(macro, target, isWarned),
                            saved -> {
                                close.run();
                                messages.news.send("Saved " + saved + ".");
                            },
                            refuse);
                },
                () -> {});
    }

    private static Path save(MacroRecorder.Macro macro, Path file, boolean mayReplace) {
        if (!mayReplace && Files.exists(file)) {
            throw new InputException(file, "it exists; press Save again to replace it");
        }
        AtomicFiles.write(file, macro.script().getBytes(StandardCharsets.UTF_8));
        return file;
    }
}
