package dev.understory.runtime.component;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.StoredComponent;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A kind of component, as its record declares it. */
public final class ComponentType {
    public static final Set<Form> FORMS = EnumSet.of(
            Form.TEXT,
            Form.TEXTS,
            Form.NUMBER,
            Form.WHOLE,
            Form.FLAG,
            Form.CHOICE,
            Form.COLOUR,
            Form.POINT,
            Form.POINTS);

    public static final Registry<ComponentType> REGISTRY = new Registry<>(
            "component",
            ComponentType::name,
            Stream.of(
                            Entity.Prop.class,
                            Entity.Light.class,
                            Entity.Source.class,
                            Entity.Marker.class,
                            Entity.Trigger.class,
                            Entity.Npc.class,
                            Entity.Respawn.class,
                            Cloth.class,
                            SoundSource.class,
                            Animation.class)
                    .map(ComponentType::new)
                    .toList());

    /** What an entity is drawn and moved as, of which it can be only one. */
    private static final Set<Class<?>> BODIES = Set.of(Entity.Prop.class, Entity.Npc.class, Entity.Marker.class);

    private final RecordType<Component> record;

    public ComponentType(Class<? extends Component> type) {
        record = new RecordType<Component>(type).allowing(FORMS, Set.of());
    }

    /** Empty while its plug-in is missing. */
    public static Optional<ComponentType> of(Component component) {
        return component instanceof StoredComponent stored
                ? REGISTRY.find(stored.name())
                : REGISTRY.all().stream()
                        .filter(type -> type.record.type().isInstance(component))
                        .findFirst();
    }

    /** One of the built-in components that are held as data. Empty also if its fields do not suit it. */
    public static <T extends Component> Optional<T> find(Entity entity, Class<T> type) {
        for (Component component : entity.attached()) {
            Optional<ComponentType> found = of(component).filter(each -> each.record.type() == type);
            try {
                if (found.isPresent()) {
                    return Optional.of(type.cast(found.get().resolve(component)));
                }
            } catch (InputException unsuited) {
                // Validation names it.
            }
        }
        return Optional.empty();
    }

    public static String nameOf(Component component) {
        return component instanceof StoredComponent stored
                ? stored.name()
                : of(component).orElseThrow().name();
    }

    /** Its fields, with any that its type no longer knows. */
    public static ObjectNode jsonOf(Component component) {
        return component instanceof StoredComponent stored
                ? (ObjectNode) Values.parse(stored.fields())
                : of(component).orElseThrow().record.write(component);
    }

    public String name() {
        return record.name();
    }

    public RecordType<Component> record() {
        return record;
    }

    /** Whether it can be an entity's first component. The others are placed on a marker. */
    public boolean isKind() {
        return Entity.Kind.class.isAssignableFrom(record.type());
    }

    public boolean isAttachable() {
        return !BODIES.contains(record.type());
    }

    public Provider provider() {
        return REGISTRY.require(name()).provider();
    }

    /** The record itself. Throws {@link InputException} if the fields do not suit it. */
    public Component resolve(Component component) {
        return component instanceof StoredComponent ? provider().call(() -> record.read(jsonOf(component))) : component;
    }

    /** As an entity holds it. {@code kept} are older fields, of which those that it does not know stay. */
    public Component make(RecordType.Source values, ObjectNode kept) {
        Component made = provider().call(() -> record.make(values));
        return isKind()
                ? made
                : new StoredComponent(name(), Values.text(kept.deepCopy().setAll(record.write(made))));
    }

    public Component fresh() {
        return make(Property::initial, JsonNodeFactory.instance.objectNode());
    }

    /** A field's value, or its usual one if what is stored does not suit it. */
    public static Object valueIn(Component component, Property property) {
        if (!(component instanceof StoredComponent)) {
            return Objects.requireNonNull(property.valueIn(component));
        }
        try {
            return property.read(jsonOf(component).path(property.name()), property.name());
        } catch (InputException absentOrUnsuited) {
            return property.initial();
        }
    }
}
