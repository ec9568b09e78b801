package dev.understory.editor.checks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the checks, in groups by what they cost. */
public enum Validation {
    /** The files and the graphs, which takes no time. */
    DATA,
    /** Where targets and respawn points lie, the paths between targets, and how ways meet. */
    GROUND,
    /** Plays every kept recording. */
    REPLAYS;

    private List<Check> checks() {
        return switch (this) {
            case DATA ->
                List.of(
                        new BrokenFiles(),
                        new DanglingEntities(),
                        new DanglingLinks(),
                        new UnreachableTasks(),
                        new BusyLoops());
            case GROUND -> List.of(new BuriedTargets(), new MissingPaths(), new UnsafeRespawns(), new MisfitWays());
            case REPLAYS -> List.of(new Replays());
        };
    }

    public List<Problem> run(Subject subject) {
        return checks().stream().flatMap(check -> check.run(subject).stream()).toList();
    }

    /** Errors come first. */
    public static List<Problem> all(Subject subject, boolean replays) {
        return sorted(Stream.of(values())
                .filter(group -> replays || group != REPLAYS)
                .flatMap(group -> group.run(subject).stream()));
    }

    public static List<Problem> sorted(Stream<Problem> problems) {
        return problems.sorted(Comparator.comparing(Problem::severity)).toList();
    }
}
