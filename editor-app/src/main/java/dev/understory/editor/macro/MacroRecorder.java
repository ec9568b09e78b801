package dev.understory.editor.macro;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.EditObserver;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.text.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes each step of a document's history as one script line, from now until it is stopped. It belongs to the document's thread. */
public final class MacroRecorder {
    /** {@code gaps} say what the script does not repeat. It has each as a comment too. */
    public record Macro(String script, int lines, List<String> gaps) {}

    /** A step of the history, which is one line, or a remark in its place. */
    private record Entry(String label, List<ObjectNode> lines, String gap) {
        String text() {
            if (!gap.isEmpty()) {
                return "// " + gap.replaceAll("\\R", " ");
            }
            return (lines.size() == 1
                            ? lines.get(0)
                            : Operations.line("batch").put("label", label).set("operations", Json.tree(lines)))
                    .toString();
        }
    }

    private final Document document;
    private final List<Entry> entries = new ArrayList<>();
    /** How many steps were done after the last entry. */
    private int position;
    /** The steps that it has recorded, and that can still be undone or redone, lie between these. */
    private int earliest;

    private int latest;

    public MacroRecorder(Document document) {
        this.document = document;
        document.showBefore(false);
        position = document.stepsDone();
        earliest = position;
        latest = position;
        document.observe(this::note);
    }

    private void note(EditObserver.Step step) {
        boolean continues = step.isMerged()
                && step.stepsBefore() == position
                && position > earliest
                && !entries.get(entries.size() - 1).label.isEmpty();
        travel(step.stepsBefore());
        Entry entry = entryOf(step);
        entries.add(continues ? merged(entries.remove(entries.size() - 1), entry) : entry);
        // A slider's moves go on in a step from before the recording, which a script can only follow with one of its
        // own.
        earliest = Math.min(earliest, step.stepsAfter() - 1);
        position = step.stepsAfter();
        latest = position;
    }

    /** Of a slider's moves, only the last counts. */
    private static Entry merged(Entry earlier, Entry later) {
        List<ObjectNode> kept = new ArrayList<>(earlier.lines);
        kept.removeIf(
                line -> later.lines.stream().anyMatch(other -> subjectOf(other).equals(subjectOf(line))));
        kept.addAll(later.lines);
        return new Entry(earlier.label, kept, earlier.gap.isEmpty() ? later.gap : earlier.gap);
    }

    /** What a line sets, without the values. */
    private static List<String> subjectOf(ObjectNode line) {
        Set<String> naming = Set.of("op", "id", "ids", "mission", "path", "biome", "material", "style", "emitter");
        return line.propertyStream()
                .map(field -> field.getKey()
                        + (naming.contains(field.getKey()) ? field.getValue().toString() : ""))
                .toList();
    }

    private static Entry entryOf(EditObserver.Step step) {
        if (step.parts().stream().anyMatch(part -> part.lines().isEmpty())) {
            return new Entry(
                    step.label(), List.of(), "'" + step.label() + "' is not repeated: it came from no operation");
        }
        // One line may have made several transactions.
        Set<ObjectNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return new Entry(
                step.label(),
                step.parts().stream()
                        .flatMap(part -> part.lines().stream())
                        .filter(seen::add)
                        .map(Operations::withWholePaths)
                        .toList(),
                "");
    }

    /** Undoing and redoing count only by where they end, so scrubbing the history leaves few lines. */
    private void travel(int wanted) {
        int reached = Math.max(earliest, Math.min(latest, wanted));
        int from = Math.max(earliest, Math.min(latest, position));
        for (int left = Math.abs(reached - from); left > 0; left--) {
            entries.add(new Entry("", List.of(Operations.line(reached < from ? "undo" : "redo")), ""));
        }
        if (reached != wanted) {
            entries.add(
                    new Entry("", List.of(), "undoing or redoing an edit from before the recording is not repeated"));
            earliest = wanted;
        }
    }

    public Macro stop() {
        document.observe(null);
        document.showBefore(false);
        travel(document.stepsDone());
        List<String> gaps =
                entries.stream().map(Entry::gap).filter(gap -> !gap.isEmpty()).toList();
        String script = entries.stream()
                .map(entry -> entry.text() + "\n")
                .collect(Collectors.joining(
                        "", "", "// To keep these edits when 'understory run' ends, add {\"op\":\"save\"}.\n"));
        return new Macro(script, entries.size() - gaps.size(), gaps);
    }
}
