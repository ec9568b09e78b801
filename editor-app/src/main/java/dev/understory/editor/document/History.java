package dev.understory.editor.document;

import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The edits that can be undone and redone. */
final class History {
    /** Beyond this the oldest edits are forgotten. */
    private static final long BUDGET_BYTES = 1L << 30;

    /** {@code state} identifies the document as this step leaves it. */
    private record Step(Edit edit, long state, @Nullable Object mergeKey) {}

    private final List<Step> steps = new ArrayList<>();
    private final Map<Long, String> namesByState = new HashMap<>();
    private int done;
    private long firstState;
    private long states;

    /** A step with the same key as the one just before is folded into it, as the moves of one slider drag are. Says whether it was. */
    boolean push(Edit edit, @Nullable Object mergeKey) {
        boolean merges = mergeKey != null
                && done > 0
                && done == steps.size()
                && !namesByState.containsKey(state())
                && mergeKey.equals(steps.get(done - 1).mergeKey());
        Edit kept = merges ? steps.get(--done).edit() : edit;
        steps.subList(done, steps.size()).clear();
        steps.add(new Step(kept, ++states, mergeKey));
        done++;
        while (done > 1 && bytes() > BUDGET_BYTES) {
            firstState = steps.remove(0).state();
            done--;
        }
        return merges;
    }

    long bytes() {
        return steps.stream().mapToLong(step -> step.edit().bytes()).sum();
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
        return stateAfter(done);
    }

    long stateAfter(int count) {
        return count == 0 ? firstState : steps.get(count - 1).state();
    }

    /** A name is at one place only. */
    void name(String name) {
        namesByState.values().remove(name);
        namesByState.compute(state(), (same, old) -> name.isEmpty() ? null : name);
    }

    SortedMap<Integer, String> checkpoints() {
        SortedMap<Integer, String> names = new TreeMap<>();
        for (int count = 0; count <= steps.size() && !namesByState.isEmpty(); count++) {
            names.compute(count, (at, none) -> namesByState.get(stateAfter(at)));
        }
        return names;
    }

    int done() {
        return done;
    }

    List<String> labels() {
        return steps.stream().map(step -> step.edit().label).toList();
    }
}
