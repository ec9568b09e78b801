package dev.understory.editor.checks;

import dev.understory.editor.document.MissionEdits;
import java.util.List;
import java.util.Set;

/** Tasks to which no links lead from the start. */
final class UnreachableTasks implements Check {
    @Override
    public List<Problem> run(Subject subject) {
        return subject.missions()
                .flatMap(mission -> {
                    Set<String> reached = mission.entrances().keySet();
                    return mission.tasks().keySet().stream()
                            .filter(task -> !reached.contains(task))
                            .map(task -> Problem.in("unreachable", mission, task, "nothing leads to it from the start")
                                    .asWarning()
                                    .fixedBy("Delete it", MissionEdits.removeTasks(mission.id(), List.of(task))));
                })
                .toList();
    }
}
