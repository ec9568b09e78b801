package dev.understory.runtime.kind;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Axes;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Usual;
import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One field of a kind, as its record declares it. */
public final class Property {
    private final RecordComponent component;
    private final String name;
    private final Form form;
    private final UnaryOperator<@Nullable Object> getter;
    private final Optional<Limits> limits;
    /** Which part of a vector it is, or -1. */
    private final int axis;

    Property(RecordComponent component, int axis, UnaryOperator<@Nullable Object> getter) {
        this.component = component;
        this.axis = axis;
        this.getter = getter;
        limits = annotation(Limits.class);
        name = axis >= 0
                ? axes().get(axis)
                : annotation(Named.class).map(Named::value).orElse(component.getName());
        form = axis >= 0 ? Form.NUMBER : Form.of(component.getType(), component.getGenericType());
    }

    /** As files and scripts spell it. */
    public String name() {
        return name;
    }

    public Form form() {
        return form;
    }

    public Class<?> type() {
        return component.getType();
    }

    public String about() {
        return annotation(About.class).map(About::value).orElse("");
    }

    public <A extends Annotation> Optional<A> annotation(Class<A> kind) {
        return Optional.ofNullable(component.getAnnotation(kind));
    }

    /** Whether it may be left out, and is then null. */
    public boolean isNullable() {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    public boolean hasLimits() {
        return limits.isPresent();
    }

    public double least() {
        return limits.map(Limits::least).orElse(-Double.MAX_VALUE);
    }

    public double most() {
        return limits.map(Limits::most).orElse(Double.MAX_VALUE);
    }

    /** The names of a choice's constants, in their order. */
    public List<String> choices() {
        return form != Form.CHOICE
                ? List.of()
                : Stream.of(type().getEnumConstants()).map(Values::wordOf).toList();
    }

    public List<String> axes() {
        return annotation(Axes.class).map(named -> List.of(named.value())).orElse(List.of());
    }

    /** The value that it declares for when none is given. A flag is off unless it says otherwise. */
    public Optional<Object> usual() {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        boolean isText = form == Form.TEXT || form == Form.CHOICE || form == Form.COLOUR;
        return annotation(Usual.class)
                .map(usual -> isText ? nodes.textNode(usual.value()) : Values.parse(usual.value()))
                .map(json -> axis >= 0 ? json.path(axis) : json)
                .or(() -> limits.map(Limits::usual)
                        .filter(usual -> !usual.isNaN())
                        .map(nodes::numberNode))
                .or(() -> type() == boolean.class ? Optional.of(nodes.booleanNode(false)) : Optional.empty())
                .map(json -> read(json, "'" + name + "'"));
    }

    /** The value of something new, which has every field. */
    public Object initial() {
        return usual().orElseGet(() -> Values.blank(this));
    }

    /** Throws {@link InputException}, which calls the field {@code quoted}, for a value that does not suit it. */
    public Object read(JsonNode json, String quoted) {
        return Values.read(this, json, quoted);
    }

    public JsonNode write(Object value) {
        return Values.write(form, value);
    }

    public @Nullable Object valueIn(Object record) {
        return getter.apply(record);
    }
}
