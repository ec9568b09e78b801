package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.nav.Waypoint;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the script lines that find paths and play the game, and holds that game between them. */
final class PlayLines {
    /** An hour. */
    private static final int MOST_TICKS = 216_000;

    record Route(boolean found, List<List<Double>> points, List<String> gaits, double length) {}

    record Npc(String id, List<Double> position, String mood, String reason) {}

    /** {@code inside} are the triggers that hold the player. */
    record Moment(
            long tick,
            List<Double> player,
            String stateHash,
            String stance,
            int respawns,
            List<String> inside,
            List<Npc> npcs) {}

    private @Nullable Game game;
    private @Nullable GameState state;

    /** With every edit so far. */
    private Game gameIn(Document document) {
        Environment environment = document.live().design().climate().environment();
        game = Objects.requireNonNullElseGet(game, () -> new Game(document.live(), environment));
        game.sync(environment);
        return game;
    }

    /** A point's height is where a walker would stand, unless the field {@code name + "Height"} gives one. */
    private static Function<Game, Vector3d> standing(Fields line, String name) {
        WorldPoint place = line.point(name);
        double height = line.has(name + "Height")
                ? line.number(name + "Height", -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES)
                : Double.NaN;
        return game -> {
            Vector3d point = game.navigation().standingAt(game.land().shape().require(place));
            return Double.isNaN(height) ? point : point.setComponent(1, height);
        };
    }

    Function<Document, Record> path(Fields line) {
        Function<Game, Vector3d> from = standing(line, "from");
        Function<Game, Vector3d> to = standing(line, "to");
        return document -> {
            Game current = gameIn(document);
            List<Waypoint> path = current.navigation()
                    .find(from.apply(current), to.apply(current))
                    .orElse(List.of());
            return new Route(
                    !path.isEmpty(),
                    path.stream()
                            .map(point -> ClimateLines.numbers(point.position()))
                            .toList(),
                    path.stream().map(point -> Names.of(point.gait())).toList(),
                    Navigation.lengthOf(path));
        };
    }

    Function<Document, Record> play(Fields line) {
        Function<Game, Vector3d> at = standing(line, "at");
        return document -> {
            Game current = gameIn(document);
            return reached(current.start(at.apply(current), 0));
        };
    }

    Function<Document, Record> step(Fields line) {
        double ticks = line.number("ticks", 0, MOST_TICKS, 1);
        if (ticks != Math.rint(ticks)) {
            throw new InputException("'ticks' must be a whole number");
        }
        double[] move = line.has("move") ? line.numbers("move", 2, "[x, z]") : new double[2];
        double length = Math.max(1, StrictMath.hypot(move[0], move[1]));
        Input input = new Input(
                move[0] / length,
                move[1] / length,
                Arrays.stream(Input.Button.values())
                        .filter(button -> line.flag(Names.of(button), false))
                        .collect(Collectors.toUnmodifiableSet()));
        return document -> {
            GameState next = playing();
            Game current = gameIn(document);
            for (int tick = 0; tick < ticks; tick++) {
                next = current.step(next, input);
            }
            return reached(next);
        };
    }

    Function<Document, Record> stop(Fields line) {
        return document -> {
            playing();
            state = null;
            return new Operations.Done();
        };
    }

    private GameState playing() {
        if (state == null) {
            throw new InputException("no game is being played; start one with the op 'play'");
        }
        return state;
    }

    private Moment reached(GameState next) {
        state = next;
        List<Npc> npcs = next.people().stream()
                .map(person -> new Npc(
                        person.id(),
                        ClimateLines.numbers(person.body().position()),
                        Names.of(person.mood()),
                        person.reason()))
                .toList();
        return new Moment(
                next.tick(),
                ClimateLines.numbers(next.player().position()),
                next.hash(),
                Names.of(next.player().stance()),
                next.respawns(),
                next.inside(),
                npcs);
    }
}
