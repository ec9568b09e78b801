package dev.understory.editor.checks;

import dev.understory.editor.document.MissionEdits;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Refers;
import dev.understory.runtime.mission.Role;
import dev.understory.runtime.mission.Setting;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Settings that name no entity, one that is gone, or one of the wrong kind. */
final class DanglingEntities implements Check {
    private static final String NAME = "reference";

    @Override
    public List<Problem> run(Subject subject) {
        Entities entities = subject.design().entities();
        List<Problem> problems = new ArrayList<>();
        subject.missions().forEach(mission -> {
            if (!mission.wake().at().isEmpty()) {
                check(entities, mission, "", Role.PLACE, mission.wake().at()).ifPresent(problems::add);
            }
            mission.tasks().forEach((id, node) -> {
                for (Setting setting : TaskType.of(node.task()).settings()) {
                    setting.role().ifPresent(role -> {
                        List<String> named = setting.textsIn(node.task());
                        if (named.isEmpty()
                                && !setting.property()
                                        .annotation(Refers.class)
                                        .orElseThrow()
                                        .optional()) {
                            problems.add(Problem.in(
                                    NAME, mission, id, "nothing is chosen for its '" + setting.name() + "'"));
                        }
                        named.forEach(entity ->
                                check(entities, mission, id, role, entity).ifPresent(problems::add));
                    });
                }
            });
        });
        return problems;
    }

    private static Optional<Problem> check(Entities entities, Mission mission, String task, Role role, String id) {
        Optional<Entity> found = entities.find(id);
        if (found.isPresent()) {
            return found.filter(entity -> !role.suits(entity))
                    .map(entity -> Problem.in(NAME, mission, task, "'" + id + "' is not " + role.noun())
                            .at(entity.place()));
        }
        Problem missing = Problem.in(NAME, mission, task, "there is no entity '" + id + "'");
        return Optional.of(Names.closest(
                        id,
                        entities.all()
                                .filter(role::suits)
                                .map(Entity::id)
                                .sorted()
                                .toList())
                .map(other -> missing.fixedBy(
                        "Use " + other,
                        new MissionEdits.Change(mission.id(), "Use " + other, old -> old.replacing(id, other))))
                .orElse(missing));
    }
}
