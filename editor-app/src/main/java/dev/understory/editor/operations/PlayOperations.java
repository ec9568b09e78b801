package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.audio.AudioCapture;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.AnimationTrack;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.history.Track;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.nav.Waypoint;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The operations that find paths and play the game. */
sealed interface PlayOperations extends Operation {
    record FoundPath(boolean found, List<List<Double>> points, List<String> gaits, double length) {}

    record Row(String kind, String id, String task, List<Track.Change> changes) {}

    record Rows(long firstTick, long lastTick, List<Row> tracks, List<AnimationTrack> animation) {}

    /** {@code exact} if it ended in the very state that was recorded. */
    record Replayed(
            long tick,
            String stateHash,
            boolean exact,
            @Nullable String failure) {}

    record Buttons(
            boolean run,
            boolean crouch,
            boolean jump,
            boolean attack,
            boolean use,
            boolean rescue,
            boolean call,
            @Named("choose_1") boolean first,
            @Named("choose_2") boolean second,
            @Named("choose_3") boolean third,
            @Named("choose_4") boolean fourth) {}

    @Named("path")
    @About("Finds the way that an NPC would walk.")
    @Replies("`found`, `points` as `[x, y, z]`, `gaits`, `length`")
    record FindPath(
            WorldPoint from,
            WorldPoint to,

            @About("For an upper floor.")
            @MayBeNull
            @Limits(least = -WorldShape.HIGHEST_METRES, most = WorldShape.HIGHEST_METRES)
            @Nullable
            Double fromHeight,

            @About("For an upper floor.")
            @MayBeNull
            @Limits(least = -WorldShape.HIGHEST_METRES, most = WorldShape.HIGHEST_METRES)
            @Nullable
            Double toHeight)
            implements PlayOperations {
        @Override
        public Record run(OperationContext context) {
            Game game = ScriptGame.of(context).current();
            List<Waypoint> path = game.navigation()
                    .find(ScriptGame.standing(game, from, fromHeight), ScriptGame.standing(game, to, toHeight))
                    .orElse(List.of());
            return new FoundPath(
                    !path.isEmpty(),
                    path.stream()
                            .map(point -> Operations.numbers(point.position()))
                            .toList(),
                    path.stream().map(point -> Names.of(point.gait())).toList(),
                    Navigation.lengthOf(path));
        }
    }

    @About("Starts a game at a point, or at a mission or one of its tasks.")
    @Replies(
            "`tick`, `lastTick`, `player` (the feet), `stateHash`, `stance`, `health`, `respawns`, `inside` (triggers), `npcs`, `missions`, `variables`, `objectives`, `prompt`, `speech`; `behaviours`, the states of plug-ins' components, if any has woken; `horse` and `wildlife`, if there are any")
    record Play(
            @Nullable WorldPoint at,

            @About("For an upper floor.")
            @MayBeNull
            @Limits(least = -WorldShape.HIGHEST_METRES, most = WorldShape.HIGHEST_METRES)
            @Nullable
            Double atHeight,

            @Usual("") String mission,
            @Usual("") String task)
            implements PlayOperations {
        @Override
        public Record run(OperationContext context) {
            ScriptGame game = ScriptGame.of(context);
            Game current = game.current();
            current.arrangeAsPlaced();
            String first = mission.isEmpty() ? "" : task;
            Opening opening = mission.isEmpty() || at != null
                    ? new Opening(
                            ScriptGame.standing(current, Operations.required(at, "at"), atHeight), 0, mission, first)
                    : current.openingOf(mission, first);
            game.play(new Take(current, opening));
            return TickReply.of(game.playing());
        }
    }

