package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.runtime.api.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hears of each step that is added to a document's history. */
@Internal
public interface EditObserver {
    /**
     * What one transaction did.
     *
     * @param command null for a drag
     * @param hasPainted whether it changed any layer's samples
     */
    record Part(@Nullable Command command, List<Stroke> strokes, Design before, Design after, boolean hasPainted) {}

    /**
     * One step of the history.
     *
     * @param stepsBefore how many steps were done when it began
     * @param isMerged whether it was folded into the step before, as a slider's moves are
     */
    record Step(String label, List<Part> parts, int stepsBefore, int stepsAfter, boolean isMerged) {}

    void stepped(Step step);
}
