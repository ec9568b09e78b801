package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.MissionEdits;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.history.Track;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.nav.Waypoint;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the script lines that find paths and play the game, and holds that game between them. */
final class PlayLines {
    /** An hour. */
    private static final int MOST_TICKS = 216_000;

    record Route(boolean found, List<List<Double>> points, List<String> gaits, double length) {}

    record Row(String kind, String id, String task, List<Track.Change> changes) {}

    record Timeline(long firstTick, long lastTick, List<Row> tracks) {}

    /** {@code exact} if it ended in the very state that was recorded. */
    record Replayed(
            long tick,
            String stateHash,
            boolean exact,
            @Nullable String failure) {}

    private @Nullable Game game;
    private @Nullable Take take;

    /** With every edit so far. */
    private Game gameIn(Document document) {
        Environment environment = document.live().design().climate().environment();
        game = Objects.requireNonNullElseGet(game, () -> new Game(document.live(), environment, List.of()));
        game.sync(environment, document.live().design().campaign().missions().values());
        if (take == null) {
            game.arrangeAsPlaced();
        } else {
            game.arrange(take.state().story().scenery());
        }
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
        String mission = line.text("mission", "");
        String task = mission.isEmpty() ? "" : line.text("task", "");
        Optional<Function<Game, Vector3d>> at =
                mission.isEmpty() || line.has("at") ? Optional.of(standing(line, "at")) : Optional.empty();
        return document -> {
            Game current = gameIn(document);
            current.arrangeAsPlaced();
            take = new Take(
                    current,
                    at.map(place -> new Opening(place.apply(current), 0, mission, task))
                            .orElseGet(() -> current.openingOf(mission, task)));
            return TickReply.of(take);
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
            Take playing = playing();
            gameIn(document);
            for (int tick = 0; tick < ticks; tick++) {
                playing.step(input);
            }
            return TickReply.of(playing);
        };
    }

    Function<Document, Record> scrub(Fields line) {
        long tick = line.whole("tick");
        return document -> {
            playing().scrub(tick);
            return TickReply.of(playing());
        };
    }

    Function<Document, Record> timeline(Fields line) {
        return document -> new Timeline(
                playing().firstTick(),
                playing().lastTick(),
                playing().tracks().stream()
                        .map(track -> new Row(
                                Names.of(track.subject().kind()),
                                track.subject().id(),
                                track.subject().task(),
                                track.changes()))
                        .toList());
    }

    Function<Document, Record> recording(Fields line) {
        Path file = line.has("file") ? line.path("file") : null;
        String test = file == null ? line.text("test") : "";
        boolean removes = line.flag("remove", false);
        return document -> {
            if (file == null) {
                document.execute(
                        new MissionEdits.Keep(test, removes ? null : playing().recording()));
            } else {
                RecordingJson.write(file, playing().recording());
            }
            return new Operations.Done();
        };
    }

    Function<Document, Record> replay(Fields line) {
        Path file = line.has("file") ? line.path("file") : null;
        String test = file == null ? line.text("test") : "";
        return document -> {
            Replay replay = new Replay(
                    gameIn(document),
                    file == null ? document.live().design().campaign().test(test) : RecordingJson.read(file));
            take = replay.toEnd().take();
            return new Replayed(
                    take.lastTick(),
                    take.state().hash(),
                    replay.isExact(),
                    replay.failure().map(Replay.Failure::message).orElse(null));
        };
    }

    Function<Document, Record> stop(Fields line) {
        return document -> {
            playing();
            take = null;
            return new Operations.Done();
        };
    }

    private Take playing() {
        if (take == null) {
            throw new InputException("no game is being played; start one with the op 'play'");
        }
        return take;
    }
}