    @About("Plays some ticks, of which a second has 60, with some buttons held.")
    @Replies("As `play`")
    record Step(
            @Limits(least = 0, most = 216_000, usual = 1) double ticks,
            @About("A direction.") @Usual("[0, 0]") WorldPoint move,

            @About("A WAV file to write what these ticks sound like to.") @Nullable
            Path audio,

            Buttons buttons)
            implements PlayOperations {
        @Override
        public Record run(OperationContext context) {
            if (ticks != Math.rint(ticks)) {
                throw new InputException("'ticks' must be a whole number");
            }
            Fields fields = Operations.fieldsOf(this);
            double length = Math.max(1, StrictMath.hypot(move.x(), move.z()));
            Input input = new Input(
                    move.x() / length,
                    move.z() / length,
                    Arrays.stream(Input.Button.values())
                            .filter(button -> fields.flag(Names.of(button), false))
                            .collect(Collectors.toUnmodifiableSet()));
            ScriptGame game = ScriptGame.of(context);
            Take take = game.playing();
            game.current();
            if (audio != null) {
                AudioCapture.record(take, input, (int) ticks, audio, fault -> {
                    throw new InputException(fault);
                });
                return TickReply.of(take);
            }
            for (int tick = 0; tick < ticks; tick++) {
                take.step(input);
            }
            return TickReply.of(take);
        }
    }

    @About("Goes to a tick of the game. A step then goes on from there.")
    @Replies("As `play`")
    record Scrub(long tick) implements PlayOperations {
        @Override
        public Record run(OperationContext context) {
            Take take = ScriptGame.of(context).playing();
            take.scrub(tick);
            return TickReply.of(take);
        }
    }

    @About("Lists what has changed in the game, and when.")
    @Replies(
            "`firstTick`, `lastTick`; `tracks`, each with `kind`, `id`, `task` and `changes`; `animation`, each with `id`, `feet` and `keys`")
    record Timeline() implements PlayOperations {
        @Override
        public Record run(OperationContext context) {
            Take take = ScriptGame.of(context).playing();
            return new Rows(
                    take.firstTick(),
                    take.lastTick(),
                    take.tracks().stream()
                            .map(track -> new Row(
                                    Names.of(track.subject().kind()),
                                    track.subject().id(),
                                    track.subject().task(),
                                    track.changes()))
                            .toList(),
                    take.animation());
        }
    }

    @Named("recording")
    @About("Writes the game to a file, or keeps it as a test.")
    record KeepRecording(
            @Nullable Path file,
            @About("An id to keep it under.") @Nullable String test,

            @About("A recording as its file has it, in place of the game.") @Nullable
            JsonNode definition,

            @About("Removes it instead.") boolean remove)
            implements PlayOperations {
        @Override
        public Record run(OperationContext context) {
            if (file != null) {
                RecordingJson.write(file, recording(context));
                return DONE;
            }
            String id = Operations.required(test, "test");
            if (!remove && definition == null) {
                // So that a macro holds the recording, since it will not hold the game.
                context.run(Operations.line("recording")
                        .put("test", id)
                        .set("definition", RecordingJson.of(recording(context))));
                return DONE;
            }
            return Operations.execute(context, new MissionEdits.Keep(id, remove ? null : recording(context)));
        }

        private Recording recording(OperationContext context) {
            return definition == null
                    ? ScriptGame.of(context).playing().recording()
                    : RecordingJson.read(Operations.fieldsOf(this).object("definition"));
        }
    }

    @Named("replay")
    @About("Plays a recording, which becomes the game that is being played.")
    @Replies("`tick`, `stateHash`, `exact`, `failure`")
    record PlayAgain(
            @Nullable Path file,
            @About("The id of a kept one.") @Nullable String test) implements PlayOperations {
        @Override
        public Record run(OperationContext context) {
            ScriptGame game = ScriptGame.of(context);
            Replay replay = new Replay(
                    game.current(),
                    file == null
                            ? context.document().live().design().campaign().test(Operations.required(test, "test"))
                            : RecordingJson.read(file));
            Take take = replay.toEnd().take();
            game.play(take);
            return new Replayed(
                    take.lastTick(),
                    take.state().hash(),
                    replay.isExact(),
                    replay.failure().map(Replay.Failure::message).orElse(null));
        }
    }

    @About("Ends the game.")
    record Stop() implements PlayOperations {
        @Override
        public Record run(OperationContext context) {
            ScriptGame game = ScriptGame.of(context);
            game.playing();
            game.play(null);
            return DONE;
        }
    }
}
