package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Setting;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that change missions and their tests. */
public final class MissionEdits {
    private MissionEdits() {}

    /** The first of "talk", "talk_2" and so on that is not taken. */
    public static String freshId(Collection<String> taken, String stem) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + "_" + number)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    /** Adds a mission, or replaces the one that has its id. */
    public record Put(Mission mission) implements DesignCommand {
        @Override
        public String label() {
            return "Define mission " + mission.id();
        }

        @Override
        public Design applyTo(LiveWorld live) {
            return live.design().with(live.design().campaign().with(mission));
        }
    }

    /** Changes a mission as it is when the command's turn comes. It is held to the limits of a file, so that it can be read again. */
    public record Change(String id, String label, UnaryOperator<Mission> change) implements DesignCommand {
        @Override
        public Design applyTo(LiveWorld live) {
            Mission changed = change.apply(live.design().campaign().mission(id));
            return new Put(MissionJson.read(id, new Fields(MissionJson.of(changed)))).applyTo(live);
        }
    }

    public record Remove(String id) implements DesignCommand {
        @Override
        public String label() {
            return "Remove mission " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            return live.design().with(live.design().campaign().without(id));
        }
    }

    /** Keeps a recording as a test, or for null drops one. */
    public record Keep(String id, @Nullable Recording recording) implements DesignCommand {
        @Override
        public String label() {
            return (recording == null ? "Drop test " : "Keep test ") + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Campaign campaign = live.design().campaign();
            if (recording == null) {
                campaign.test(id);
            } else if (recording.completed().isEmpty()) {
                throw new InputException("this game completes no task, so it would test nothing");
            }
            return live.design().with(campaign.withTest(id, recording));
        }
    }

    /** Sets fields of {@link MissionJson} on a task, which is added if it is not there. The first task of a mission is its start. */
    public static Change setFields(String mission, String task, Fields fields) {
        return new Change(mission, "Edit task " + task, old -> {
            Mission changed = old.with(
                    Names.require("task", task),
                    MissionJson.node(fields, old.tasks().get(task)));
            return old.tasks().isEmpty() ? changed.linking(Mission.Port.START, task) : changed;
        });
    }

    public static Change link(String mission, Mission.Port port, String task) {
        return new Change(
                mission,
                task.isEmpty() ? "Unlink " + (port.task().isEmpty() ? "the start" : port.task()) : "Link to " + task,
                old -> old.linking(port, task));
    }

    public static Change removeTasks(String mission, List<String> tasks) {
        return new Change(
                mission, "Delete " + (tasks.size() == 1 ? "task " + tasks.get(0) : tasks.size() + " tasks"), old -> {
                    tasks.forEach(old::node);
                    return old.without(tasks);
                });
    }

    /** Gives a task another id. Links to it follow, and so do the kept recordings. */
    public record RenameTask(String mission, String task, String newId) implements DesignCommand {
        @Override
        public String label() {
            return "Rename task " + task;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Design design = renameTask(mission, task, newId).applyTo(live);
            SortedMap<String, Recording> tests = new TreeMap<>(design.campaign().tests());
            tests.replaceAll((id, test) -> test.renaming(
                    UnaryOperator.identity(), (of, own) -> of.equals(mission) && own.equals(task) ? newId : own));
            return design.with(new Campaign(
                    design.campaign().missions(), tests, design.campaign().setup()));
        }
    }

    /** Within its mission alone; {@link RenameTask} takes the recordings along. */
    public static Change renameTask(String mission, String task, String newId) {
        return new Change(mission, "Rename task " + task, old -> {
            if (old.tasks().containsKey(Names.require("task", newId))) {
                throw new InputException("the mission has a task '" + newId + "' already");
            }
            Mission changed = old.with(newId, old.node(task));
            for (Mission.Port port : changed.ports().toList()) {
                changed = changed.linkOf(port).equals(task) ? changed.linking(port, newId) : changed;
            }
            return changed.without(List.of(task));
        });
    }

    /** Copies of tasks with ids that a mission does not have. They keep the links among themselves, and no others. */
    public static SortedMap<String, Mission.Node> copies(
            Mission into, SortedMap<String, Mission.Node> originals, int right, int down) {
        Set<String> taken = new HashSet<>(into.tasks().keySet());
        Map<String, String> ids = new HashMap<>();
        for (String id : originals.keySet()) {
            String fresh = taken.contains(id) ? freshId(taken, id.replaceAll("_\\d+$", "")) : id;
            taken.add(fresh);
            ids.put(id, fresh);
        }
        SortedMap<String, Mission.Node> copies = new TreeMap<>();
        originals.forEach((id, node) -> {
            SortedMap<String, String> next = new TreeMap<>(node.next());
            next.replaceAll((port, task) -> ids.getOrDefault(task, ""));
            next.values().removeIf(String::isEmpty);
            copies.put(
                    ids.getOrDefault(id, id), new Mission.Node(node.task(), next, node.x() + right, node.y() + down));
        });
        return copies;
    }

    /** Names an entity in a task's setting, or adds it to a list or takes it out. An entity that is new is placed in the same step. */
    public record Aim(String mission, String task, String setting, Entity entity) implements DesignCommand {
        @Override
        public String label() {
            return "Aim " + (task.isEmpty() ? mission : task) + " at " + entity.id();
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Design design = live.entities().find(entity.id()).isPresent()
                    ? live.design()
                    : new EntityEdits.Put("Place", List.of(entity)).applyTo(live);
            Mission old = design.campaign().mission(mission);
            Mission changed = task.isEmpty()
                    ? old.with(new Mission.Wake(
                            entity.id(), old.wake().withinMetres(), old.wake().after()))
                    : old.with(task, aimed(old.node(task)));
            return design.with(design.campaign().with(changed));
        }

        private Mission.Node aimed(Mission.Node node) {
            TaskType type = TaskType.of(node.task());
            Setting own = type.settings().stream()
                    .filter(each -> each.name().equals(setting))
                    .findFirst()
                    .orElseThrow(() -> new InputException("the task '" + task + "' has no '" + setting + "'"));
            List<String> ids = new ArrayList<>(own.textsIn(node.task()));
            if (!ids.remove(entity.id())) {
                ids.add(entity.id());
            }
            return node.with(
                    type.with(node.task(), own, own.form() == Setting.Form.TEXT ? entity.id() : List.copyOf(ids)));
        }
    }
}
