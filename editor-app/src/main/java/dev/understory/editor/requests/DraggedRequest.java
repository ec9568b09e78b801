package dev.understory.editor.requests;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.DragEdit;
import dev.understory.runtime.io.InputException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The requests of one drag, of which each replaces the one before. It belongs to the document's thread. */
public final class DraggedRequest {
    private @Nullable DragEdit drag;
    private @Nullable InputException refusal;

    /** One that is refused is skipped, and the last good one stays. */
    public void attempt(Document document, Supplier<Request> request) {
        drag = drag == null ? new DragEdit(document) : drag;
        try {
            request.get().attemptIn(document, drag);
        } catch (InputException e) {
            refusal = e;
        }
    }

    /** If none was good, it throws the reason. */
    public void commit() {
        DragEdit ending = drag;
        drag = null;
        if (ending != null && !ending.commit() && refusal != null) {
            throw refusal;
        }
    }

    public void cancel() {
        Optional.ofNullable(drag).ifPresent(DragEdit::cancel);
        drag = null;
    }
}
