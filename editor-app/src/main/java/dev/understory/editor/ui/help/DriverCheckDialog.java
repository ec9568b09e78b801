package dev.understory.editor.ui.help;

import dev.understory.editor.doctor.Doctor;
import dev.understory.editor.doctor.Report;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** Runs the doctor beside the open world, and shows what it found. */
public record DriverCheckDialog(Jobs jobs, Dialogs dialogs) {
    private static final String LABEL = "Checking the graphics driver";

    public void start() {
        if (jobs.running.stream().noneMatch(job -> job.label().equals(LABEL))) {
            jobs.run(
                    LABEL,
                    () -> Doctor.examine(
                            Doctor.usualFile(), share -> Platform.runLater(() -> jobs.showShare(LABEL, share))),
                    this::show,
                    error -> dialogs.error("The driver could not be checked", error));
        }
    }

    private void show(Report report) {
        GridPane table = new GridPane(16, 4);
        table.setId("doctor-checks");
        for (Report.Check check : report.checks()) {
            Label name = new Label(
                    Names.title(check.name()), new FontIcon(check.ok() ? "mdi2c-check" : "mdi2c-close-circle-outline"));
            name.setTooltip(new Tooltip(check.detail()));
            name.getStyleClass().add(check.ok() ? "passed" : "problem");
            table.addRow(
                    table.getRowCount(),
                    name,
                    new Label(check.ok() ? "Passed" : "Failed"),
                    Widgets.label(String.format(Locale.ROOT, "%,d ms", check.ms()), "note"));
        }
        TextField path = new TextField(report.report());
        path.setEditable(false);
        String about = report.device() + "\nOpenGL " + report.version() + "\nThe quality that suits it is "
                + report.quality() + ". " + report.note();
        dialogs.notice(
                report.failures() == 0 ? "The graphics driver works" : "The graphics driver gives wrong results",
                new VBox(10, Widgets.note(about), table, Widgets.note("Attach this file to a bug report:"), path));
    }
}
