package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;

/** An edit. The window, scripts and tests all change a document through these. */
public interface Command {
    /** What the history calls it. */
    String label();

    /** The same, for a command that can say more when it knows what it is applied to. */
    default String labelIn(Design design) {
        return label();
    }

    /** Throws {@link InputException} if it cannot be done; the transaction then rolls back. */
    void apply(Transaction transaction);
}
