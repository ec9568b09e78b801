package dev.understory.runtime.mission;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Optional;

/** NPC tasks. The tasks that turn on what NPCs do. Each fails if the player is defeated. */
public sealed interface Encounter extends Task {
    /** An NPC joins the player from this near. */
    double MEETING_METRES = 5;

    /** One tick in which the player is still up. */
    Optional<Exit> proceed(Turn turn);

    @Override
    default Optional<Exit> step(Turn turn) {
        return turn.isPlayerDefeated() ? Task.failed("the player was defeated") : proceed(turn);
    }

    @Override
    default List<String> ports() {
        return List.of(DONE, FAILED);
    }

    /** Its progress is 1 once the two have met. */
    private static boolean hasMet(Turn turn, String npc) {
        if (turn.progress() == 0 && !turn.isPlayerAt(npc, MEETING_METRES)) {
            turn.aim("Meet " + Cues.nameOf(npc), List.of(npc));
            return false;
        }
        turn.setProgress(1);
        return true;
    }

    /** The NPC follows the player. */
    @About("An NPC follows the player to a place. It fails if that NPC is defeated.")
    record Escort(
            String objective,
            @Refers(Role.NPC) String npc,
            @Refers(Role.PLACE) String target,
            @Limits(least = 2, most = 500, usual = 6) double within)
            implements Encounter {
        @Override
        public Optional<Exit> proceed(Turn turn) {
            if (turn.isDefeated(npc)) {
                return Task.failed(npc + " was defeated");
            }
            if (!hasMet(turn, npc)) {
                return Optional.empty();
            }
            turn.order(new Cues.Order(npc, Cues.Duty.FOLLOW, ""));
            turn.aim(Errand.worded(objective, "Take " + Cues.nameOf(npc) + " to", target), List.of(target));
            return Task.doneIf(turn.isNpcAt(npc, target, within), npc + " reached " + target);
        }

        @Override
        public List<String> destinations() {
            return List.of(npc, target);
        }
    }

    /** The player follows the NPC, and must keep within {@code leash} metres. */
    @About("An NPC leads the way to a place. It fails if the player falls far behind.")
    record Follow(
            String objective,
            @Refers(Role.NPC) String npc,
            @Refers(Role.PLACE) String target,
            @Limits(least = 15, most = 500, usual = 40) double leash)
            implements Encounter {
        @Override
        public Optional<Exit> proceed(Turn turn) {
            if (turn.isDefeated(npc)) {
                return Task.failed(npc + " was defeated");
            }
            if (!hasMet(turn, npc)) {
                return Optional.empty();
            }
            if (!turn.isPlayerAt(npc, leash)) {
                return Task.failed("the player was more than " + InputException.plain(leash) + " m from " + npc);
            }
            turn.order(new Cues.Order(npc, Cues.Duty.LEAD, target));
            turn.aim(Errand.worded(objective, "Follow", npc), List.of(npc));
            return Task.doneIf(
                    turn.isNpcAt(npc, target, 4) && turn.isPlayerAt(npc, 8), npc + " led the player to " + target);
        }

        @Override
        public List<String> destinations() {
            return List.of(npc, target);
        }
    }

    /** They are hostile while it lasts. */
    @About("The player strikes down some NPCs.")
    record Defeat(String objective, @Refers(Role.NPC) List<String> enemies) implements Encounter {
        @Override
        public Optional<Exit> proceed(Turn turn) {
            List<String> left =
                    enemies.stream().filter(enemy -> !turn.isDefeated(enemy)).toList();
            left.forEach(enemy -> turn.order(new Cues.Order(enemy, Cues.Duty.FIGHT, "")));
            turn.aim(
                    (objective.isEmpty() ? "Defeat" : objective) + " (" + (enemies.size() - left.size()) + "/"
                            + enemies.size() + ")",
                    left);
            return Task.doneIf(left.isEmpty(), "all were defeated");
        }

        @Override
        public List<String> destinations() {
            return enemies;
        }
    }

    /** With 0 {@code seconds} it is never done, which suits one branch of a race. */
    @About("Fails once a hostile NPC gives chase. Race it against what must be done in secret.")
    record StayUnseen(
            String objective,
            @Limits(least = 0, most = 3600, usual = 0) double seconds) implements Encounter {
        @Override
        public Optional<Exit> proceed(Turn turn) {
            turn.aim(objective.isEmpty() ? "Stay unseen" : objective, List.of());
            return turn.pursuer()
                    .flatMap(npc -> Task.failed(npc + " saw the player"))
                    .or(() -> Task.doneIf(seconds > 0 && turn.seconds() >= seconds, "nobody saw the player"));
        }

        @Override
        public boolean waits() {
            return true;
        }
    }
}
