package dev.understory.editor.checks;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.kind.Registry;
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

    /** A check, and the group that it runs with. */
    @Internal
    public record Grouped(Validation group, Check check) {}

    private static final Registry<Grouped> REGISTRY = new Registry<>(
            "check",
            grouped -> grouped.check.getClass().getName(),
            Stream.of(
                            DATA.with(
                                    new BrokenFiles(),
                                    new UnusableKinds(),
                                    new DanglingEntities(),
                                    new DanglingComponents(),
                                    new DanglingLinks(),
                                    new MissingSounds(),
                                    new UnreachableTasks(),
                                    new BusyLoops()),
                            GROUND.with(
                                    new BuriedTargets(),
                                    new MissingPaths(),
                                    new UnsafeRespawns(),
                                    new MisfitWays(),
                                    new MissingClips()),
                            REPLAYS.with(new Replays()))
                    .flatMap(List::stream)
                    .toList());

    private List<Grouped> with(Check... checks) {
        return Stream.of(checks).map(check -> new Grouped(this, check)).toList();
    }

    @Internal
    public static Registry<Grouped> registry() {
        return REGISTRY;
    }

    public List<Problem> run(Subject subject) {
        return REGISTRY.entries().stream()
                .filter(entry -> entry.kind().group == this)
                .flatMap(entry ->
                        entry.provider().attempt(() -> entry.kind().check.run(subject)).orElse(List.of()).stream())
                .toList();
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
