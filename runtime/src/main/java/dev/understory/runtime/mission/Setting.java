package dev.understory.runtime.mission;

import dev.understory.runtime.world.Environment;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One setting of a kind of task. */
public final class Setting {
    /** What its value is. */
    public enum Form {
        TEXT,
        TEXTS,
        NUMBER,
        WHOLE,
        FLAG,
        WEATHER
    }

    private final RecordComponent component;
    private final Optional<Limits> limits;

    Setting(RecordComponent component) {
        this.component = component;
        limits = Optional.ofNullable(component.getAnnotation(Limits.class));
    }

    /** As files and scripts spell it. */
    public String name() {
        return component.getName();
    }

    public Form form() {
        return switch (component.getType().getSimpleName()) {
            case "String" -> Form.TEXT;
            case "List" -> Form.TEXTS;
            case "double" -> Form.NUMBER;
            case "int" -> Form.WHOLE;
            case "boolean" -> Form.FLAG;
            default -> Form.WEATHER;
        };
    }

    /** Present if it names entities. */
    public Optional<Role> role() {
        return Optional.ofNullable(component.getAnnotation(Refers.class)).map(Refers::value);
    }

    public double least() {
        return limits.orElseThrow().least();
    }

    public double most() {
        return limits.orElseThrow().most();
    }

    Object usual() {
        return switch (form()) {
            case TEXT -> "";
            case TEXTS -> List.of();
            case NUMBER -> Double.valueOf(limits.orElseThrow().usual());
            case WHOLE -> Integer.valueOf((int) limits.orElseThrow().usual());
            case FLAG -> false;
            case WEATHER -> Environment.Weather.RAIN;
        };
    }

    public Object valueIn(Task task) {
        try {
            return component.getAccessor().invoke(task);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Its texts in a task, of which an empty one is none. */
    public List<String> textsIn(Task task) {
        Object value = valueIn(task);
        return (value instanceof List<?> list ? list.stream() : Stream.of(value))
                .map(String::valueOf)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
