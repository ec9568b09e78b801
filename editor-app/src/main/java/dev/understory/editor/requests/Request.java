package dev.understory.editor.requests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.DragEdit;
import dev.understory.editor.operations.ParsedLine;
import dev.understory.editor.operations.Preparation;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.io.InputException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A script line on its way from the window to the document's thread. */
public final class Request {
    private final Function<LiveWorld, ParsedLine> line;
    private final @Nullable String label;
    private final @Nullable Object mergeKey;

    private Request(Function<LiveWorld, ParsedLine> line, @Nullable String label, @Nullable Object mergeKey) {
        this.line = line;
        this.label = label;
        this.mergeKey = mergeKey;
    }

    public static Request of(ObjectNode line) {
        return from(live -> line);
    }

    /** Its line is made from the world as it is when its turn comes, so that quick clicks build on each other. */
    public static Request from(Function<LiveWorld, ObjectNode> line) {
        return new Request(line.andThen(ParsedLine::of), null, null);
    }

    /** Does the line's slow part, such as reading a file, now and on this thread. */
    public static Request prepared(ObjectNode line, Preparation world) {
        ParsedLine ready = ParsedLine.of(line).prepared(world);
        return new Request(live -> ready, null, null);
    }

    /** With another name in the history than its operation would give. */
    public Request labelled(String wanted) {
        return new Request(line, wanted, mergeKey);
    }

    /** Requests that follow each other with the same key become one step, as a slider's moves do. */
    public Request mergedBy(Object key) {
        return new Request(line, label, key);
    }

    /** Returns the fields of its reply. */
    public ObjectNode runIn(Document document) {
        if (document.isEditing()) {
            throw new InputException("end the drag first");
        }
        // Undoing and saving cannot be part of a step.
        return label == null && mergeKey == null
                ? run(document)
                : document.asOneStep(label, mergeKey, () -> run(document));
    }

    /** In place of the drag's last try. */
    void attemptIn(Document document, DragEdit drag) {
        drag.attempt(label, () -> run(document));
    }

    private ObjectNode run(Document document) {
        return new ScriptRunner(document).run(line.apply(document.live()));
    }
}
