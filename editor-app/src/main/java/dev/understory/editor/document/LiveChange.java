package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;

/** A change of the design that follows a drag: each try replaces the one before, and all are one step of the history. */
public final class LiveChange {
    private final Transaction transaction;
    private final Design before;

    public LiveChange(Document document, String label) {
        before = document.live().design();
        transaction = document.begin(label);
    }

    /** Applies a command to the design as it was at the start. If that throws, the last try stays. */
    public void attempt(DesignCommand command) {
        LiveWorld live = transaction.live();
        Design wanted = live.design();
        // Ways are laid only when a tile is asked for, so going back in between costs nothing.
        transaction.setDesign(before);
        try {
            wanted = command.applyTo(live);
        } finally {
            transaction.setDesign(wanted);
        }
    }

    /** Says whether anything changed. */
    public boolean commit() {
        boolean hasChanged = !transaction.live().design().sameAs(before);
        if (hasChanged) {
            transaction.commit();
        }
        transaction.close();
        return hasChanged;
    }

    public void cancel() {
        transaction.close();
    }
}
