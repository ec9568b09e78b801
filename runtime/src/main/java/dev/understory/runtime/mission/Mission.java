package dev.understory.runtime.mission;

import dev.understory.runtime.io.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A graph of tasks.
 *
 * @param start the id of its first task; empty while it has none
 */
public record Mission(String id, String title, Wake wake, String start, SortedMap<String, Node> tasks) {
    public static final int MOST_TASKS = 500;

    /**
     * When a mission begins: once all of the missions {@code after} have succeeded, and the player is near an entity.
     *
     * @param at that entity; empty for anywhere
     */
    public record Wake(String at, double withinMetres, List<String> after) {
        public static final Wake AT_ONCE = new Wake("", 30, List.of());
    }

    /**
     * A task in its graph.
     *
     * @param next the task that each of its ports leads to
     * @param x with {@code y}, where its card lies in the editor
     */
    public record Node(Task task, SortedMap<String, String> next, int x, int y) {
        /** Links from ports that the new task lacks are dropped. */
        public Node with(Task other) {
            SortedMap<String, String> kept = new TreeMap<>(next);
            kept.keySet().retainAll(other.ports());
            return new Node(other, kept, x, y);
        }

        public Node movedBy(int right, int down) {
            return new Node(task, next, x + right, y + down);
        }
    }

    /** A way out of a task. */
    public record Port(String task, String name) {
        /** The way into a mission. */
        public static final Port START = new Port("", "start");
    }

    public Mission {
        InputException.requireRange("the number of a mission's tasks", tasks.size(), 0, MOST_TASKS);
        tasks = Collections.unmodifiableSortedMap(new TreeMap<>(tasks));
    }

    public static Mission empty(String id, String title) {
        return new Mission(id, title, Wake.AT_ONCE, "", new TreeMap<>());
    }

    /** Throws {@link InputException} if there is none. */
    public Node node(String task) {
        Node node = tasks.get(task);
        if (node == null) {
            throw new InputException("the mission '" + id + "' has no task '" + task + "'; it has "
                    + (tasks.isEmpty() ? "none" : String.join(", ", tasks.keySet())));
        }
        return node;
    }

    /** The id that a port is linked to, even if there is no such task; empty for none. */
    public String linkOf(Port port) {
        Node node = tasks.get(port.task);
        return port.equals(Port.START) ? start : node == null ? "" : node.next.getOrDefault(port.name, "");
    }

    /** The task that a port leads to. */
    public Optional<String> after(Port port) {
        return Optional.of(linkOf(port)).filter(this::has);
    }

    public boolean has(String task) {
        return tasks.containsKey(task);
    }

    public Stream<Port> portsOf(String task) {
        return node(task).task.ports().stream().map(name -> new Port(task, name));
    }

    public Stream<Port> ports() {
        return Stream.concat(Stream.of(Port.START), tasks.keySet().stream().flatMap(this::portsOf));
    }

    /** For each task that can be reached, the port by which the shortest way from the start enters it; nearest first. */
    public Map<String, Port> entrances() {
        Map<String, Port> found = new LinkedHashMap<>();
        Deque<Port> open = new ArrayDeque<>(List.of(Port.START));
        while (!open.isEmpty()) {
            Port port = open.remove();
            after(port)
                    .filter(task -> found.putIfAbsent(task, port) == null)
                    .ifPresent(task -> portsOf(task).forEach(open::add));
        }
        return found;
    }

    /** The ports that the shortest way from the start to a task goes through; none if there is no way. */
    public List<Port> wayTo(String task) {
        Map<String, Port> entrances = entrances();
        List<Port> way = new ArrayList<>();
        for (Port port = entrances.get(task); port != null; port = entrances.get(port.task)) {
            way.add(0, port);
        }
        return way;
    }

    /** The ids of the entities that it names. */
    public SortedSet<String> references() {
        return Stream.concat(
                        Stream.of(wake.at),
                        tasks.values().stream()
                                .flatMap(node -> TaskType.of(node.task).references(node.task)))
                .filter(entity -> !entity.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public <T extends Task> Stream<T> tasksOf(Class<T> type) {
        return tasks.values().stream().map(Node::task).filter(type::isInstance).map(type::cast);
    }

    public Mission with(String task, Node node) {
        SortedMap<String, Node> changed = new TreeMap<>(tasks);
        changed.put(task, node);
        return new Mission(id, title, wake, start, changed);
    }

    public Mission with(Wake other) {
        return new Mission(id, title, other, start, tasks);
    }

    public Mission titled(String other) {
        return new Mission(id, other, wake, start, tasks);
    }

    /** An empty {@code task} unlinks the port. */
    public Mission linking(Port port, String task) {
        if (port.equals(Port.START)) {
            return new Mission(id, title, wake, task, tasks);
        }
        Node node = node(port.task);
        SortedMap<String, String> next = new TreeMap<>(node.next);
        next.compute(port.name, (name, old) -> task.isEmpty() ? null : task);
        return with(port.task, new Node(node.task, next, node.x, node.y));
    }

    /** With no link left that leads to them. */
    public Mission without(Collection<String> gone) {
        Mission unlinked = this;
        for (Port port : ports().filter(each -> gone.contains(linkOf(each))).toList()) {
            unlinked = unlinked.linking(port, "");
        }
        SortedMap<String, Node> kept = new TreeMap<>(unlinked.tasks);
        kept.keySet().removeAll(gone);
        return new Mission(id, title, wake, unlinked.start, kept);
    }

    /** With one entity named wherever another was. */
    public Mission replacing(String entity, String other) {
        SortedMap<String, Node> changed = new TreeMap<>(tasks);
        changed.replaceAll((task, node) -> node.with(TaskType.of(node.task).replacing(node.task, entity, other)));
        return new Mission(
                id,
                title,
                wake.at.equals(entity) ? new Wake(other, wake.withinMetres, wake.after) : wake,
                start,
                changed);
    }
}
