package dev.understory.editor.ui.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.Signal;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Runs script lines in the open world, and keeps their text and their replies. */
public final class Console {
    /** A reply can list two million plants. */
    private static final int LONGEST_REPLY = 4000;

    private static final int LONGEST_LOG = 200_000;

    /** The lines that were run, and their replies. */
    public final StringProperty log = new SimpleStringProperty("");

    /** Something has been written that the user has asked to see. */
    public final Signal<String> attention = new Signal<>();

    private final DocumentModel doc;
    private final Jobs jobs;
    private final StatusMessages messages;
    private final Dialogs dialogs;

    public Console(DocumentModel doc, Jobs jobs, StatusMessages messages, Dialogs dialogs) {
        this.doc = doc;
        this.jobs = jobs;
        this.messages = messages;
        this.dialogs = dialogs;
    }

    void write(String text) {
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
}
