package dev.understory.editor.checks;

import dev.understory.editor.document.MissionEdits;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Optional;

/** Kept recordings whose inputs no longer complete what they did. */
final class Replays implements Check {
    @Override
    public List<Problem> run(Subject subject) {
        return subject.design().campaign().tests().entrySet().stream()
                .flatMap(test -> check(subject, test.getKey(), test.getValue()).stream())
                .toList();
    }

    private static Optional<Problem> check(Subject subject, String id, Recording recording) {
        String lead = "recording '" + id + "': ";
        try {
            return new Replay(subject.game().get(), recording)
                    .toEnd()
                    .failure()
                    .map(failure -> new Problem(
                            Problem.Severity.ERROR,
                            "replay",
                            lead + failure.message(),
                            failure.mission(),
                            failure.task(),
                            failure.place(),
                            null));
        } catch (InputException e) {
            return Optional.of(new Problem(
                    Problem.Severity.ERROR,
                    "replay",
                    lead + "it cannot start: " + e.getMessage(),
                    "",
                    "",
                    null,
                    new Problem.Fix("Drop the test", new MissionEdits.Keep(id, null))));
        }
    }
}
