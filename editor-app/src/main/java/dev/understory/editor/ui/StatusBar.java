package dev.understory.editor.ui;

import dev.understory.editor.tools.Plotting;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.view.ViewportInput;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.device.Device;
import dev.understory.viewport.loop.ViewStatus;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tool's hint or the latest warning, work under way, and what is under the cursor. */
final class StatusBar extends HBox {
    private final Label message = new Label();
    private final Label activity = new Label();
    private final ProgressBar progress = new ProgressBar();
    private final ToolState tools;
    private final MissionState missions;
    private final PlayMode play;
    private final ViewState view;
    private final Jobs jobs;
    private final Button cancel;
    private int mostPending;

    StatusBar(
            DocumentModel doc,
            ToolState tools,
            MissionState missions,
            PlayMode play,
            ViewState view,
            Jobs jobs,
            StatusMessages messages,
            ViewportInput input) {
        this.tools = tools;
        this.missions = missions;
        this.play = play;
        this.view = view;
        this.jobs = jobs;
        cancel = Widgets.iconButton(
                "mdi2c-close", "Cancel", () -> job().map(Jobs.Job::cancel).ifPresent(Runnable::run));
        Label count = new Label();
        count.setId("plant-count");
        Label position = Widgets.label("", "position");
        Label device = deviceLabel();
        Stream.of(activity, count, position, progress, device).forEach(each -> each.setMinWidth(USE_PREF_SIZE));
        getStyleClass().add("status-bar");
        getChildren().addAll(message, Widgets.spacer(), activity, progress, cancel, count, position, device);

        PauseTransition fade = new PauseTransition(javafx.util.Duration.seconds(8));
        fade.setOnFinished(event -> showHint());
        tools.tool.subscribe(tool -> showHint());
        messages.warning.listen(text -> {
            boolean startsWithPath = text.matches("(?s)\\S*[/\\\\].*");
            show(startsWithPath ? text : Names.capitalised(text), true);
            fade.playFromStart();
        });
        view.isPhotographing.subscribe(this::showHint);
        play.phase.subscribe(this::showHint);
        missions.pick.subscribe(this::showHint);
        play.status.listen(status -> play.hint()
                .filter(hint -> status.camera().isPresent()
                        && !hint.equals(message.getText())
                        && fade.getStatus() != Animation.Status.RUNNING)
                .ifPresent(hint -> showHint()));
        messages.news.listen(text -> show(text, false));
        doc.state.listen(state -> showHint());
        jobs.running.subscribe(this::showActivity);
        view.status.listen(status -> {
            count.setText(String.format(Locale.ROOT, "%,d plants in view", status.instancesDrawn()));
            showActivity();
        });
        input.hover.listen(hit -> position.setText(hit.map(point ->
                        String.format(Locale.ROOT, "x %.1f   z %.1f   height %.1f m", point.x, point.z, point.y))
                .orElse("")));
        showActivity();
    }

    private Label deviceLabel() {
        Device device = view.renderThread.device();
        boolean isSoftware = device.kind() == Device.Kind.SOFTWARE;
        Label label = new Label("", new FontIcon(isSoftware ? "mdi2a-alert-outline" : "mdi2e-expansion-card"));
        label.setId("device");
        label.getStyleClass().add(isSoftware ? "caution" : "note");
        String name = isSoftware ? "Software" : device.shortName();
        view.quality.subscribe(quality -> label.setText(name + ", " + Names.of(quality)));
        String memory =
                device.memoryMegabytes() == 0 ? "" : String.format(Locale.ROOT, ", %,d MB", device.memoryMegabytes());
        label.setTooltip(
                new Tooltip((device.name() + memory + "\nOpenGL " + device.version() + "\n" + device.note()).strip()));
        return label;
    }

    private void showHint() {
        show(
                view.isPhotographing.get()
                        ? "Click to focus. Esc leaves photo mode."
                        : missions.pick
                                .get()
                                .map(Plotting.Pick::hint)
                                .or(play::hint)
                                .orElse(tools.tool.get().info().hint()),
                false);
    }

    private void show(String text, boolean isWarning) {
        message.setText(text);
        message.setTooltip(new Tooltip(text));
        message.pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), isWarning);
    }

    private Optional<Jobs.Job> job() {
        return jobs.running.stream().findFirst();
    }

    private void showActivity() {
        int pending = view.status.latest().map(ViewStatus::pendingTiles).orElse(0);
        mostPending = pending == 0 ? 0 : Math.max(mostPending, pending);
        boolean isBusy = job().isPresent() || pending > 0;
        activity.setText(job().map(Jobs.Job::label).orElse("Growing"));
        // An endless bar keeps animating even when hidden, so it is only endless while there is a job.
        progress.progressProperty()
                .bind(job().map(Jobs.Job::share).orElse(new SimpleDoubleProperty(1 - pending / (mostPending + 1.0))));
        Widgets.showIf(activity, isBusy);
        Widgets.showIf(progress, isBusy);
        Widgets.showIf(cancel, job().map(Jobs.Job::cancel).isPresent());
    }
}
