package dev.understory.editor.requests;

import dev.understory.editor.operations.Operations;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.cast.Action;

/** The requests that change characters, and who plays. */
public final class CharacterRequests {
    private CharacterRequests() {}

    /** Sets one field of a character, or makes one with that field. */
    public static Request set(String id, String field, Object value) {
        return Request.of(Operations.line("character").put("id", id).set(field, Json.tree(value)));
    }

    /** An empty {@code clip} has it found by its name again. */
    public static Request clip(String id, Action action, String clip) {
        return set(id, "clips", Json.object().put(action.word(), clip));
    }

    /** One field of the op "player". */
    public static Request player(String field, Object value) {
        return Request.of(Operations.line("player").set(field, Json.tree(value)));
    }
}
