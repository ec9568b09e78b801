package dev.understory.editor.checks;

import dev.understory.runtime.component.EntityReferences;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Components that name no entity, one that is gone, or one of the wrong kind. */
final class DanglingComponents implements Check {
    @Override
    public List<Problem> run(Subject subject) {
        Entities entities = subject.design().entities();
        return entities.all()
                .filter(entity -> !entity.attached().isEmpty())
                .sorted(Comparator.comparing(Entity::id))
                .flatMap(entity -> EntityReferences.of(entity)
                        .flatMap(reference -> faultOf(entities, reference).stream()
                                .map(fault -> new Problem(
                                        Problem.Severity.ERROR,
                                        "reference",
                                        "entity '" + entity.id() + "', component '" + reference.component() + "': "
                                                + fault,
                                        "",
                                        "",
                                        entity.place(),
                                        null))))
                .toList();
    }

    private static Optional<String> faultOf(Entities entities, EntityReferences.Reference reference) {
        if (reference.target().isEmpty()) {
            return Optional.of("nothing is chosen for its '" + reference.field() + "'");
        }
        Optional<Entity> target = entities.find(reference.target());
        return target.isEmpty()
                ? Optional.of("there is no entity '" + reference.target() + "'")
                : target.filter(found -> !reference.role().suits(found))
                        .map(found -> "'" + found.id() + "' is not "
                                + reference.role().noun());
    }
}
