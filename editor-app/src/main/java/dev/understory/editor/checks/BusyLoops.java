package dev.understory.editor.checks;

import dev.understory.editor.document.MissionEdits;
import dev.understory.procedural.mission.GraphLayout;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Flow;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loops that can go round within one tick, and forks that contain themselves. */
final class BusyLoops implements Check {
    private static final String NAME = "loop";

    @Override
    public List<Problem> run(Subject subject) {
        List<Problem> problems = new ArrayList<>();
        subject.missions().forEach(mission -> {
            Set<String> told = new HashSet<>();
            for (String task : mission.entrances().keySet()) {
                Optional<List<Mission.Port>> nested = wayBack(
                        mission, task, mission.portsOf(task).filter(port -> isBranch(mission, port)), other -> true);
                nested.ifPresent(way -> problems.add(Problem.in(
                                NAME,
                                mission,
                                task,
                                "one of its branches leads back to it; to repeat it, link its 'done' to it")
                        .fixedBy("Unlink", MissionEdits.link(mission.id(), way.get(way.size() - 1), ""))));
                Predicate<String> isInstant = other -> !told.contains(other) && !waits(mission, other, new HashSet<>());
                if (nested.isEmpty() && isInstant.test(task)) {
                    wayBack(mission, task, mission.portsOf(task), isInstant).ifPresent(way -> {
                        way.forEach(port -> told.add(port.task()));
                        problems.add(busy(mission, task, way));
                    });
                }
            }
        });
        return problems;
    }

    private static boolean isBranch(Mission mission, Mission.Port port) {
        return mission.node(port.task()).task() instanceof Flow.Fork
                && !List.of(Task.DONE, Task.FAILED).contains(port.name());
    }

    /**
     * A fork waits if its branches do. Going to a place waits unless the player is there, so it counts only where the next step
     * is to another place.
     */
    private static boolean waits(Mission mission, String id, Set<String> seen) {
        Task task = mission.node(id).task();
        if (task instanceof Errand.GoTo here) {
            return mission.after(new Mission.Port(id, Task.DONE))
                    .filter(next -> mission.node(next).task() instanceof Errand.GoTo there
                            && !there.target().equals(here.target()))
                    .isPresent();
        }
        if (!(task instanceof Flow.Fork) || !seen.add(id)) {
            return task.waits();
        }
        List<Boolean> branches = mission.portsOf(id)
                .filter(port -> isBranch(mission, port))
                .flatMap(port -> mission.after(port).stream())
                .map(first -> chainWaits(mission, first, seen))
                .toList();
        return branches.contains(true) && !(task instanceof Flow.Race && branches.contains(false));
    }

    private static boolean chainWaits(Mission mission, String first, Set<String> seen) {
        return Stream.iterate(
                        Optional.of(first),
                        Optional::isPresent,
                        task -> mission.after(new Mission.Port(task.orElseThrow(), Task.DONE)))
                .limit(mission.tasks().size())
                .anyMatch(task -> waits(mission, task.orElseThrow(), seen));
    }

    /** The ports of the shortest way that leaves a task by one of {@code first}, and comes back to it. */
    private static Optional<List<Mission.Port>> wayBack(
            Mission mission, String task, Stream<Mission.Port> first, Predicate<String> mayPass) {
        Deque<List<Mission.Port>> open = first.map(List::of).collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> seen = new HashSet<>();
        while (!open.isEmpty()) {
            List<Mission.Port> way = open.remove();
            Optional<String> next = mission.after(way.get(way.size() - 1));
            if (next.equals(Optional.of(task))) {
                return Optional.of(way);
            }
            next.filter(mayPass)
                    .filter(seen::add)
                    .ifPresent(other -> mission.portsOf(other)
                            .forEach(port -> open.add(
                                    Stream.concat(way.stream(), Stream.of(port)).toList())));
        }
        return Optional.empty();
    }

    private static Problem busy(Mission mission, String task, List<Mission.Port> way) {
        Mission.Port last = way.get(way.size() - 1);
        UnaryOperator<Mission> pausing = old -> {
            String id = MissionEdits.freshId(old.tasks().keySet(), "wait");
            Mission.Node from = old.node(last.task());
            return old.with(
                            id,
                            new Mission.Node(
                                    new Effect.Wait(1, ""),
                                    new TreeMap<>(Map.of(Task.DONE, task)),
                                    from.x() + GraphLayout.COLUMN,
                                    from.y()))
                    .linking(last, id);
        };
        return Problem.in(
                        NAME,
                        mission,
                        task,
                        "the loop " + way.stream().map(Mission.Port::task).collect(Collectors.joining(" → ")) + " → "
                                + task + " never waits")
                .fixedBy("Add a wait", new MissionEdits.Change(mission.id(), "Add a wait to a loop", pausing));
    }
}
