package dev.understory.runtime.mission;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.Values;
import java.util.List;
import java.util.Objects;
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
        /** One of an enum's constants. Among the built-in tasks that is always the weather. */
        WEATHER
    }

    private final Property property;

    Setting(Property property) {
        this.property = property;
    }

    @Internal
    public Property property() {
        return property;
    }

    /** As files and scripts spell it. */
    public String name() {
        return property.name();
    }

    public Form form() {
        return property.choices().isEmpty() ? Form.valueOf(property.form().name()) : Form.WEATHER;
    }

    /** Present if it names entities. */
    public Optional<Role> role() {
        return property.annotation(Refers.class).map(Refers::value);
    }

    public double least() {
        return property.least();
    }

    public double most() {
        return property.most();
    }

    Object usual() {
        return property.initial();
    }

    public Object valueIn(Task task) {
        if (!(task instanceof StoredTask stored)) {
            return Objects.requireNonNull(property.valueIn(task));
        }
        try {
            return property.read(Values.parse(stored.settings()).path(name()), name());
        } catch (InputException absentOrUnsuited) {
            return usual();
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
