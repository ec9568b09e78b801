package dev.understory.editor.checks;

import dev.understory.editor.document.LayoutEdits;
import dev.understory.runtime.history.Replay;
import java.util.List;

/** Roads that are too steep or too deep where they meet something, and water with a step. */
final class MisfitWays implements Check {
    @Override
    public List<Problem> run(Subject subject) {
        return subject.wayFaults().get().stream()
                .map(fault -> offeringToJoin(
                        subject,
                        Problem.warning(
                                "way", fault.message() + ", at " + Replay.worded(fault.place()), fault.place())))
                .toList();
    }

    static Problem offeringToJoin(Subject subject, Problem problem) {
        LayoutEdits.JoinWays join = new LayoutEdits.JoinWays(true);
        return subject.design().layout().joinsWays() ? problem : problem.fixedBy(join.label(), join);
    }
}
