package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Provider;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs script lines in a document, and holds the game that they play. It belongs to the document's thread. */
public final class ScriptRunner implements OperationContext {
    /** Keeps an operation that runs itself from running for ever. */
    private static final int DEEPEST = 16;

    final ScriptGame game;
    private final Document document;
    private int depth;
    private boolean isInPlugin;

    public ScriptRunner(Document document) {
        this.document = document;
        game = new ScriptGame(document);
    }

    @Override
    public Document document() {
        return document;
    }

    /** Nothing is done until the whole line has been found good. */
    @Override
    public ObjectNode run(ObjectNode line) {
        return run(ParsedLine.of(line));
    }

    public ObjectNode run(ParsedLine line) {
        InputException.requireRange("the depth of operations within each other", depth, 0, DEEPEST);
        Provider provider = line.type.provider();
        Supplier<ObjectNode> work = () -> provider.call(() -> (ObjectNode) Json.tree(line.operation.run(this)));
        Supplier<ObjectNode> step =
                provider.isBuiltIn() ? work : () -> document.asOneStep(Names.title(line.type.name()), null, work);
        boolean wasInPlugin = isInPlugin;
        isInPlugin |= !provider.isBuiltIn();
        depth++;
        try {
            // A plug-in's line repeats the lines that it runs, and may do more than they tell.
            return wasInPlugin ? step.get() : document.performing(line.json, step);
        } finally {
            depth--;
            isInPlugin = wasInPlugin;
        }
    }

    /**
     * Runs every line of a script, and goes on after an error. Says whether all worked.
     *
     * @param place leads the line's number in an error
     */
    public boolean runAll(BufferedReader lines, String place, Consumer<ObjectNode> replies, Consumer<String> messages)
            throws IOException {
        boolean allWorked = true;
        int number = 0;
        ScriptComments comments = new ScriptComments();
        for (String whole = lines.readLine(); whole != null; whole = lines.readLine()) {
            number++;
            String line = comments.strip(whole);
            if (!line.isBlank()) {
                ObjectNode reply = answer(line, place + "line " + number + ": ");
                allWorked &= reply.path("ok").asBoolean();
                replies.accept(reply);
            }
        }
        if (comments.isUnclosed()) {
            messages.accept(place + "a comment that begins with /* never ends, so the rest was not run");
        }
        return allWorked && !comments.isUnclosed();
    }

    private ObjectNode answer(String line, String place) {
        try {
            if (line.indexOf('\uFFFD') >= 0) {
                throw new InputException("it is not UTF-8 or UTF-16; save the script as UTF-8");
            }
            return Json.object().put("ok", true).setAll(run(Json.parse(line)));
        } catch (InputException e) {
            return Json.object().put("ok", false).put("error", place + e.getMessage());
        }
    }
}
