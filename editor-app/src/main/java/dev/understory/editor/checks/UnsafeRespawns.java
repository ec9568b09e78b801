package dev.understory.editor.checks;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.world.Entity;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;

/** Respawn points at which the player would fall, drown or be stuck again at once. */
final class UnsafeRespawns implements Check {
    @Override
    public List<Problem> run(Subject subject) {
        return subject.design()
                .entities()
                .all()
                .filter(entity -> entity.has(Entity.Respawn.class))
                .sorted(Comparator.comparing(Entity::id))
                .flatMap(entity -> check(subject.game().get(), entity).stream())
                .toList();
    }

    private static Optional<Problem> check(Game game, Entity respawn) {
        game.arrangeAsPlaced();
        StandingPlaces whereabouts = new StandingPlaces(game);
        return whereabouts
                .troubleOf(respawn)
                .or(() -> dangerAt(game, whereabouts.footOf(respawn)))
                .map(trouble -> {
                    String message = "the respawn point " + respawn.id() + " at " + Replay.worded(respawn.place()) + " "
                            + trouble;
                    return whereabouts.offeringToMove(Problem.warning("respawn", message, respawn.place()), respawn);
                });
    }

    private static Optional<String> dangerAt(Game game, Vector3dc feet) {
        if (game.land().chunkAt(feet.x(), feet.z()).floorAt(feet.x(), feet.z(), feet.y() + 0.5)
                == Double.NEGATIVE_INFINITY) {
            return Optional.of("is over a hole");
        }
        return game.land().isPit(feet) ? Optional.of("is in a pit with no way out") : Optional.empty();
    }
}
