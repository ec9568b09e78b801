package dev.understory.runtime.mission;

import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** A kind of task, as its record declares it. A new kind needs no other code to be stored, scripted and edited. */
public final class TaskType {
    public static final List<TaskType> ALL = Stream.of(Errand.class, Encounter.class, Effect.class, Flow.class)
            .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
            .flatMap(type -> type.isRecord() ? Stream.of(type) : Stream.of(type.getPermittedSubclasses()))
            .map(TaskType::new)
            .toList();

    private final Class<?> type;
    private final String name;
    private final List<Setting> settings;

    private TaskType(Class<?> type) {
        this.type = type;
        name = type.getSimpleName().replaceAll("(?<=.)([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        settings = Stream.of(type.getRecordComponents()).map(Setting::new).toList();
    }

    public static TaskType of(Task task) {
        return ALL.stream()
                .filter(each -> each.type.isInstance(task))
                .findFirst()
                .orElseThrow();
    }

    public Class<?> type() {
        return type;
    }

    /** As files and scripts spell it, such as "go_to". */
    public String name() {
        return name;
    }

    public String about() {
        return Objects.requireNonNull(type.getAnnotation(About.class)).value();
    }

    public List<Setting> settings() {
        return settings;
    }

    /** With the usual settings, and no entities chosen. */
    public Task fresh() {
        return make(Setting::usual);
    }

    /** Throws {@link InputException} if the values do not go together. */
    public Task make(Function<Setting, Object> values) {
        try {
            return (Task) type.getConstructors()[0].newInstance(
                    settings.stream().map(values).toArray());
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : new IllegalStateException(e);
        }
    }

    public Task with(Task task, Setting setting, Object value) {
        return make(each -> each.equals(setting) ? value : each.valueIn(task));
    }

    /** The ids of the entities that a task names. */
    public Stream<String> references(Task task) {
        return settings.stream()
                .filter(setting -> setting.role().isPresent())
                .flatMap(setting -> setting.textsIn(task).stream());
    }

    /** An empty {@code other} takes the entity out. */
    Task replacing(Task task, String entity, String other) {
        return make(setting -> {
            if (setting.role().isEmpty() || !setting.textsIn(task).contains(entity)) {
                return setting.valueIn(task);
            }
            return setting.form() == Setting.Form.TEXT
                    ? other
                    : setting.textsIn(task).stream()
                            .map(id -> id.equals(entity) ? other : id)
                            .filter(id -> !id.isEmpty())
                            .distinct()
                            .toList();
        });
    }
}
