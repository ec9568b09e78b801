package dev.understory.editor.document;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.Nullable;

/** An edit that follows a drag. Each try replaces the one before, and the last good one becomes a step of the history. */
@Internal
public final class DragEdit {
    private final Document document;
    private EditGroup last = new EditGroup(null);

    /** No other edit can begin until this is committed or cancelled. */
    public DragEdit(Document document) {
        this.document = document;
        document.requireAlone();
        document.setDragging(true);
    }

    /** Does some work on the world as it was at the start. If that throws, the last try stays. */
    public void attempt(@Nullable String label, Runnable work) {
        document.setDragging(false);
        // Ways are laid only when a tile is asked for, so going back in between costs little.
        last.swap(document);
        try {
            last = document.gather(label, work);
        } catch (RuntimeException | Error e) {
            last.swap(document);
            throw e;
        } finally {
            document.setDragging(true);
        }
    }

    /** Says whether anything changed. */
    public boolean commit() {
        document.setDragging(false);
        document.push(last, null);
        return last.edit().isPresent();
    }

    public void cancel() {
        document.setDragging(false);
        last.swap(document);
    }
}
