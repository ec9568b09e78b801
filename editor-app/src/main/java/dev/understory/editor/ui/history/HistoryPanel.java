package dev.understory.editor.ui.history;

import dev.understory.editor.requests.HistoryRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.javafx.FontIcon;

/** The edits, as a list and as a timeline. Dragging that, or clicking a step, takes the world back or forward to just after it. */
public final class HistoryPanel extends VBox {
    private record Step(String label, String checkpoint, boolean isDone) {}

    private final Slider slider = new Slider(0, 1, 0);
    private final Pane flags = new Pane();
    private final BooleanProperty showsBefore = new SimpleBooleanProperty();
    private final ListView<Step> list = Widgets.list((cell, step) -> {
        cell.setText(step.checkpoint.isEmpty() ? step.label : step.label + "   —   " + step.checkpoint);
        cell.setGraphic(step.checkpoint.isEmpty() ? null : new FontIcon("mdi2f-flag"));
        cell.setOpacity(step.isDone ? 1 : 0.45);
    });

    public HistoryPanel(DocumentModel doc, ViewportPane viewport, StatusMessages messages, Dialogs dialogs) {
        EditCoalescer scrubbing = new EditCoalescer(doc.session);
        IntConsumer goTo = steps -> scrubbing.send(HistoryRequests.rewind(steps), () -> {}, messages::failed);
        list.setId("history");
        list.setFocusTraversable(false);
        list.setOnMouseClicked(
                event -> goTo.accept(Math.max(0, list.getSelectionModel().getSelectedIndex())));
        slider.setId("history-slider");
        slider.setFocusTraversable(false);
        slider.setBlockIncrement(1);
        slider.valueProperty().subscribe(value -> {
            if (slider.isPressed() || slider.isFocused()) {
                int steps = (int) Math.round(value.doubleValue());
                doc.state
                        .latest()
                        .filter(state -> state.stepsDone() != steps || scrubbing.isBusy())
                        .ifPresent(state -> goTo.accept(steps));
            }
        });
        slider.setOnMouseReleased(event -> viewport.requestFocus());
        flags.setMouseTransparent(true);
        flags.widthProperty().subscribe(() -> doc.state.latest().ifPresent(this::showFlags));
        StackPane timeline = new StackPane(flags, slider);
        HBox.setHgrow(timeline, Priority.ALWAYS);
        Button before = Widgets.choiceButton(
                "Before",
                "mdi2c-compare",
                "Show the world as it was at the last checkpoint, or before the last edit (\\)",
                showsBefore,
                () -> compare(doc));
        HBox bar = Widgets.row(
                timeline,
                Widgets.iconButton("mdi2f-flag-plus-outline", "Name a checkpoint here", () -> name(doc, dialogs)),
                before);
        bar.setPadding(new Insets(2, 6, 2, 10));
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(bar, list);
        doc.state.listen(this::show);
    }

    public static void compare(DocumentModel doc) {
        doc.session.edit(document -> document.showBefore(!document.showsBefore()));
    }

    public static void name(DocumentModel doc, Dialogs dialogs) {
        TextField name = FormFields.field(
                "checkpoint-name",
                doc.state
                        .latest()
                        .map(state -> state.checkpoints().get(state.stepsDone()))
                        .orElse(""));
        dialogs.form(
                "Name a checkpoint",
                "Name",
                new VBox(
                        8,
                        Widgets.field("Name", name),
                        Widgets.note("It lasts while the world is open. An empty name takes it away.")),
                (close, refuse) -> {
                    doc.session.issue(HistoryRequests.checkpoint(name.getText()));
                    close.run();
                },
                () -> {});
    }

    private void show(DocumentState state) {
        List<String> labels = Stream.concat(
                        Stream.of("Opened " + state.project().name()), state.steps().stream())
                .toList();
        list.getItems()
                .setAll(IntStream.range(0, labels.size())
                        .mapToObj(at -> new Step(
                                labels.get(at), state.checkpoints().getOrDefault(at, ""), at <= state.stepsDone()))
                        .toList());
        list.getSelectionModel().select(state.stepsDone());
        list.scrollTo(Math.max(0, state.stepsDone() - 2));
        showsBefore.set(state.showsBefore());
        slider.setDisable(state.steps().isEmpty());
        if (!slider.isPressed()) {
            slider.setMax(Math.max(1, state.steps().size()));
            slider.setValue(state.stepsDone());
        }
        showFlags(state);
    }

    private void showFlags(DocumentState state) {
        double inset = 7;
        flags.getChildren()
                .setAll(IntStream.rangeClosed(0, state.steps().size())
                        .filter(at -> state.steps().size() < flags.getWidth() / 5
                                || state.checkpoints().containsKey(at))
                        .mapToObj(at -> {
                            boolean isNamed = state.checkpoints().containsKey(at);
                            Rectangle mark = new Rectangle(
                                    Math.rint(inset + (flags.getWidth() - 2 * inset) * at / slider.getMax()) - 1,
                                    isNamed ? 1 : 7,
                                    isNamed ? 3 : 1,
                                    isNamed ? 24 : 12);
                            mark.setManaged(false);
                            mark.getStyleClass().add(isNamed ? "checkpoint-mark" : "step-mark");
                            return mark;
                        })
                        .toList());
    }
}
