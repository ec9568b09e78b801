package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.api.Internal;
import java.util.List;

/** Hears of each step that is added to a document's history. */
@Internal
public interface EditObserver {
    /** What one transaction did, as the script lines that repeat it. One that came from no operation has none. */
    record Part(List<ObjectNode> lines) {}

    /**
     * One step of the history.
     *
     * @param stepsBefore how many steps were done when it began
     * @param isMerged whether it was folded into the step before, as a slider's moves are
     */
    record Step(String label, List<Part> parts, int stepsBefore, int stepsAfter, boolean isMerged) {}

    void stepped(Step step);
}
