package dev.understory.editor.tools;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Person;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.nav.Waypoint;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Entity;
import dev.understory.viewport.gizmo.Wire;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The lines that explain a moment of a game: where everyone has been, where NPCs are going, and what they can see. */
record GameOverlay(Take take, double outputScale) {
    private static final int TRAIL_TICKS = 20 * Game.TICKS_PER_SECOND;
    private static final int TRAIL_STEP_TICKS = 12;
    private static final int MOST_PEOPLE = 24;

    List<Overlay> all() {
        GameState state = take.state();
        List<GameState> past = LongStream.iterate(
                        Math.max(take.firstTick(), state.tick() - TRAIL_TICKS),
                        tick -> tick < state.tick(),
                        tick -> tick + TRAIL_STEP_TICKS)
                .mapToObj(take::stateAt)
                .collect(Collectors.toCollection(ArrayList::new));
        past.add(state);
        List<Overlay> lines = new ArrayList<>(
                List.of(wire(past.stream().map(each -> each.player().position()), 0x7CC4FF, 2.5)));
        state.people().stream()
                .sorted(Comparator.comparingDouble(person ->
                        person.body().position().distance(state.player().position())))
                .limit(MOST_PEOPLE)
                .forEach(person -> {
                    lines.add(wire(
                            past.stream()
                                    .flatMap(each -> each.person(person.id()).stream())
                                    .map(then -> then.body().position()),
                            0xD8D8D8,
                            1.2));
                    lines.add(wire(
                            Stream.concat(
                                    Stream.of(person.body().position()),
                                    person.path().stream().map(Waypoint::position)),
                            0x8BE08B,
                            1.8));
                    cone(state, person).ifPresent(lines::add);
                });
        return lines;
    }

    private Overlay wire(Stream<Vector3dc> feet, int colour, double width) {
        List<Vector3dc> points = new ArrayList<>();
        // A line has no direction between two points that are the same.
        feet.map(foot -> foot.add(0, 0.15, 0, new Vector3d()))
                .filter(point -> points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0.05)
                .forEach(points::add);
        return new Wire(points, colour, width * outputScale);
    }

    /** As far as it could see the player, in this light and this grass. */
    private Optional<Overlay> cone(GameState state, Person person) {
        Entity.Kind kind = take.game()
                .land()
                .entities()
                .find(person.id())
                .map(Entity::kind)
                .orElse(null);
        if (!(kind instanceof Entity.Npc npc)
                || person.mood() == Person.Mood.DEFEATED
                || !(npc.isHostile() || person.isAlarmed())) {
            return Optional.empty();
        }
        double range = take.game().sightIn(state).rangeMetres(npc.sightMetres(), state.player());
        int colour = person.mood() == Person.Mood.CHASING ? 0xFF4030 : person.isAlarmed() ? 0xFFB020 : 0xFFE9A8;
        return Optional.of(EntityMarks.draped(
                EntityMarks.cone(person.body().place(), person.body().yaw(), range), colour, 1.5 * outputScale));
    }
}
