package desert;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.mission.Refers;
import dev.understory.runtime.mission.Role;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.mission.Turn;
import java.util.List;
import java.util.Optional;

/** A task. Its progress is the number of gates that have been passed. */
@About("The player passes some gates in turn, against the clock.")
record TimedRace(
        @Refers(Role.PLACE) List<String> gates,
        @Limits(least = 1, most = 3600, usual = 60) double seconds,
        @Limits(least = 0.5, most = 50, usual = 3) double within)
        implements Task {
    @Override
    public Optional<Exit> step(Turn turn) {
        if (turn.progress() < gates.size() && turn.isPlayerAt(gates.get(turn.progress()), within)) {
            turn.setProgress(turn.progress() + 1);
        }
        if (turn.progress() >= gates.size()) {
            return Task.done("the player passed the last gate");
        }
        long left = (long) Math.ceil(seconds - turn.seconds());
        turn.aim("Gate " + (turn.progress() + 1) + " (" + left + " s)", List.of(gates.get(turn.progress())));
        return left > 0 ? Optional.empty() : Task.failed("the time was up");
    }

    @Override
    public List<String> ports() {
        return List.of(DONE, FAILED);
    }

    @Override
    public List<String> destinations() {
        return gates;
    }
}
