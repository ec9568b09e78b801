package dev.understory.editor.checks;

import dev.understory.editor.document.MissionEdits;
import dev.understory.procedural.mission.Campaign;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Flow;
import dev.understory.runtime.mission.Mission;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Links, prerequisites and variables that lead to nothing. */
final class DanglingLinks implements Check {
    private static final String NAME = "link";

    @Override
    public List<Problem> run(Subject subject) {
        Campaign campaign = subject.design().campaign();
        Set<String> variables = subject.missions()
                .flatMap(mission -> Stream.concat(
                        mission.tasksOf(Flow.SetVariable.class).map(Flow.SetVariable::variable),
                        mission.tasksOf(Errand.Talk.class).map(Errand.Talk::variable)))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        return subject.missions()
                .flatMap(mission ->
                        Stream.of(links(mission), prerequisites(campaign, mission), branches(mission, variables)))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Problem> links(Mission mission) {
        Stream<Problem> unstarted = mission.start().isEmpty()
                ? Stream.of(Problem.in(NAME, mission, "", "its start leads to no task")
                        .asWarning())
                : Stream.empty();
        return Stream.concat(
                unstarted,
                mission.ports()
                        .filter(port -> !mission.linkOf(port).isEmpty()
                                && mission.after(port).isEmpty())
                        .map(port -> Problem.in(
                                        NAME,
                                        mission,
                                        port.task(),
                                        "'" + port.name() + "' leads to '" + mission.linkOf(port)
                                                + "', which is no task")
                                .fixedBy("Unlink", MissionEdits.link(mission.id(), port, ""))));
    }

    private static Stream<Problem> prerequisites(Campaign campaign, Mission mission) {
        return mission.wake().after().stream()
                .filter(other -> !campaign.missions().containsKey(other)
                        || waitsFor(campaign, other, mission.id(), new HashSet<>()))
                .map(other -> Problem.in(
                                NAME,
                                mission,
                                "",
                                "it comes after '" + other
                                        + (campaign.missions().containsKey(other)
                                                ? "', which in turn waits for it"
                                                : "', which is no mission"))
                        .fixedBy(
                                "Do not wait for it",
                                new MissionEdits.Change(
                                        mission.id(),
                                        "Drop prerequisite " + other,
                                        old -> old.with(new Mission.Wake(
                                                old.wake().at(),
                                                old.wake().withinMetres(),
                                                old.wake().after().stream()
                                                        .filter(id -> !id.equals(other))
                                                        .toList())))));
    }

    private static boolean waitsFor(Campaign campaign, String id, String wanted, Set<String> seen) {
        Mission mission = campaign.missions().get(id);
        return id.equals(wanted)
                || (mission != null
                        && seen.add(id)
                        && mission.wake().after().stream().anyMatch(other -> waitsFor(campaign, other, wanted, seen)));
    }

    private static Stream<Problem> branches(Mission mission, Set<String> variables) {
        return mission.tasks().keySet().stream()
                .flatMap(id -> mission.node(id).task() instanceof Flow.Branch branch
                                && !variables.contains(branch.variable())
                        ? Stream.of(Problem.in(
                                        NAME,
                                        mission,
                                        id,
                                        "no task sets the variable '" + branch.variable() + "', so it is always 0")
                                .asWarning())
                        : Stream.empty());
    }
}
