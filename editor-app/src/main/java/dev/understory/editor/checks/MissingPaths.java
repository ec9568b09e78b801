package dev.understory.editor.checks;

import dev.understory.procedural.way.Way;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Scenery;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Objectives that cannot be walked to from the one before, with the doors as the tasks on the way have left them. */
final class MissingPaths implements Check {
    private static final String DEEP_WATER = "deep water";

    private record Stop(String name, Vector3dc point) {}

    @Override
    public List<Problem> run(Subject subject) {
        List<Problem> problems = new ArrayList<>();
        subject.missions()
                .filter(mission -> mission.references().stream()
                        .anyMatch(id -> subject.design().entities().find(id).isPresent()))
                .forEach(mission -> {
                    Map<String, Stop> ends = new HashMap<>();
                    mission.entrances().forEach((task, entrance) -> {
                        Game game = subject.game().get();
                        Stop from = Objects.requireNonNullElseGet(
                                ends.get(entrance.task()),
                                () -> new Stop(
                                        "the start",
                                        game.openingOf(mission.id(), "").feet()));
                        game.arrange(sceneryAt(subject, mission, task));
                        for (Entity entity : mission.node(task).task().destinations().stream()
                                .flatMap(id -> subject.design().entities().find(id).stream())
                                .toList()) {
                            from = walk(
                                    new StandingPlaces(game),
                                    from,
                                    entity,
                                    mission.node(task).task(),
                                    (message, place) -> problems.add(withFix(
                                            subject,
                                            Problem.in("path", mission, task, message)
                                                    .at(place))));
                        }
                        ends.put(task, from);
                    });
                });
        return problems;
    }

    /** A road fords a river only in a world that joins its ways. */
    private static Problem withFix(Subject subject, Problem problem) {
        Set<String> kinds = subject.design().layout().ways().values().stream()
                .map(Way::noun)
                .collect(Collectors.toSet());
        boolean mayBeAFord = problem.message().contains(DEEP_WATER) && kinds.containsAll(Set.of("road", "river"));
        return mayBeAFord ? MisfitWays.offeringToJoin(subject, problem) : problem;
    }

    /** A door that another mission or another branch opens is given the benefit of the doubt. */
    private static Scenery sceneryAt(Subject subject, Mission mission, String task) {
        Scenery scenery = Scenery.UNCHANGED;
        Set<Task> later = new HashSet<>();
        mission.tasks().keySet().stream()
                .filter(other -> mission.wayTo(other).stream()
                        .anyMatch(port -> port.task().equals(task)))
                .forEach(other -> later.add(mission.node(other).task()));
        for (Effect.OpenDoor open : subject.missions()
                .flatMap(each -> each.tasksOf(Effect.OpenDoor.class))
                .filter(each -> each.degrees() != 0 && !later.contains(each))
                .toList()) {
            scenery = scenery.swinging(open.door(), open.degrees(), 0);
        }
        return scenery;
    }

    /** Returns where the player then is. One that is buried has been told of already. */
    private static Stop walk(
            StandingPlaces places, Stop from, Entity entity, Task task, BiConsumer<String, WorldPoint> report) {
        if (places.troubleOf(entity).isPresent()) {
            return from;
        }
        Optional<Vector3dc> goal = goalOf(places, entity, task, from.point);
        String named = entity.id() + " at " + Replay.worded(entity.place());
        if (goal.isEmpty()) {
            report.accept("there is nowhere to stand at " + named, entity.place());
            return from;
        }
        if (places.game().navigation().find(from.point, goal.get()).isEmpty()) {
            WorldPoint start = new WorldPoint(from.point.x(), from.point.z());
            Optional<Stop> obstacle = obstacleBetween(places.game().land(), start, entity.place());
            WorldPoint place = obstacle.map(stop -> new WorldPoint(stop.point.x(), stop.point.z()).rounded())
                    .orElse(entity.place());
            report.accept(
                    "there is no path from " + from.name + " at " + Replay.worded(start) + " to " + named
                            + obstacle.map(stop ->
                                            "; the straight way meets " + stop.name + " at " + Replay.worded(place))
                                    .orElse(""),
                    place);
        }
        return new Stop(entity.id(), goal.get());
    }

    /** At it, or for a prop beside it; failing that, at the edge of what counts as reaching it. */
    private static Optional<Vector3dc> goalOf(StandingPlaces places, Entity entity, Task task, Vector3dc from) {
        Vector3d foot = places.footOf(entity);
        double farthest = entity.get(Entity.Trigger.class)
                .map(trigger -> 0.4
                        * Math.min(
                                trigger.sizeMetres().x(), trigger.sizeMetres().z()))
                .orElse(task instanceof Errand.GoTo goTo ? 0.8 * goTo.within() : 1.0);
        double bearing = Math.atan2(from.x() - foot.x, from.z() - foot.z);
        return DoubleStream.of(Math.min(3, places.girthOf(entity)), farthest)
                .boxed()
                .flatMap(radius -> IntStream.range(0, radius == 0 ? 1 : 8)
                        .mapToObj(way -> new Vector3d(0, 0, radius)
                                .rotateY(bearing + way * Math.PI / 4)
                                .add(foot)))
                .flatMap(point -> places.freeFloorNear(point).stream())
                .findFirst();
    }

    /** The worst that the ground itself puts in the way. */
    private static Optional<Stop> obstacleBetween(Land land, WorldPoint from, WorldPoint to) {
        Stop worst = null;
        double worstExcess = 1;
        for (int metres = 0; metres < from.distance(to); metres++) {
            WorldPoint place = from.towards(to, metres / from.distance(to));
            Chunk chunk = land.chunkAt(place.x(), place.z());
            Vector3d point = new Vector3d(place.x(), chunk.groundAt(place.x(), place.z()), place.z());
            double slope = chunk.slopeAt(place.x(), place.z()).length();
            double depth = chunk.waterLevelAt(place.x(), place.z()) - point.y;
            if (Math.max(slope, depth) > worstExcess) {
                worstExcess = Math.max(slope, depth);
                worst = new Stop(
                        slope > depth ? "a slope of " + Math.round(Math.toDegrees(Math.atan(slope))) + "°" : DEEP_WATER,
                        point);
            }
        }
        return Optional.ofNullable(worst);
    }
}
