package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The operations on the history of edits, and on the project's files. */
sealed interface HistoryOperations extends Operation {
    record Mark(String name, int steps) {}

    record Steps(List<String> steps, int done, List<Mark> checkpoints) {
        static Steps of(Document document) {
            return new Steps(
                    document.steps(),
                    document.stepsDone(),
                    document.checkpoints().entrySet().stream()
                            .map(entry -> new Mark(entry.getValue(), entry.getKey()))
                            .toList());
        }
    }

    record BatchReplies(List<ObjectNode> replies) {}

    @About("Runs several lines as one step of the history, or if one is refused, none.")
    @Replies("`replies`")
    record Batch(
            @About("A list of lines.") JsonNode operations,

            @About("What the history calls it.") @Usual("Batch")
            String label)
            implements HistoryOperations {
        @Override
        public Record run(OperationContext context) {
            if (!operations.isArray() || !operations.valueStream().allMatch(JsonNode::isObject)) {
                throw Values.mismatch(operations, "'operations'", "a list of lines");
            }
            return context.document()
                    .asOneStep(
                            label,
                            null,
                            () -> new BatchReplies(IntStream.range(0, operations.size())
                                    .mapToObj(at -> runOne(context, at))
                                    .toList()));
        }

        private ObjectNode runOne(OperationContext context, int index) {
            try {
                return context.run((ObjectNode) operations.get(index));
            } catch (InputException e) {
                throw new InputException("'operations[" + index + "]': " + e.getMessage());
            }
        }
    }

    @About("Takes the last edit back.")
    record Undo() implements HistoryOperations {
        @Override
        public Record run(OperationContext context) {
            context.document().undo();
            return DONE;
        }
    }

    @About("Does the edit that was last undone again.")
    record Redo() implements HistoryOperations {
        @Override
        public Record run(OperationContext context) {
            context.document().redo();
            return DONE;
        }
    }

    @Named("history")
    @About("Lists the edits.")
    @Replies("`steps`, their names; `done`, a count; `checkpoints`, each with `name` and `steps`")
    record ListHistory() implements HistoryOperations {
        @Override
        public Record run(OperationContext context) {
            return Steps.of(context.document());
        }
    }

    @About("Names the world as it is now.")
    @Replies("As `history`")
    record Checkpoint(String name) implements HistoryOperations {
        @Override
        public Record run(OperationContext context) {
            context.document().nameCheckpoint(name);
            return Steps.of(context.document());
        }
    }

    @About("Undoes or redoes to a place in the history.")
    @Replies("As `history`")
    record Rewind(
            @About("How many are to be done.") @Nullable Long steps,
            @Usual("") String checkpoint) implements HistoryOperations {
        @Override
        public Record run(OperationContext context) {
            Document document = context.document();
            double wanted = checkpoint.isEmpty()
                    ? Operations.required(steps, "steps").doubleValue()
                    : Steps.of(document).checkpoints.stream()
                            .filter(mark -> mark.name.equals(checkpoint))
                            .findFirst()
                            .orElseThrow(() -> Names.unknown(
                                    "checkpoint",
                                    checkpoint,
                                    document.checkpoints().values()))
                            .steps;
            document.goTo((int) InputException.requireRange(
                    "'steps'", wanted, 0, document.steps().size()));
            return Steps.of(document);
        }
    }

    @About("Saves the world.")
    record Save(
            @About("A new folder to go on in.") @Nullable Path as) implements HistoryOperations {
        @Override
        public Record run(OperationContext context) {
            if (as == null) {
                context.document().save();
            } else {
                context.document().keeper().saveAs(as);
            }
            return DONE;
        }
    }

    @About("Takes in the files that have changed on disk.")
    record Reload() implements HistoryOperations {
        @Override
        public Record run(OperationContext context) {
            context.document().keeper().reload();
            return DONE;
        }
    }
}
