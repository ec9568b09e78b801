package dev.understory.editor.ui.missions;

import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.mission.Encounter;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Flow;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Setting;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.mission.TaskType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A task in the graph: its kind, what it is about, and its ports along the bottom. The start is one too, with an empty id. */
final class TaskCard extends VBox {
    static final double WIDTH = 168;
    private static final double PORT_WIDTH = 40;
    private static final double PORT_ROW = 18;

    final String task;
    final List<Mission.Port> ports;
    private final double width;
    private final double height;

    private TaskCard(String task, String title, String summary, List<Mission.Port> ports, List<String> portNames) {
        this.task = task;
        this.ports = ports;
        width = Math.max(WIDTH, PORT_WIDTH * ports.size());
        height = task.isEmpty() ? 38 : 56;
        HBox row = new HBox();
        for (int index = 0; index < ports.size(); index++) {
            Label port = Widgets.label(portNames.get(index), "port");
            port.setId("port-" + task + "-" + ports.get(index).name());
            port.setPrefSize(width / ports.size(), PORT_ROW);
            port.setTooltip(
                    new Tooltip("Drag to a task to link it, or to an empty place for a new one. Ctrl+click unlinks."));
            row.getChildren().add(port);
        }
        Label heading = Widgets.label(title, "kind");
        heading.setMaxWidth(Double.MAX_VALUE);
        Label about = Widgets.label(summary, "summary");
        about.setMnemonicParsing(false);
        about.setMinHeight(0);
        about.setMaxHeight(Double.MAX_VALUE);
        VBox.setVgrow(about, Priority.ALWAYS);
        setId("task-" + task);
        getStyleClass().add("task-card");
        getChildren().addAll(heading, about, row);
        setMinSize(width, height);
        setPrefSize(width, height);
        setMaxSize(width, height);
    }

    static TaskCard start() {
        return new TaskCard("", "Start", "", List.of(Mission.Port.START), List.of("▾"));
    }

    static TaskCard of(Mission mission, String id) {
        Mission.Node node = mission.node(id);
        TaskType type = TaskType.of(node.task());
        List<String> names =
                node.task() instanceof Errand.Talk talk && !talk.choices().isEmpty()
                        ? talk.choices()
                        : node.task().ports().stream()
                                .map(port -> port.replace("branch_", ""))
                                .toList();
        TaskCard card = new TaskCard(
                id,
                Names.title(type.name())
                        + (id.startsWith(type.name())
                                ? id.substring(type.name().length()).replace('_', ' ')
                                : "  ·  " + id),
                summaryOf(node.task()),
                mission.portsOf(id).toList(),
                names);
        card.getStyleClass()
                .add(
                        node.task() instanceof Errand
                                ? "errand"
                                : node.task() instanceof Encounter
                                        ? "encounter"
                                        : node.task() instanceof Flow ? "flow" : "effect");
        card.relocate(node.x(), node.y());
        return card;
    }

    /** Its targets, or if it has none its other settings. */
    private static String summaryOf(Task task) {
        if (task instanceof Flow.Branch branch) {
            return branch.variable() + (branch.exactly() ? " = " : " ≥ ") + branch.value() + "?";
        }
        if (task instanceof Flow.SetVariable set) {
            return set.variable() + (set.adds() ? " += " : " = ") + set.value();
        }
        List<Setting> settings = TaskType.of(task).settings();
        List<Setting> targets =
                settings.stream().filter(setting -> setting.role().isPresent()).toList();
        if (!targets.isEmpty()) {
            return targets.stream()
                    .map(setting -> setting.textsIn(task).isEmpty() ? "?" : String.join(", ", setting.textsIn(task)))
                    .collect(Collectors.joining(" → "));
        }
        return settings.stream()
                .map(setting -> setting.valueIn(task) instanceof Number number
                        ? (number.doubleValue() == 0 && !(task instanceof Effect.SetHour)
                                ? ""
                                : setting.name() + " " + InputException.plain(number.doubleValue()))
                        : setting.valueIn(task) instanceof Enum<?> constant
                                ? Names.of(constant)
                                : String.valueOf(setting.valueIn(task)))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    Bounds area() {
        return new BoundingBox(getLayoutX(), getLayoutY(), width, height);
    }

    Point2D inlet() {
        return new Point2D(getLayoutX() + width / 2, getLayoutY());
    }

    Point2D outlet(Mission.Port port) {
        return new Point2D(getLayoutX() + width * (ports.indexOf(port) + 0.5) / ports.size(), getLayoutY() + height);
    }

    /** The port under a point that lies on the card. */
    Optional<Mission.Port> portAt(Point2D point) {
        return ports.isEmpty() || point.getY() < getLayoutY() + height - PORT_ROW
                ? Optional.empty()
                : Optional.of(ports.get(
                        Math.min(ports.size() - 1, (int) ((point.getX() - getLayoutX()) / width * ports.size()))));
    }

    void mark(String state, boolean isOn) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass(state), isOn);
    }
}
