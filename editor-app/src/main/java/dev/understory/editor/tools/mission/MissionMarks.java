package dev.understory.editor.tools.mission;

import dev.understory.editor.tools.EntityMarks;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.mission.Encounter;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A mission in the view: its targets with their volumes and routes, and an arc for each link from one place to the next. */
record MissionMarks(ToolContext context, Mission mission) {
    private static final int PLAIN = 0xE090FF;
    private static final int WAKING = 0x8BE08B;
    private static final int ARC_STEPS = 24;

    /** A radius that can be dragged by its handle, which lies east of its centre. An empty {@code task} is the mission's waking. */
    record Reach(String task, Entity centre, double metres) {
        WorldPoint handle() {
            return centre.place().moved(metres, 0);
        }
    }

    List<Entity> entities() {
        return mission.references().stream().flatMap(id -> find(id).stream()).toList();
    }

    private Optional<Entity> find(String id) {
        return context.placings().entities().find(id);
    }

    List<Reach> reaches() {
        List<Reach> reaches = new ArrayList<>();
        find(mission.wake().at())
                .ifPresent(entity ->
                        reaches.add(new Reach("", entity, mission.wake().withinMetres())));
        mission.tasks().forEach((id, node) -> {
            if (node.task() instanceof Errand.GoTo goTo) {
                find(goTo.target()).ifPresent(entity -> reaches.add(new Reach(id, entity, goTo.within())));
            } else if (node.task() instanceof Encounter.Escort escort) {
                find(escort.target()).ifPresent(entity -> reaches.add(new Reach(id, entity, escort.within())));
            }
        });
        reaches.removeIf(reach -> reach.centre.has(Entity.Trigger.class));
        return reaches;
    }

    private int colourOf(String task) {
        return context.plotting().tasks().contains(task) ? EntityMarks.SELECTED : task.isEmpty() ? WAKING : PLAIN;
    }

    List<Overlay> all() {
        EntityMarks marks = new EntityMarks(context);
        Set<String> chosen = context.plotting().tasks().stream()
                .filter(mission::has)
                .map(id -> mission.node(id).task())
                .flatMap(task -> TaskType.of(task).references(task))
                .collect(Collectors.toSet());
        List<Overlay> lines = new ArrayList<>();
        for (Entity entity : entities()) {
            int colour = chosen.contains(entity.id()) ? EntityMarks.SELECTED : PLAIN;
            marks.reach(entity).forEach(lines::add);
            lines.add(marks.outline(entity, colour, 1.3));
            lines.add(context.handles(List.of(entity.place()), colour, 11));
        }
        for (Reach reach : reaches()) {
            lines.add(context.ring(reach.centre.place(), reach.metres, colourOf(reach.task), 1.5));
            lines.add(context.handles(List.of(reach.handle()), colourOf(reach.task), 7));
        }
        Map<String, String> ends = new HashMap<>(Map.of("", mission.wake().at()));
        mission.entrances().forEach((task, entrance) -> {
            String from = ends.getOrDefault(entrance.task(), "");
            for (String to : mission.node(task).task().destinations()) {
                find(from)
                        .ifPresent(start -> find(to).ifPresent(end -> arrow(start.place(), end.place(), colourOf(task))
                                .forEach(lines::add)));
                from = to;
            }
            ends.put(task, from);
        });
        return lines;
    }

    private Stream<Overlay> arrow(WorldPoint from, WorldPoint to, int colour) {
        double metres = from.distance(to);
        if (metres < 1) {
            return Stream.empty();
        }
        Vector3d start = new Vector3d(from.x(), context.ground().heightAt(from.x(), from.z()) + 2, from.z());
        Vector3d end = new Vector3d(to.x(), context.ground().heightAt(to.x(), to.z()) + 2, to.z());
        DoubleFunction<Vector3d> along =
                share -> start.lerp(end, share, new Vector3d()).add(0, 0.5 * metres * share * (1 - share), 0);
        double head = Math.min(
                0.15,
                0.03 * along.apply(0.6).distance(context.placings().camera().position()) / metres);
        Vector3d aside = new Vector3d(end.z - start.z, 0, start.x - end.x).mul(0.4 * head);
        return Stream.of(
                context.wire(
                        IntStream.rangeClosed(0, ARC_STEPS)
                                .<Vector3dc>mapToObj(step -> along.apply((double) step / ARC_STEPS))
                                .toList(),
                        colour,
                        2),
                context.wire(
                        List.of(
                                along.apply(0.6 - head).add(aside),
                                along.apply(0.6),
                                along.apply(0.6 - head).sub(aside)),
                        colour,
                        2));
    }
}
