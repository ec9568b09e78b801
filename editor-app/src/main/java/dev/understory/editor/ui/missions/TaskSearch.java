package dev.understory.editor.ui.missions;

import dev.understory.editor.ui.widgets.SearchList;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.mission.TaskType;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The list of all kinds of task, narrowed by typing, which floats over a graph. */
final class TaskSearch extends VBox {
    private static final double WIDTH = 250;
    private static final double HEIGHT = 290;

    private final Pane host;
    private final SearchList<TaskType> list = new SearchList<>(
            "task-search", TaskType::all, type -> Names.title(type.name()), TaskType::about, this::close);
    private Consumer<TaskType> then = type -> {};

    TaskSearch(Pane host) {
        this.host = host;
        Label about = Widgets.note("");
        about.textProperty().bind(list.highlighted().map(TaskType::about).orElse("No task is like that."));
        about.setMinHeight(50);
        about.setAlignment(Pos.TOP_LEFT);
        VBox.setVgrow(list, Priority.ALWAYS);
        getStyleClass().addAll("panel", "floating");
        getChildren().addAll(list, about);
        setPrefSize(WIDTH, HEIGHT);
        setVisible(false);
        Stream.of(MouseEvent.ANY, ScrollEvent.ANY).forEach(kind -> addEventHandler(kind, Event::consume));
        sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(owner -> {
            if (Stream.iterate(owner, Objects::nonNull, Node::getParent).noneMatch(this::equals)) {
                setVisible(false);
            }
        });
    }

    void open(Point2D at, Consumer<TaskType> chosen) {
        then = chosen;
        relocate(
                Math.max(0, Math.min(host.getWidth() - WIDTH, at.getX() - WIDTH / 2)),
                Math.max(0, Math.min(host.getHeight() - HEIGHT, at.getY())));
        setVisible(true);
        list.begin();
    }

    private void close(Optional<TaskType> chosen) {
        host.requestFocus();
        setVisible(false);
        chosen.ifPresent(then);
    }
}
