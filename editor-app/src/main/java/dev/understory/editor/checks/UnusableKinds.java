package dev.understory.editor.checks;

import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.StoredTask;
import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Components and tasks whose plug-in is missing, or whose fields do not suit it. */
final class UnusableKinds implements Check {
    private static final String NAME = "plugin";
    private static final String MISSING = "needs a plug-in that is not loaded; its data is kept";

    @Override
    public List<Problem> run(Subject subject) {
        List<Problem> problems = new ArrayList<>();
        subject.design()
                .entities()
                .all()
                .filter(entity -> !entity.attached().isEmpty())
                .sorted(Comparator.comparing(Entity::id))
                .forEach(entity -> {
                    for (Component component : entity.attached()) {
                        faultOf(() -> ComponentType.of(component).map(type -> type.resolve(component)))
                                .ifPresent(fault -> problems.add(new Problem(
                                        Problem.Severity.ERROR,
                                        NAME,
                                        "entity '" + entity.id() + "': its component '"
                                                + ComponentType.nameOf(component) + "' " + fault,
                                        "",
                                        "",
                                        entity.place(),
                                        null)));
                    }
                });
        subject.missions()
                .forEach(mission -> mission.tasks().forEach((id, node) -> {
                    if (node.task() instanceof StoredTask task) {
                        faultOf(task::resolve)
                                .ifPresent(fault -> problems.add(
                                        Problem.in(NAME, mission, id, "its type '" + task.name() + "' " + fault)));
                    }
                }));
        return problems;
    }

    private static Optional<String> faultOf(Supplier<Optional<?>> resolving) {
        try {
            return resolving.get().isPresent() ? Optional.empty() : Optional.of(MISSING);
        } catch (InputException e) {
            return Optional.of("cannot be used: " + e.getMessage());
        }
    }
}
