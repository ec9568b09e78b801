package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.function.Function;

/** Reads the script lines about the history of edits. */
final class HistoryLines {
    record Mark(String name, int steps) {}

    record Steps(List<String> steps, int done, List<Mark> checkpoints) {}

    private HistoryLines() {}

    private static Steps stepsOf(Document document) {
        return new Steps(
                document.steps(),
                document.stepsDone(),
                document.checkpoints().entrySet().stream()
                        .map(entry -> new Mark(entry.getValue(), entry.getKey()))
                        .toList());
    }

    static Function<Document, Record> history(Fields line) {
        return HistoryLines::stepsOf;
    }

    static Function<Document, Record> checkpoint(Fields line) {
        String name = line.text("name");
        return document -> {
            document.nameCheckpoint(name);
            return stepsOf(document);
        };
    }

    static Function<Document, Record> rewind(Fields line) {
        String name = line.text("checkpoint", "");
        long steps = name.isEmpty() ? line.whole("steps") : 0;
        return document -> {
            double wanted = name.isEmpty()
                    ? (double) steps
                    : stepsOf(document).checkpoints.stream()
                            .filter(mark -> mark.name.equals(name))
                            .findFirst()
                            .orElseThrow(() -> Names.unknown(
                                    "checkpoint", name, document.checkpoints().values()))
                            .steps;
            document.goTo((int) InputException.requireRange(
                    "'steps'", wanted, 0, document.steps().size()));
            return stepsOf(document);
        };
    }
}
