package dev.understory.runtime.history;

import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;

/**
 * All that is needed to play a game again, and to tell whether it went the same way.
 *
 * @param completed the first time that each task, and each mission, ended well
 * @param route where the player was at each whole second
 * @param stateHash of the last tick
 */
public record Recording(
        Opening opening, List<Held> inputs, List<Completion> completed, List<WorldPoint> route, String stateHash) {
    /** Four hours. */
    public static final int MOST_TICKS = 864_000;

    /** An input that stayed the same for some ticks. */
    public record Held(int ticks, Input input) {}

    /** {@code task} is empty for the mission itself. */
    public record Completion(String mission, String task, long tick, WorldPoint place) {
        boolean isOf(String otherMission, String otherTask) {
            return mission.equals(otherMission) && task.equals(otherTask);
        }
    }

    public Recording {
        InputException.requireRange(
                "a recording's length in ticks",
                (double) inputs.stream().mapToLong(Held::ticks).sum(),
                0,
                MOST_TICKS);
    }

    public long ticks() {
        return inputs.stream().mapToLong(Held::ticks).sum();
    }

    /** The ids of the missions that it gets on with. */
    public List<String> missions() {
        return completed.stream().map(Completion::mission).distinct().toList();
    }
}
