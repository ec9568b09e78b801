package dev.understory.editor.ui.play;

import dev.understory.editor.tools.Theatre;
import dev.understory.editor.tools.TrackFacts;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.game.Game;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The past of the game: buttons that step through it, its tracks, and what the chosen track's subject was at the tick that shows. */
public final class TimelinePanel extends BorderPane {
    private final PlayMode play;
    private final TrackChart chart;
    private final Label clock = Widgets.label("", "clock");
    private final Label details = Widgets.note("");

    public TimelinePanel(
            DocumentModel doc,
            ToolState tools,
            MissionState missions,
            PlayMode play,
            RecordingActions recordings,
            Dialogs dialogs,
            ObservableValue<Boolean> isShowing) {
        this.play = play;
        chart = new TrackChart(tools, missions, play);
        Button resume = Widgets.iconButton("mdi2p-play", "Go on from here (F5)", play::resume);
        HBox steps = new HBox(
                Widgets.iconButton(
                        "mdi2s-skip-previous", "Back to the last event (Shift+,)", () -> play.stepEvent(false)),
                Widgets.iconButton("mdi2c-chevron-left", "Back one tick (,)", () -> play.stepTicks(-1)),
                resume,
                Widgets.iconButton("mdi2c-chevron-right", "On one tick (.)", () -> play.stepTicks(1)),
                Widgets.iconButton("mdi2s-skip-next", "On to the next event (Shift+.)", () -> play.stepEvent(true)));
        CheckBox follows = new CheckBox("Follow");
        follows.setTooltip(new Tooltip("The view moves with the player while you scrub"));
        follows.selectedProperty().bindBidirectional(play.follows);
        Button save = Widgets.iconButton(
                "mdi2e-export-variant", "Save this game as a recording", () -> recordings.save(dialogs));
        Button keep = Widgets.iconButton("mdi2t-test-tube", "Keep this game as its mission's test", recordings::keep);
        keep.setId("keep-test");
        HBox bar = Widgets.row(
                steps,
                clock,
                Widgets.spacer(),
                follows,
                keep,
                save,
                Widgets.iconButton("mdi2f-folder-open-outline", "Open a recording", () -> recordings.browse(dialogs)));
        bar.setPadding(new Insets(0, 6, 0, 2));
        details.setId("track-details");
        details.setPadding(new Insets(2, 6, 2, 8));
        ScrollPane side = Widgets.scrolling(details);
        side.prefWidthProperty().bind(widthProperty().multiply(0.28));
        setTop(bar);
        setCenter(chart);
        setRight(side);
        Runnable show = () -> {
            Stream.of(steps, save, keep)
                    .forEach(node -> node.setDisable(play.status.latest().isEmpty()));
            if (isShowing.getValue()) {
                show();
            }
        };
        play.status.listen(status -> show.run());
        doc.opening.listen(ground -> show.run());
        play.subject.subscribe(show);
        isShowing.subscribe(is -> show.run());
    }

    /** As "1:05.2". */
    static String timeOf(long tick) {
        return String.format(
                Locale.ROOT,
                "%d:%04.1f",
                tick / (60 * Game.TICKS_PER_SECOND),
                Math.floor(tick % (60 * Game.TICKS_PER_SECOND) / 6.0) / 10);
    }

    private void show() {
        Optional<Theatre.Status> status = play.status.latest();
        clock.setText(status.map(each ->
                        timeOf(each.state().tick()) + "   tick " + each.state().tick())
                .orElse(""));
        details.setText(
                status.map(each -> TrackFacts.of(play.subject.get(), each)).orElse(""));
        chart.draw();
    }
}
