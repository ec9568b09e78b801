package dev.understory.runtime.mission;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.kind.Values;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A kind of task, as its record declares it. A new kind needs no other code to be stored, scripted and edited. */
public final class TaskType {
    /** The built-in ones. {@link #all} has those of plug-ins too. */
    public static final List<TaskType> ALL = Stream.of(Errand.class, Encounter.class, Effect.class, Flow.class)
            .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
            .flatMap(type -> type.isRecord() ? Stream.of(type) : Stream.of(type.getPermittedSubclasses()))
            .map(type -> new TaskType(type.asSubclass(Task.class), null))
            .toList();

    private static final Registry<TaskType> REGISTRY = new Registry<>("type of task", TaskType::name, ALL);

    /** Stands for a type whose plug-in is missing. */
    @About("Its plug-in is missing. Its settings are kept.")
    private record Missing() implements Task {
        @Override
        public Optional<Exit> step(Turn turn) {
            return Optional.empty();
        }
    }

    private final RecordType<Task> record;
    private final String name;
    private final List<Setting> settings;

    private TaskType(Class<? extends Task> type, @Nullable String name) {
        record = new RecordType<Task>(type)
                .allowing(
                        EnumSet.of(Form.TEXT, Form.TEXTS, Form.NUMBER, Form.WHOLE, Form.FLAG, Form.CHOICE),
                        Set.of("op", "mission", "id", "rename", "remove", "type", "next", "position", "plugin"));
        this.name = Objects.requireNonNullElse(name, record.name());
        settings = record.properties().stream().map(Setting::new).toList();
    }

    @Internal
    public static Registry<TaskType> registry() {
        return REGISTRY;
    }

    @Internal
    public static void register(Provider provider, Class<? extends Task> type) {
        REGISTRY.add(provider, new TaskType(type, null));
    }

    /** The built-in ones, and those of the plug-ins that are loaded. */
    public static List<TaskType> all() {
        return REGISTRY.all();
    }

    public static TaskType of(Task task) {
        if (task instanceof StoredTask stored) {
            return REGISTRY.find(stored.name()).orElseGet(() -> new TaskType(Missing.class, stored.name()));
        }
        return all().stream()
                .filter(each -> each.type().isInstance(task))
                .findFirst()
                .orElseThrow();
    }

    public Class<?> type() {
        return record.type();
    }

    /** As files and scripts spell it, such as "go_to". */
    public String name() {
        return name;
    }

    public String about() {
        return record.about();
    }

    @Internal
    public RecordType<Task> record() {
        return record;
    }

    Task read(String json) {
        return record.read(Values.parse(json));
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
        Supplier<Task> making = () -> record.make(
                property -> values.apply(settings.get(record.properties().indexOf(property))));
        if (ALL.contains(this)) {
            return making.get();
        }
        return REGISTRY.require(name).provider().call(() -> {
            Task task = making.get();
            return new StoredTask(name, Values.text(record.write(task)), task.ports());
        });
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
        if (references(task).noneMatch(entity::equals)) {
            return task;
        }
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
