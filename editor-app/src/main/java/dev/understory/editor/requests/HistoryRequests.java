package dev.understory.editor.requests;

import dev.understory.editor.operations.Operations;
import java.nio.file.Path;

/** Requests that move through the history, or save. */
public final class HistoryRequests {
    public static final Request UNDO = Request.of(Operations.line("undo"));
    public static final Request REDO = Request.of(Operations.line("redo"));
    public static final Request SAVE = Request.of(Operations.line("save"));

    private HistoryRequests() {}

    /** Undoes or redoes until this many steps are done. */
    public static Request rewind(int steps) {
        return Request.of(Operations.line("rewind").put("steps", steps));
    }

    public static Request checkpoint(String name) {
        return Request.of(Operations.line("checkpoint").put("name", name));
    }

    public static Request saveAs(Path folder) {
        return Request.of(Operations.line("save").put("as", folder.toString()));
    }
}
