package dev.understory.runtime.history;

import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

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

    /** With other ids for missions, and for the tasks of each. */
    public Recording renaming(UnaryOperator<String> mission, BinaryOperator<String> task) {
        Opening renamed = new Opening(
                opening.feet(),
                opening.yaw(),
                mission.apply(opening.mission()),
                task.apply(opening.mission(), opening.task()));
        List<Completion> completions = completed.stream()
                .map(each -> new Completion(
                        mission.apply(each.mission), task.apply(each.mission, each.task), each.tick, each.place))
                .toList();
        return new Recording(renamed, inputs, completions, route, stateHash);
    }

    /** The ids of the missions that it gets on with. */
    public List<String> missions() {
        return completed.stream().map(Completion::mission).distinct().toList();
    }
}
