package dev.understory.runtime.game;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.mission.Flow;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Sets up a game that begins within a mission, as if all before that had been played by the shortest way. */
record MissionSkipper(Land land, Navigation navigation, List<Mission> missions) {
    Mission mission(String id) {
        return missions.stream()
                .filter(mission -> mission.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no mission '" + id + "'; the world has "
                        + (missions.isEmpty()
                                ? "none"
                                : missions.stream().map(Mission::id).collect(Collectors.joining(", ")))));
    }

    private static String taskIn(Mission mission, String task) {
        if (task.isEmpty()) {
            return mission.after(Mission.Port.START)
                    .orElseThrow(() -> new InputException(
                            "the mission '" + mission.id() + "' has no first task; link its start to one"));
        }
        mission.node(task);
        return task;
    }

    /** Beside the last thing that the player would have reached, or else where the mission wakes; facing the next thing. */
    Optional<Opening> opening(Mission mission, String task) {
        List<String> reached = new ArrayList<>(List.of(mission.wake().at()));
        mission.wayTo(taskIn(mission, task)).stream()
                .skip(1)
                .forEach(port -> reached.addAll(mission.node(port.task()).task().destinations()));
        Collections.reverse(reached);
        Optional<Entity> next = mission.node(taskIn(mission, task)).task().destinations().stream()
                .flatMap(id -> land.entities().find(id).stream())
                .findFirst();
        return reached.stream()
                .flatMap(id -> land.entities().find(id).stream())
                .findFirst()
                .map(entity -> {
                    Vector3dc feet = beside(entity, entity.kind() instanceof Entity.Npc ? 2 : 0);
                    WorldPoint ahead = next.orElse(entity).place();
                    return new Opening(
                            feet, StrictMath.atan2(ahead.x() - feet.x(), ahead.z() - feet.z()), mission.id(), task);
                });
    }

    /** Some metres in front of it, on something that can be stood on. */
    Vector3dc beside(Entity entity, double metres) {
        Vector3d point = entity.pose()
                .footing()
                .on(land::groundAt)
                .fma(metres, entity.pose().turn().getColumn(2, new Vector3d()));
        WorldPoint place = land.shape().nearest(new WorldPoint(point.x, point.z));
        return navigation.floorNear(point).orElseGet(() -> navigation.standingAt(place));
    }

    Story story(GameState first, Opening opening) {
        Mission mission = mission(opening.mission());
        String task = taskIn(mission, opening.task());
        TickContext context = new TickContext(land, first, Set.of());
        SortedMap<String, Quest> quests = new TreeMap<>();
        takeAsDone(mission, quests);
        List<Mission.Port> way = mission.wayTo(task);
        SortedMap<String, Quest.Mark> marks = new TreeMap<>();
        way.stream().skip(1).forEach(port -> mission.node(port.task()).task().skip(context, port.name()));
        Strand strand = Strand.entering(task, way.isEmpty() ? new Mission.Port(task, "") : way.get(way.size() - 1));
        for (int index = way.size() - 1; index > 0; index--) {
            strand = within(mission, way.get(index), way.get(index - 1), strand);
        }
        quests.put(
                mission.id(),
                new Quest(
                        mission.title(),
                        Quest.Status.ACTIVE,
                        0,
                        opening.task().isEmpty() ? "it was played from its start" : "it was played from " + task,
                        strand,
                        marks,
                        null));
        return context.story(quests);
    }

    /** If a port begins a branch, the strand goes under its fork, beside the branches that would run with it. */
    private static Strand within(Mission mission, Mission.Port port, Mission.Port entrance, Strand strand) {
        Task task = mission.node(port.task()).task();
        int number = task.ports().indexOf(port.name()) + 1;
        if (!(task instanceof Flow.Fork fork) || number > fork.branches()) {
            return strand;
        }
        Stream<Strand> earlier = mission.portsOf(port.task())
                .limit(fork instanceof Flow.Sequence ? 0 : number - 1)
                .flatMap(other -> mission.after(other).map(first -> Strand.entering(first, other)).stream());
        return new Strand(
                port.task(),
                entrance,
                0,
                number,
                Stream.concat(earlier, Stream.of(strand)).toList());
    }

    private void takeAsDone(Mission mission, SortedMap<String, Quest> quests) {
        for (Mission other : missions) {
            // Long ago, so that it is not announced.
            Quest done = new Quest(
                    other.title(),
                    Quest.Status.SUCCEEDED,
                    -1000,
                    "it comes before " + mission.id(),
                    null,
                    new TreeMap<>(),
                    null);
            if (mission.wake().after().contains(other.id()) && quests.putIfAbsent(other.id(), done) == null) {
                takeAsDone(other, quests);
            }
        }
    }
}
