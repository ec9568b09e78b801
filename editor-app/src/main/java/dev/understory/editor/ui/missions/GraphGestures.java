package dev.understory.editor.ui.missions;

import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.TaskType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The mouse and the keys over a graph: select, move, link, pan and zoom. */
final class GraphGestures {
    private static final int GRID = 10;

    /** A press that moves less than this is a click. */
    private static final double SLACK_PIXELS = 4;

    /** Both take a point of the graph. */
    private record Drag(Consumer<Point2D> update, Consumer<Point2D> end) {}

    private final DocumentModel doc;
    private final MissionState missions;
    private final ViewState view;
    private final GraphView graph;
    private @Nullable Drag drag;
    private Point2D pressedAt = Point2D.ZERO;
    private boolean hasMoved;

    GraphGestures(DocumentModel doc, MissionState missions, ViewState view, GraphView graph) {
        this.doc = doc;
        this.missions = missions;
        this.view = view;
        this.graph = graph;
    }

    static int snapped(double value) {
        return (int) Math.round(value / GRID) * GRID;
    }

    void install() {
        graph.setOnMousePressed(this::press);
        graph.setOnMouseDragged(event -> {
            hasMoved |= pressedAt.distance(event.getX(), event.getY()) > SLACK_PIXELS;
            if (drag != null && hasMoved) {
                drag.update.accept(pointOf(event));
            }
        });
        graph.setOnMouseReleased(event -> {
            Optional.ofNullable(drag).ifPresent(ended -> ended.end.accept(pointOf(event)));
            drag = null;
        });
        graph.setOnScroll(event -> graph.zoom(Math.pow(1.003, event.getDeltaY()), event.getX(), event.getY()));
        graph.setOnKeyPressed(this::key);
    }

    private Point2D pointOf(MouseEvent event) {
        return graph.board.parentToLocal(event.getX(), event.getY());
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && drag != null) {
            drag = null;
            graph.reset();
        } else if (event.getCode() == KeyCode.F && graph.isFocused()) {
            graph.fit();
        } else if (event.getCode() == KeyCode.SPACE && graph.isFocused()) {
            graph.addBelow();
        } else if (event.getCode() == KeyCode.A && event.isShortcutDown() && graph.isFocused()) {
            missions.select(missions.mission().stream()
                    .flatMap(mission -> mission.tasks().keySet().stream())
                    .toList());
        } else {
            return;
        }
        event.consume();
    }

    private void press(MouseEvent event) {
        graph.requestFocus();
        pressedAt = new Point2D(event.getX(), event.getY());
        hasMoved = false;
        Point2D start = pointOf(event);
        Optional<TaskCard> card = graph.cardAt(start);
        if (event.getButton() != MouseButton.PRIMARY) {
            drag = panning(start, event.getButton() == MouseButton.SECONDARY && card.isEmpty());
        } else if (card.isPresent()) {
            drag = card.get()
                    .portAt(start)
                    .map(port -> linking(card.get(), port, event.isShortcutDown() || event.isAltDown()))
                    .orElseGet(() -> moving(card.get(), start, event));
        } else if (event.getClickCount() == 2) {
            drag = new Drag(point -> {}, point -> graph.search(start, Optional.empty()));
        } else if (missions.mission().isPresent()) {
            drag = boxing(start, event.isShiftDown() ? missions.tasks() : List.of());
        }
    }

    private Drag panning(Point2D start, boolean clickAdds) {
        return new Drag(
                point -> {
                    Point2D way = graph.board.localToParent(point).subtract(graph.board.localToParent(start));
                    graph.pan(way.getX(), way.getY());
                },
                point -> {
                    if (clickAdds && !hasMoved) {
                        graph.search(start, Optional.empty());
                    }
                });
    }

    private Drag linking(TaskCard card, Mission.Port port, boolean unlinks) {
        Pane band = new Pane();
        graph.board.getChildren().add(band);
        return new Drag(point -> band.getChildren().setAll(GraphView.curve(card.outlet(port), point)), point -> {
            graph.board.getChildren().remove(band);
            Optional<String> target = graph.cardAt(point).map(found -> found.task);
            if (unlinks || (hasMoved && target.filter(task -> !task.isEmpty()).isPresent())) {
                doc.session.issue(MissionRequests.link(missions.id.get(), port, unlinks ? "" : target.orElseThrow()));
            } else if (hasMoved && target.isEmpty()) {
                graph.search(point, Optional.of(port));
            } else {
                missions.select(card.task.isEmpty() ? List.of() : List.of(card.task));
            }
        });
    }

    private Drag moving(TaskCard card, Point2D start, MouseEvent event) {
        List<String> chosen = new ArrayList<>(
                event.isShiftDown() || missions.tasks().contains(card.task) ? missions.tasks() : List.of());
        if (!card.task.isEmpty() && !(chosen.remove(card.task) && event.isShiftDown())) {
            chosen.add(card.task);
        }
        missions.select(chosen);
        if (event.getClickCount() == 2) {
            missions.mission()
                    .map(mission -> mission.tasks().get(card.task))
                    .map(Mission.Node::task)
                    .ifPresent(task -> view.lookAt(
                            doc.findEntities(TaskType.of(task).references(task).toList())));
        }
        Map<TaskCard, Point2D> origins = graph.cards().stream()
                .filter(each -> chosen.contains(each.task))
                .collect(Collectors.toMap(each -> each, each -> new Point2D(each.getLayoutX(), each.getLayoutY())));
        return new Drag(
                point -> {
                    origins.forEach((each, origin) -> each.relocate(
                            origin.getX() + snapped(point.getX() - start.getX()),
                            origin.getY() + snapped(point.getY() - start.getY())));
                    graph.drawLinks();
                },
                point -> {
                    if (hasMoved) {
                        missions.change(
                                "Move " + (chosen.size() == 1 ? "task " + chosen.get(0) : "tasks"),
                                old -> moved(old, chosen, point.subtract(start)));
                    }
                });
    }

    private static Mission moved(Mission old, List<String> tasks, Point2D way) {
        Mission mission = old;
        for (String task : tasks) {
            mission = mission.with(task, mission.node(task).movedBy(snapped(way.getX()), snapped(way.getY())));
        }
        return mission;
    }

    private Drag boxing(Point2D start, List<String> kept) {
        Rectangle box = new Rectangle(start.getX(), start.getY(), 0, 0);
        box.getStyleClass().add("selection-box");
        graph.board.getChildren().add(box);
        return new Drag(
                point -> {
                    box.setX(Math.min(start.getX(), point.getX()));
                    box.setY(Math.min(start.getY(), point.getY()));
                    box.setWidth(Math.abs(start.getX() - point.getX()));
                    box.setHeight(Math.abs(start.getY() - point.getY()));
                },
                point -> {
                    graph.board.getChildren().remove(box);
                    Stream<String> inside = graph.cards().stream()
                            .filter(card -> !card.task.isEmpty() && card.area().intersects(box.getLayoutBounds()))
                            .map(card -> card.task);
                    missions.select(
                            Stream.concat(kept.stream(), inside).distinct().toList());
                });
    }
}
