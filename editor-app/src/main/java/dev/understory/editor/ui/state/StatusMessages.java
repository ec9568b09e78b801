package dev.understory.editor.ui.state;

import dev.understory.runtime.io.InputException;
import java.util.List;

/** What the status bar tells the user. */
public final class StatusMessages {
    /** Something that went wrong and needs no answer. */
    public final Signal<String> warning = new Signal<>();

    /** Something that went well. */
    public final Signal<String> news = new Signal<>();

    public void failed(Throwable error) {
        warning.send(describe(error));
    }

    /** Says who still names what has been deleted, if anyone does. */
    void warnOfUses(List<String> uses) {
        if (!uses.isEmpty()) {
            warning.send("Deleted, but " + String.join(", and ", uses) + ". Undo brings it back.");
        }
    }

    /** A fault of ours, unlike bad input, also leaves its trace on standard error for a bug report. */
    public static String describe(Throwable error) {
        if (error instanceof InputException) {
            return String.valueOf(error.getMessage());
        }
        error.printStackTrace(System.err);
        return "Something went wrong, but your work is still here: " + error;
    }
}
