package dev.understory.procedural.mission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Setting;
import dev.understory.runtime.mission.StoredTask;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.mission.TaskType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A mission in its file, in script lines and on the clipboard. docs/missions.md describes the fields. */
public final class MissionJson {
    /** Marks a task as a plug-in's, which tells it from a mistyped one while that is missing. */
    private static final String PLUGIN = "plugin";

    private static final int LONGEST_TEXT = 2000;
    private static final int MOST_TEXTS = 200;
    private static final int FARTHEST = 1_000_000;

    private MissionJson() {}

    /** If any task lacks a position, all are laid out. */
    public static Mission read(String id, Fields fields) {
        SortedMap<String, Mission.Node> tasks = new TreeMap<>();
        boolean isLaidOut = true;
        if (fields.has("tasks")) {
            Fields all = fields.object("tasks");
            for (String task : all.names()) {
                Fields own = all.object(task);
                tasks.put(Names.require("task", task), node(own, null));
                isLaidOut &= own.has("position");
                own.refuseMisspelt();
            }
        }
        Mission mission = new Mission(
                Names.require("mission", id),
                text(fields, "title", Names.title(id)),
                fields.has("wake") ? wake(fields.object("wake")) : Mission.Wake.AT_ONCE,
                fields.text("start", ""),
                tasks);
        fields.refuseMisspelt();
        return isLaidOut ? mission : GraphLayout.tidied(mission);
    }

    private static Mission.Wake wake(Fields fields) {
        Mission.Wake wake = new Mission.Wake(
                fields.text("at", ""),
                fields.number("within", 0.5, 5000, Mission.Wake.AT_ONCE.withinMetres()),
                fields.texts("after"));
        fields.refuseMisspelt();
        return wake;
    }

    public static TaskType type(String name) {
        return TaskType.registry().require(name).kind();
    }

    /** Fields that are absent keep the values of {@code old}, or are the usual ones. */
    public static Mission.Node node(Fields fields, Mission.@Nullable Node old) {
        Task task = task(fields, old == null ? null : old.task());
        SortedMap<String, String> next =
                new TreeMap<>(old == null ? Map.of() : old.with(task).next());
        if (fields.has("next")) {
            Fields links = fields.object("next");
            for (String port : links.names()) {
                if (!task.ports().contains(port)) {
                    throw new InputException(links.quoted(port) + " is no port of this "
                            + TaskType.of(task).name() + ", which has "
                            + (task.ports().isEmpty() ? "none" : String.join(", ", task.ports())));
                }
                next.put(port, links.text(port, ""));
            }
            next.values().removeIf(String::isEmpty);
        }
        double[] position = fields.has("position")
                ? fields.numbers("position", 2, "[x, y]")
                : old == null ? new double[2] : new double[] {old.x(), old.y()};
        Arrays.stream(position)
                .forEach(part -> InputException.requireRange(fields.quoted("position"), part, -FARTHEST, FARTHEST));
        return new Mission.Node(task, next, (int) position[0], (int) position[1]);
    }

    private static Task task(Fields fields, @Nullable Task old) {
        String name = old == null || fields.has("type")
                ? fields.text("type")
                : TaskType.of(old).name();
        Task same = old != null && TaskType.of(old).name().equals(name) ? old : null;
        boolean isPlugins = fields.flag(PLUGIN, false);
        if (TaskType.registry().find(name).isEmpty() && (same != null || isPlugins)) {
            return same != null ? same : kept(name, fields);
        }
        TaskType type = type(name);
        return type.make(setting -> fields.has(setting.name())
                ? value(fields, setting)
                : same == null ? setting.property().initial() : setting.valueIn(same));
    }

    /** A task whose plug-in is missing, with its settings as they are written. */
    private static Task kept(String name, Fields fields) {
        ObjectNode settings = Json.object();
        fields.names().stream()
                .filter(field -> !List.of("type", "next", "position", PLUGIN).contains(field) && fields.has(field))
                .forEach(field -> settings.set(field, fields.any(field)));
        return new StoredTask(
                name,
                Values.text(settings),
                fields.has("next") ? fields.object("next").names() : List.of());
    }

    private static Object value(Fields fields, Setting setting) {
        String name = setting.name();
        return switch (setting.form()) {
            case TEXT -> text(fields, name, "");
            case TEXTS -> {
                List<String> texts = fields.texts(name);
                InputException.requireRange("the number of " + fields.quoted(name), texts.size(), 0, MOST_TEXTS);
                texts.forEach(text -> requireShort(fields, name, text));
                yield setting.role().isPresent() ? texts.stream().distinct().toList() : texts;
            }
            case NUMBER, WHOLE, FLAG, WEATHER -> setting.property().read(fields.any(name), fields.quoted(name));
        };
    }

    private static String text(Fields fields, String name, String otherwise) {
        return requireShort(fields, name, fields.text(name, otherwise));
    }

    private static String requireShort(Fields fields, String name, String text) {
        InputException.requireRange("the length of " + fields.quoted(name), text.length(), 0, LONGEST_TEXT);
        return text;
    }

    /** The tasks come in the order of their ids, so that a change of links moves no lines. */
    public static ObjectNode of(Mission mission) {
        ObjectNode json = Json.object().put("title", mission.title());
        json.putObject("wake")
                .put("at", mission.wake().at())
                .put("within", mission.wake().withinMetres())
                .set("after", Json.tree(mission.wake().after()));
        ObjectNode tasks = json.put("start", mission.start()).putObject("tasks");
        mission.tasks().forEach((id, node) -> tasks.set(id, of(node)));
        return json;
    }

    public static ObjectNode of(Mission.Node node) {
        TaskType type = TaskType.of(node.task());
        ObjectNode json = Json.object().put("type", type.name());
        if (node.task() instanceof StoredTask stored) {
            json.put(PLUGIN, true).setAll(Json.parse(stored.settings()));
        } else {
            json.setAll(type.record().write(node.task()));
            if (node.task() instanceof Errand.Talk talk && talk.voices().isEmpty()) {
                // So that its file stays as it always was.
                json.remove("voices");
            }
        }
        json.set("next", Json.tree(node.next()));
        json.putArray("position").add(node.x()).add(node.y());
        return json;
    }
}
