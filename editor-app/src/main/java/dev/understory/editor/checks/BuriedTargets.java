package dev.understory.editor.checks;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Things that the player must reach, and that lie under water, under the ground or inside a rock. */
final class BuriedTargets implements Check {
    @Override
    public List<Problem> run(Subject subject) {
        List<Problem> problems = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        subject.missions()
                .forEach(mission -> mission.tasks()
                        .forEach((task, node) -> node.task().destinations().stream()
                                .filter(seen::add)
                                .flatMap(id -> subject.design().entities().find(id).stream())
                                .forEach(entity -> check(subject.game().get(), mission, task, entity)
                                        .ifPresent(problems::add))));
        return problems;
    }

    private static Optional<Problem> check(Game game, Mission mission, String task, Entity entity) {
        game.arrangeAsPlaced();
        StandingPlaces whereabouts = new StandingPlaces(game);
        return whereabouts.troubleOf(entity).map(trouble -> {
            Problem problem = Problem.in(
                            "buried",
                            mission,
                            task,
                            entity.id() + " at " + Replay.worded(entity.place()) + " " + trouble)
                    .at(entity.place());
            return whereabouts.offeringToMove(problem, entity);
        });
    }
}
