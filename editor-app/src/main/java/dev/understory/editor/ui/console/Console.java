package dev.understory.editor.ui.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.macro.MacroRecorder;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.Signal;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Runs script lines in the open world, records macros, and keeps the text of both. */
public final class Console {
    /** A reply can list two million plants. */
    private static final int LONGEST_REPLY = 4000;

    private static final int LONGEST_LOG = 200_000;

    /** The lines that were run, and their replies. */
    public final StringProperty log = new SimpleStringProperty("");

    public final BooleanProperty isRecording = new SimpleBooleanProperty();

    /** Something has been written that the user has asked to see. */
    public final Signal<String> attention = new Signal<>();

    private final DocumentModel doc;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final Dialogs dialogs;
    private @Nullable MacroRecorder recorder;

    public Console(DocumentModel doc, Jobs jobs, StatusMessages messages, Dialogs dialogs) {
        this.doc = doc;
        this.jobs = jobs;
        this.messages = messages;
        this.dialogs = dialogs;
        doc.opening.listen(ground -> stopRecording());
    }

    private void write(String text) {
        String all = log.get() + text.stripTrailing() + "\n";
        log.set(all.substring(Math.max(0, all.length() - LONGEST_LOG)));
    }

    private static String shown(ObjectNode reply) {
        String text = reply.toString();
        return text.length() > LONGEST_REPLY
                ? text.substring(0, LONGEST_REPLY) + "… ('understory run' gives all of it)"
                : text;
    }

    /** Any number of lines, as 'understory run' takes them. */
    void run(String script) {
        write("› " + script);
        runQuietly(script, "");
    }

    private void runQuietly(String script, String place) {
        Runnable done = jobs.show("Running the script");
        doc.session.script(
                runner -> {
                    List<String> replies = new ArrayList<>();
                    try {
                        runner.runAll(
                                new BufferedReader(new StringReader(script)),
                                place,
                                reply -> replies.add(shown(reply)),
                                replies::add);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    return String.join("\n", replies);
                },
                replies -> {
                    done.run();
                    write(replies);
                },
                error -> {
                    done.run();
                    write(StatusMessages.describe(error));
                });
    }

    /** A reply that has any fields is brought to the front. */
    void run(ObjectNode line, Runnable then, Consumer<Throwable> otherwise) {
        doc.session.script(
                runner -> runner.run(line),
                reply -> {
                    write("› " + line + "\n"
                            + shown(Json.object().put("ok", true).setAll(reply)));
                    then.run();
                    if (!reply.isEmpty()) {
                        attention.send(line.toString());
                    }
                },
                otherwise);
    }

    public void browseScript() {
        dialogs.chooseFile("Edit scripts", "jsonl").ifPresent(this::runFile);
    }

    public void runFile(Path file) {
        jobs.run(
                "Reading the script",
                () -> TextFiles.read(file),
                script -> {
                    write("› // " + file);
                    attention.send(script);
                    runQuietly(script, file.getFileName() + ", ");
                },
                messages::failed);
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
        write("// The macro:\n" + macro.script());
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
