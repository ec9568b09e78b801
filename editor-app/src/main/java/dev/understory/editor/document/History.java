package dev.understory.editor.document;

import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The edits that can be undone and redone. */
final class History {
    /** Beyond this the oldest edits are forgotten. */
    private static final long BUDGET_BYTES = 1L << 30;

    /** {@code state} identifies the document as this step leaves it. */
    private record Step(Edit edit, long state, @Nullable Object mergeKey) {}

    private final List<Step> steps = new ArrayList<>();
    private int done;
    private long firstState;
    private long states;

    /** A step with the same key as the one just before is folded into it, as the moves of one slider drag are. */
    void push(Edit edit, @Nullable Object mergeKey) {
        boolean merges = mergeKey != null
                && done > 0
                && done == steps.size()
                && mergeKey.equals(steps.get(done - 1).mergeKey());
        Edit kept = merges ? steps.get(--done).edit() : edit;
        steps.subList(done, steps.size()).clear();
        steps.add(new Step(kept, ++states, mergeKey));
        done++;
        while (done > 1 && steps.stream().mapToLong(step -> step.edit().bytes()).sum() > BUDGET_BYTES) {
            firstState = steps.remove(0).state();
            done--;
        }
    }

    Edit stepBack() {
        if (done == 0) {
            throw new InputException("there is nothing to undo");
        }
        return steps.get(--done).edit();
    }

    Edit stepForward() {
        if (done == steps.size()) {
            throw new InputException("there is nothing to redo");
        }
        return steps.get(done++).edit();
    }

    /** Equal numbers mean equal documents. */
    long state() {
        return done == 0 ? firstState : steps.get(done - 1).state();
    }

    int done() {
        return done;
    }

    List<String> labels() {
        return steps.stream().map(step -> step.edit().label).toList();
    }
}
