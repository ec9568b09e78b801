package dev.understory.editor.document;

/** An edit. The window, scripts and tests all change a document through these. */
public interface Command {
    /** What the history calls it. */
    String label();

    /** Throws {@link InputException} if it cannot be done; the transaction then rolls back. */
    void apply(Transaction transaction);
}
