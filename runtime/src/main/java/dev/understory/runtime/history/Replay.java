package dev.understory.runtime.history;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.world.WorldPoint;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Plays a recording's inputs in the world as it is now. */
public final class Replay {
    /** A task may end this much later than it did. */
    private static final int GRACE_TICKS = 10 * Game.TICKS_PER_SECOND;

    /** Farther than this from where it was, the player has left the recorded route. */
    private static final double ASTRAY_METRES = 2;

    /** The first thing that no longer completes, with the tick and the place at which the game went wrong. */
    public record Failure(String mission, String task, long tick, WorldPoint place, String message) {}

    private final Recording recording;
    private final Take take;
    private final Iterator<Input> inputs;
    private final long ticks;

    public Replay(Game game, Recording recording) {
        this.recording = recording;
        game.land()
                .shape()
                .require(new WorldPoint(
                        recording.opening().feet().x(),
                        recording.opening().feet().z()));
        take = new Take(game, recording.opening());
        inputs = recording.inputs().stream()
                .flatMap(held -> Collections.nCopies(held.ticks(), held.input()).stream())
                .iterator();
        ticks = recording.ticks();
    }

    public Take take() {
        return take;
    }

    public double share() {
        return Math.min(1, take.lastTick() / (ticks + 1.0));
    }

    /** Plays a tick, and says whether more are due. */
    public boolean step() {
        if (inputs.hasNext()) {
            take.step(inputs.next());
        } else if (missed().isPresent() && take.lastTick() < ticks + GRACE_TICKS) {
            take.step(Input.NONE);
        } else {
            return false;
        }
        return true;
    }

    /** Throws {@link CancellationException} if its thread is interrupted. */
    public Replay toEnd() {
        while (step()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        }
        return this;
    }

    private Optional<Recording.Completion> missed() {
        return recording.completed().stream()
                .filter(completion -> !take.hasCompleted(completion.mission(), completion.task()))
                .findFirst();
    }

    /** Once it has ended: whether every bit of the game came out as recorded. */
    public boolean isExact() {
        return take.lastTick() == ticks && take.recording().stateHash().equals(recording.stateHash());
    }

    /** Once it has ended. Of tasks that ended in one tick, it names the one that the mission is stuck at. */
    public Optional<Failure> failure() {
        return missed().map(first -> {
            Recording.Completion missed = recording.completed().stream()
                    .filter(each -> each.tick() == first.tick()
                            && !take.hasCompleted(each.mission(), each.task())
                            && trackOf(each).isPresent()
                            && !each.task().isEmpty())
                    .max(Comparator.comparingLong(
                            each -> trackOf(each).orElseThrow().changes().get(0).tick()))
                    .orElse(first);
            return describe(missed);
        });
    }

    private Optional<Track> trackOf(Recording.Completion completion) {
        return take.tracks().stream()
                .filter(track -> track.subject()
                        .equals(new Track.Subject(Track.Kind.MISSION, completion.mission(), completion.task())))
                .findFirst();
    }

    private Failure describe(Recording.Completion missed) {
        List<WorldPoint> route = take.recording().route();
        int seconds = (int)
                Math.min(Math.min(route.size(), recording.route().size()), missed.tick() / Game.TICKS_PER_SECOND + 1);
        OptionalInt astray = IntStream.range(0, seconds)
                .filter(second -> route.get(second).distance(recording.route().get(second)) > ASTRAY_METRES)
                .findFirst();
        long tick = astray.isPresent()
                ? (long) astray.getAsInt() * Game.TICKS_PER_SECOND
                : Math.min(missed.tick(), take.lastTick());
        WorldPoint place = route.get((int) (tick / Game.TICKS_PER_SECOND));
        String now = trackOf(missed)
                .flatMap(track -> track.at(take.lastTick()))
                .map(change -> change.value().equals("active")
                        ? "is still active at the end"
                        : "is " + change.value() + " at tick " + change.tick() + ", since " + change.reason())
                .orElse("is never reached");
        String subject = (missed.task().isEmpty() ? "" : "the task '" + missed.task() + "' of ") + "the mission '"
                + missed.mission() + "'";
        String message = subject + " no longer completes. It did at tick " + missed.tick() + ", at "
                + worded(missed.place()) + "; now it " + now + "."
                + (astray.isPresent()
                        ? " The player leaves the recorded route by tick " + tick + ", at " + worded(place) + "."
                        : " The player keeps to the recorded route.");
        return new Failure(missed.mission(), missed.task(), tick, place, message);
    }

    /** As "(4070, 6300)". */
    public static String worded(WorldPoint place) {
        return "(" + Math.round(place.x()) + ", " + Math.round(place.z()) + ")";
    }
}
