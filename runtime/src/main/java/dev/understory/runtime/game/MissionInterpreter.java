package dev.understory.runtime.game;

import dev.understory.runtime.mission.Flow;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Takes one mission through one tick. Tasks that end at once hand on within it. */
final class MissionInterpreter {
    /** Beyond these a loop is taken to be spinning. */
    private static final int MOST_STEPS = 2 * Mission.MOST_TASKS;

    private static final int DEEPEST = 16;

    /** What became of a chain of tasks. */
    sealed interface Outcome {}

    record Running(Strand strand) implements Outcome {}

    /** {@code isFinal} if that decides the whole mission, and not only its own branch. */
    record Over(boolean hasFailed, boolean isFinal, String reason) implements Outcome {}

    final SortedMap<String, Quest.Mark> marks;
    private final Mission mission;
    private final TickContext context;
    private int steps;

    MissionInterpreter(Mission mission, TickContext context, SortedMap<String, Quest.Mark> marks) {
        this.mission = mission;
        this.context = context;
        this.marks = new TreeMap<>(marks);
    }

    /** The mission may have been edited, so a strand goes wherever the link that it came by leads now. */
    Outcome resume(Strand strand, int depth) {
        String task = mission.after(strand.entrance()).orElse(strand.task());
        if (!mission.tasks().containsKey(task)) {
            return new Over(false, false, "its task " + task + " was removed");
        }
        return run(task.equals(strand.task()) ? strand : Strand.entering(task, strand.entrance()), depth);
    }

    private Outcome run(Strand first, int depth) {
        Strand strand = first;
        while (++steps <= MOST_STEPS && depth <= DEEPEST) {
            Task task = mission.node(strand.task()).task();
            Outcome below = task instanceof Flow.Fork fork ? branches(fork, strand, depth) : new Over(false, false, "");
            if (!(below instanceof Over over) || over.isFinal) {
                return below;
            }
            Task.Exit exit = (over.hasFailed ? Task.failed(over.reason) : context.step(mission, strand)).orElse(null);
            if (exit == null) {
                return new Running(new Strand(
                        strand.task(), strand.entrance(), strand.ticks() + 1, context.progress(), List.of()));
            }
            marks.put(strand.task(), new Quest.Mark(context.tick(), exit.port(), exit.reason()));
            Mission.Port port = new Mission.Port(strand.task(), exit.port());
            Optional<String> next = mission.after(port);
            if (next.isEmpty()) {
                return new Over(exit.port().equals(Task.FAILED), task.ports().isEmpty(), exit.reason());
            }
            strand = Strand.entering(next.get(), port);
        }
        return new Over(true, true, "a loop through " + strand.task() + " never waits");
    }

    private Outcome branches(Flow.Fork fork, Strand strand, int depth) {
        Deque<Strand> due = new ArrayDeque<>(strand.branches());
        List<Strand> running = new ArrayList<>();
        int begun = strand.progress();
        while (!due.isEmpty() || (begun < fork.branches() && (running.isEmpty() || !(fork instanceof Flow.Sequence)))) {
            if (due.isEmpty()) {
                begun++;
                Mission.Port port = new Mission.Port(strand.task(), Flow.Fork.branch(begun));
                mission.after(port).ifPresent(task -> due.add(Strand.entering(task, port)));
                continue;
            }
            Outcome outcome = resume(due.remove(), depth + 1);
            if (outcome instanceof Running still) {
                running.add(still.strand);
            } else if (outcome instanceof Over over && (over.hasFailed || over.isFinal || fork instanceof Flow.Race)) {
                return over;
            }
        }
        return running.isEmpty()
                ? new Over(false, false, "")
                : new Running(new Strand(strand.task(), strand.entrance(), strand.ticks() + 1, begun, running));
    }
}
