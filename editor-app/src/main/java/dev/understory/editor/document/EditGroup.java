package dev.understory.editor.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The transactions that are to be one step of the history. */
final class EditGroup {
    final List<EditObserver.Part> parts = new ArrayList<>();
    private final @Nullable String label;
    private @Nullable Edit whole;

    /** With no label, it takes that of its first transaction. */
    EditGroup(@Nullable String label) {
        this.label = label;
    }

    void add(Edit edit, EditObserver.Part part) {
        whole = whole != null ? whole : new Edit(Objects.requireNonNullElse(label, edit.label));
        whole.absorb(edit);
        parts.add(part);
    }

    /** Nothing, if no transaction has changed anything. */
    Optional<Edit> edit() {
        return Optional.ofNullable(whole);
    }

    /** Takes it back, or does it again. */
    void swap(Document document) {
        edit().ifPresent(edit -> edit.swap(document));
    }
}
