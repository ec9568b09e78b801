package dev.understory.runtime.component;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.mission.Refers;
import dev.understory.runtime.mission.Role;
import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.StoredComponent;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The entities that components name. */
public final class EntityReferences {
    /** {@code target} is empty where nothing is chosen. */
    public record Reference(String component, String field, Role role, String target) {}

    private EntityReferences() {}

    public static Stream<Reference> of(Entity entity) {
        return entity.attached().stream()
                .flatMap(component -> referring(component).flatMap(property -> {
                    Object value = ComponentType.valueIn(component, property);
                    Role role = property.annotation(Refers.class).orElseThrow().value();
                    return (value instanceof List<?> list ? list.stream() : Stream.of(value))
                            .map(id -> new Reference(
                                    ComponentType.nameOf(component), property.name(), role, id.toString()));
                }));
    }

    private static Stream<Property> referring(Component component) {
        return ComponentType.of(component).stream()
                .flatMap(type -> type.record().properties().stream())
                .filter(property -> property.annotation(Refers.class).isPresent());
    }

    /** With other ids wherever it names entities. */
    public static Entity renaming(Entity entity, UnaryOperator<String> newId) {
        return entity.withAttached(entity.attached().stream()
                .map(component -> renaming(component, newId))
                .toList());
    }

    private static Component renaming(Component component, UnaryOperator<String> newId) {
        if (!(component instanceof StoredComponent stored)) {
            return component;
        }
        ObjectNode json = ComponentType.jsonOf(component);
        referring(component).filter(property -> json.has(property.name())).forEach(property -> {
            Object value = ComponentType.valueIn(component, property);
            Object changed = value instanceof List<?> list
                    ? list.stream().map(String::valueOf).map(newId).toList()
                    : newId.apply(value.toString());
            json.set(property.name(), property.write(changed));
        });
        return json.equals(ComponentType.jsonOf(component))
                ? component
                : new StoredComponent(stored.name(), Values.text(json));
    }
}
