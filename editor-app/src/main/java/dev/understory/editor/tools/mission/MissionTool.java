package dev.understory.editor.tools.mission;

import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.EntityMarks;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Moves;
import dev.understory.editor.tools.Placings;
import dev.understory.editor.tools.Plotting;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.RequestDrag;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Picks the targets of tasks, and drags a mission's entities, radii and routes. */
public final class MissionTool implements Tool {
    /** A handle is hit within this angle, in radians. */
    private static final double GRIP = 0.025;

    private record Handle(WorldPoint place, Runnable select, Function<WorldPoint, Request> move) {}

    @Override
    public Info info() {
        return new Info(
                Mode.MISSION,
                "Targets",
                "mdi2f-flag-outline",
                "Double-click the graph to add a task, and drag from a port to link it. In the view, drag targets, rings and routes.",
                Set.of(),
                List.of());
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        Mission mission = context.plotting()
                .mission()
                .orElseThrow(() -> new InputException("make a mission first, with the + button above the graph"));
        Optional<Plotting.Pick> pick = context.plotting().pick();
        if (pick.isPresent()) {
            picked(context, pointer, pick.get()).ifPresent(entity -> {
                context.session()
                        .issue(MissionRequests.aim(
                                mission.id(), pick.get().task(), pick.get().setting(), entity));
                context.findings().pickedTarget();
            });
            return Optional.empty();
        }
        return handleUnder(context, pointer, mission).map(handle -> {
            handle.select.run();
            return RequestDrag.overGround(context.session(), pointer, place -> handle.move.apply(place.rounded()));
        });
    }

    private static Optional<Entity> picked(ToolContext context, Pointer pointer, Plotting.Pick pick) {
        Placings placings = context.placings();
        return placings.pick(pointer.ray(), pointer.ground(), pick.role()::suits)
                .map(Placings.Hit::entity)
                .or(() -> placings.near(Placings.REACH_METRES)
                        .filter(entity -> pick.role().suits(entity)
                                && !(entity.kind() instanceof Entity.Prop)
                                && angleTo(pointer, entity.place()) < GRIP)
                        .findFirst())
                .or(() -> pointer.place()
                        .map(place -> EntityJson.fresh(
                                EntityEdits.freshId(placings.entities()::isTaken, pick.asset(), place),
                                pick.asset(),
                                place.rounded())));
    }

    private static double angleTo(Pointer pointer, WorldPoint place) {
        return new Vector3d(place.x(), pointer.ground().heightAt(place.x(), place.z()), place.z())
                .sub(pointer.ray().origin())
                .angle(pointer.ray().direction());
    }

    private static Optional<Handle> handleUnder(ToolContext context, Pointer pointer, Mission mission) {
        MissionMarks marks = new MissionMarks(context, mission);
        List<Entity> own = marks.entities();
        Stream<Handle> all = Stream.of(
                        own.stream().map(entity -> body(context, mission, entity)),
                        own.stream().flatMap(MissionTool::route),
                        marks.reaches().stream().map(reach -> rim(context, mission, reach)))
                .flatMap(Function.identity());
        return all.filter(handle -> angleTo(pointer, handle.place) < GRIP)
                .min(Comparator.comparingDouble(handle -> angleTo(pointer, handle.place)))
                .or(() -> context.placings()
                        .pick(pointer.ray(), pointer.ground(), own::contains)
                        .map(hit -> body(context, mission, hit.entity())));
    }

    private static Handle body(ToolContext context, Mission mission, Entity entity) {
        List<String> users = mission.tasks().keySet().stream()
                .filter(id -> TaskType.of(mission.node(id).task())
                        .references(mission.node(id).task())
                        .anyMatch(entity.id()::equals))
                .limit(1)
                .toList();
        return new Handle(
                entity.place(),
                () -> context.findings().selectedTasks(users),
                place -> EntityRequests.put(
                        "Move",
                        new Moves(List.of(entity))
                                .by(new Vector3d(
                                        place.x() - entity.place().x(),
                                        0,
                                        place.z() - entity.place().z()))));
    }

    private static Stream<Handle> route(Entity entity) {
        if (!(entity.kind() instanceof Entity.Npc npc)) {
            return Stream.empty();
        }
        return IntStream.range(0, npc.route().size())
                .mapToObj(index -> new Handle(npc.route().get(index), () -> {}, place -> {
                    List<WorldPoint> route = new ArrayList<>(npc.route());
                    route.set(index, place);
                    return EntityRequests.put("Route", List.of(entity.with(npc.withRoute(List.copyOf(route)))));
                }));
    }

    private static Handle rim(ToolContext context, Mission mission, MissionMarks.Reach reach) {
        return new Handle(
                reach.handle(),
                () -> context.findings().selectedTasks(reach.task().isEmpty() ? List.of() : List.of(reach.task())),
                place -> {
                    double metres = Math.rint(10 * place.distance(reach.centre().place())) / 10;
                    return reach.task().isEmpty()
                            ? MissionRequests.change(
                                    mission.id(),
                                    "Set where " + mission.id() + " wakes",
                                    old -> old.with(new Mission.Wake(
                                            old.wake().at(), metres, old.wake().after())))
                            : MissionRequests.set(mission.id(), reach.task(), "within", metres);
                });
    }

    @Override
    public List<Overlay> marks(ToolContext context) {
        return Stream.concat(
                        new EntityMarks(context).all().stream(),
                        context.plotting().mission().stream()
                                .flatMap(mission -> new MissionMarks(context, mission).all().stream()))
                .toList();
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        Optional<Plotting.Pick> pick = context.plotting().pick();
        if (pick.isPresent()) {
            return picked(context, pointer, pick.get()).stream()
                    .flatMap(entity -> Stream.of(
                            new EntityMarks(context).outline(entity, 0x8BE08B, 1.5),
                            context.handles(List.of(entity.place()), 0x8BE08B, 11)))
                    .toList();
        }
        return context
                .plotting()
                .mission()
                .flatMap(mission -> handleUnder(context, pointer, mission))
                .map(handle -> context.handles(List.of(handle.place), 0xFFFFFF, 13))
                .stream()
                .toList();
    }
}
