package dev.understory.runtime.kind;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Axes;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A kind, as its record declares it. The fields of a record within it count as its own. */
public final class RecordType<T> {
    /** Supplies a value for each field. */
    public interface Source {
        @Nullable
        Object valueOf(Property property);
    }

    private interface Maker {
        @Nullable
        Object make(Source values);
    }

    private final Class<? extends T> type;
    private final String name;
    private final List<Property> properties = new ArrayList<>();
    private final Maker maker;

    public RecordType(Class<? extends T> type) {
        if (!type.isRecord()) {
            throw new InputException(type.getName() + " must be a record");
        }
        this.type = type;
        Named named = type.getAnnotation(Named.class);
        name = named != null
                ? named.value()
                : type.getSimpleName().replaceAll("(?<=.)([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        maker = describe(type, record -> record);
    }

    /** Adds the properties of a record, which {@code finder} finds in the outermost one. */
    private Maker describe(Class<?> record, UnaryOperator<@Nullable Object> finder) {
        List<Maker> parts = Stream.of(record.getRecordComponents())
                .map(component -> describe(component, finder))
                .toList();
        Class<?>[] types = Stream.of(record.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        Constructor<?> constructor = reflecting(() -> record.getDeclaredConstructor(types));
        constructor.setAccessible(true);
        return values -> reflecting(() -> constructor.newInstance(
                parts.stream().map(part -> part.make(values)).toArray()));
    }

    private Maker describe(RecordComponent component, UnaryOperator<@Nullable Object> finder) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        UnaryOperator<@Nullable Object> getter =
                outermost -> reflecting(() -> Optional.ofNullable(accessor.invoke(finder.apply(outermost))))
                        .orElse(null);
        if (component.getType().isRecord() && component.getType() != WorldPoint.class) {
            return describe(component.getType(), getter);
        }
        if (component.getType() == Vector3dc.class && component.isAnnotationPresent(Axes.class)) {
            List<Property> axes = IntStream.range(0, 3)
                    .mapToObj(axis -> new Property(
                            component,
                            axis,
                            outermost -> ((Vector3dc) Objects.requireNonNull(getter.apply(outermost))).get(axis)))
                    .toList();
            properties.addAll(axes);
            return values -> new Vector3d(axes.stream()
                    .mapToDouble(axis -> (Double) Objects.requireNonNull(values.valueOf(axis)))
                    .toArray());
        }
        Property property = new Property(component, -1, getter);
        properties.add(property);
        return values -> values.valueOf(property);
    }

    private interface Reflection<R> {
        R run() throws ReflectiveOperationException;
    }

    /** What a record's own constructor throws comes out as it was. */
    private static <R> R reflecting(Reflection<R> work) {
        try {
            return work.run();
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
        }
    }

    public Class<? extends T> type() {
        return type;
    }

    /** As files and scripts spell it. */
    public String name() {
        return name;
    }

    public String about() {
        return Optional.ofNullable(type.getAnnotation(About.class))
                .map(About::value)
                .orElse("");
    }

    public List<Property> properties() {
        return Collections.unmodifiableList(properties);
    }

    /** Throws {@link InputException} if a field has none of these forms, or has a name that is kept for something else. */
    public RecordType<T> allowing(Set<Form> forms, Set<String> keptNames) {
        for (Property property : properties) {
            if (!forms.contains(property.form()) || keptNames.contains(property.name())) {
                throw new InputException("'" + name + "' cannot have the field '" + property.name() + "' of type "
                        + property.type().getSimpleName());
            }
        }
        return this;
    }

    /** Throws {@link InputException} if the values do not go together. */
    public T make(Source values) {
        return type.cast(Objects.requireNonNull(maker.make(values)));
    }

    public T fresh() {
        return make(Property::initial);
    }

    /** Fields that are absent have their usual values, and unknown ones are ignored. */
    public T read(JsonNode json) {
        return make(property -> json.hasNonNull(property.name())
                ? property.read(json.get(property.name()), "'" + property.name() + "'")
                : property.isNullable() ? null : property.initial());
    }

    /** Without the fields that are null. */
    public ObjectNode write(Object record) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (Property property : properties) {
            Object value = property.valueIn(record);
            if (value != null && property.form() != Form.OTHER) {
                json.set(property.name(), property.write(value));
            }
        }
        return json;
    }
}
