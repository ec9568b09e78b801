package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.StoredComponent;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** An entity's components in its file and in script lines. The first has its fields beside the entity's, and the others under "components". */
final class ComponentJson {
    private static final String FIELD = "components";
    private static final int MOST_POINTS = 200;

    private ComponentJson() {}

    /** Fields that are absent keep their values. */
    static Component changed(Component old, Fields fields) {
        return ComponentType.REGISTRY
                .require(ComponentType.nameOf(old))
                .kind()
                .make(
                        property -> {
                            String name = property.name();
                            // A null is most likely a number that a program failed to work out.
                            boolean isGiven = fields.has(name)
                                    || (property.form() == Form.NUMBER
                                            && fields.names().contains(name));
                            Object value = isGiven
                                    ? property.read(fields.any(name), fields.quoted(name))
                                    : ComponentType.valueIn(old, property);
                            if (value instanceof List<?> list) {
                                InputException.requireRange(
                                        property.form() == Form.POINTS
                                                ? "the number of a " + name + "'s points"
                                                : "the length of " + fields.quoted(name),
                                        list.size(),
                                        0,
                                        MOST_POINTS);
                            }
                            return value;
                        },
                        old instanceof StoredComponent ? ComponentType.jsonOf(old) : Json.object());
    }

    /**
     * With the components that some fields add or change, and without those that they set to false.
     *
     * @param keepsUnknown whether a component of no known type is kept as it is, as a file's must be, or refused
     */
    static List<Component> attached(Entity entity, Fields fields, boolean keepsUnknown) {
        if (!fields.has(FIELD)) {
            return entity.attached();
        }
        SortedMap<String, Component> byName = new TreeMap<>();
        entity.attached().forEach(component -> byName.put(ComponentType.nameOf(component), component));
        Fields all = fields.object(FIELD);
        for (String name : all.names()) {
            if (all.any(name).equals(BooleanNode.FALSE)) {
                byName.remove(name);
            } else if (keepsUnknown && ComponentType.REGISTRY.find(name).isEmpty()) {
                all.object(name);
                byName.put(name, new StoredComponent(name, Values.text(all.any(name))));
            } else {
                Fields own = all.object(name);
                byName.compute(name, (same, old) -> changed(old == null ? fresh(entity, name) : old, own));
                own.refuseMisspelt();
            }
        }
        return List.copyOf(byName.values());
    }

    private static Component fresh(Entity entity, String name) {
        ComponentType type = ComponentType.REGISTRY.require(name).kind();
        if (!type.isAttachable() || name.equals(ComponentType.nameOf(entity.kind()))) {
            throw new InputException("'" + name + "' cannot be added to "
                    + (type.isAttachable() ? "an entity that is one already" : "another entity; place one of its own"));
        }
        return type.fresh();
    }

    static void write(Entity entity, ObjectNode json) {
        ObjectNode own = ComponentType.jsonOf(entity.kind());
        if (entity.kind() instanceof Entity.Npc npc && npc.character().isEmpty()) {
            // So that its file stays as it always was.
            own.remove("character");
        }
        json.setAll(own);
        // Files have always had a route last, where its many lines hide nothing.
        own.propertyStream()
                .filter(field -> field.getValue().isArray())
                .forEach(field -> json.set(field.getKey(), json.remove(field.getKey())));
        entity.attached()
                .forEach(component -> json.withObjectProperty(FIELD)
                        .set(ComponentType.nameOf(component), ComponentType.jsonOf(component)));
    }
}
