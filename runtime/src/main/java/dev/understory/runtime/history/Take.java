package dev.understory.runtime.history;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.game.Quest;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;

/** A play session. A game with its past. It shows one tick, and a step from an earlier one replaces all that came after. */
public final class Take {
    public static final long BUDGET_BYTES = 256L << 20;

    private final Game game;
    private final Opening opening;
    private final SnapshotBuffer snapshots;
    private final TrackRecorder tracks = new TrackRecorder();
    private final AnimationRecorder animation = new AnimationRecorder();
    private final List<Recording.Held> inputs = new ArrayList<>();
    private final List<Recording.Completion> completed = new ArrayList<>();
    private final List<WorldPoint> route = new ArrayList<>();
    private GameState state;

    public Take(Game game, Opening opening) {
        this(game, opening, BUDGET_BYTES);
    }

    public Take(Game game, Opening opening, long budgetBytes) {
        this.game = game;
        this.opening = opening;
        snapshots = new SnapshotBuffer(budgetBytes);
        state = game.start(opening);
        note();
    }

    public Game game() {
        return game;
    }

    public GameState state() {
        return state;
    }

    /** The oldest that the budget still holds. */
    public long firstTick() {
        return snapshots.firstTick();
    }

    public long lastTick() {
        return snapshots.lastTick();
    }

    public long bytes() {
        return snapshots.bytes();
    }

    public List<Track> tracks() {
        return tracks.all();
    }

    @Internal
    public List<AnimationTrack> animation() {
        return animation.all();
    }

    /** Throws {@link InputException} for a tick that it does not hold. */
    public GameState stateAt(long tick) {
        InputException.requireRange("the tick", (double) tick, (double) firstTick(), (double) lastTick());
        return snapshots.at(tick);
    }

    public GameState scrub(long tick) {
        state = stateAt(tick);
        return state;
    }

    public GameState step(Input input) {
        GameState next = game.step(state, input);
        if (state.tick() < lastTick()) {
            cut(state.tick());
        }
        state = next;
        boolean goesOn =
                !inputs.isEmpty() && inputs.get(inputs.size() - 1).input().equals(input);
        inputs.add(new Recording.Held(
                1 + (goesOn ? inputs.remove(inputs.size() - 1).ticks() : 0), input));
        note();
        return state;
    }

    private void cut(long tick) {
        for (long excess = lastTick() - tick; excess > 0; ) {
            Recording.Held last = inputs.remove(inputs.size() - 1);
            if (last.ticks() > excess) {
                inputs.add(new Recording.Held((int) (last.ticks() - excess), last.input()));
            }
            excess -= last.ticks();
        }
        snapshots.cut(tick);
        tracks.cut(tick);
        animation.cut(tick);
        completed.removeIf(completion -> completion.tick() > tick);
        route.subList((int) (tick / Game.TICKS_PER_SECOND) + 1, route.size()).clear();
    }

    private void note() {
        snapshots.add(state);
        tracks.note(state);
        animation.note(state, game.land());
        if (state.tick() % Game.TICKS_PER_SECOND == 0) {
            route.add(state.player().place().rounded());
        }
        state.story().quests().forEach((mission, quest) -> {
            quest.marks()
                    .forEach((task, mark) -> complete(
                            mission,
                            task,
                            mark.tick() == state.tick() && !mark.port().equals(Task.FAILED)));
            complete(mission, "", quest.since() == state.tick() && quest.status() == Quest.Status.SUCCEEDED);
        });
    }

    private void complete(String mission, String task, boolean isNow) {
        if (isNow && !hasCompleted(mission, task)) {
            completed.add(new Recording.Completion(
                    mission, task, state.tick(), state.player().place().rounded()));
        }
    }

    boolean hasCompleted(String mission, String task) {
        return completed.stream().anyMatch(completion -> completion.isOf(mission, task));
    }

    /** Of all of it, whichever tick shows. */
    public Recording recording() {
        return new Recording(
                opening,
                List.copyOf(inputs),
                List.copyOf(completed),
                List.copyOf(route),
                snapshots.at(lastTick()).hash());
    }
}
