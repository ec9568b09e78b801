package dev.understory.editor.ui.problems;

import dev.understory.editor.checks.Problem;
import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.tools.Verdict;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** What validation has found. A click goes to a problem, and a button applies its fix. */
public final class ProblemsPanel extends VBox {
    private static final int MOST_ROWS = 200;

    private final DocumentModel doc;
    private final MissionState missions;
    private final ViewState view;
    private List<Problem> shown = List.of();

    public ProblemsPanel(DocumentModel doc, MissionState missions, ViewState view) {
        this.doc = doc;
        this.missions = missions;
        this.view = view;
        Label summary = Widgets.label("", "note");
        Button replay = new Button("Replay Tests");
        replay.setTooltip(new Tooltip("Play every kept recording in the world as it is now"));
        replay.setOnAction(event -> doc.session.replayTests());
        doc.state.listen(
                state -> replay.setDisable(state.design().campaign().tests().isEmpty()));
        VBox lines = new VBox(2);
        lines.setId("problems");
        ScrollPane scroller = Widgets.scrolling(lines);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(Widgets.row(summary, Widgets.spacer(), replay), scroller);
        doc.verdict.listen(verdict -> {
            summary.setText(summaryOf(verdict));
            if (!verdict.problems().equals(shown)) {
                shown = verdict.problems();
                lines.getChildren()
                        .setAll(shown.stream().limit(MOST_ROWS).map(this::row).toList());
            }
        });
    }

    private static String summaryOf(Verdict verdict) {
        long errors = verdict.problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .count();
        String found = verdict.problems().isEmpty()
                ? "No problems."
                : "Errors: " + errors + ". Warnings: " + (verdict.problems().size() - errors) + ".";
        return found
                + (verdict.isChecking() ? " Checking…" : verdict.hasReplayed() ? " The tests have been replayed." : "");
    }

    private HBox row(Problem problem) {
        boolean isError = problem.severity() == Problem.Severity.ERROR;
        Label text =
                Widgets.note(problem.check().equals("file") ? problem.message() : Names.capitalised(problem.message()));
        text.setGraphic(new FontIcon(isError ? "mdi2c-close-circle-outline" : "mdi2a-alert-outline"));
        text.getStyleClass().add(isError ? "problem" : "caution");
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox row = Widgets.row(text);
        if (!problem.mission().isEmpty() || problem.place() != null) {
            row.getStyleClass().add("problem-row");
            text.setOnMouseClicked(event -> goTo(problem));
        }
        Optional.ofNullable(problem.fix()).ifPresent(fix -> {
            Button button = new Button(fix.label());
            button.setMnemonicParsing(false);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> doc.session.issue(MissionRequests.fix(problem)));
            row.getChildren().add(button);
        });
        return row;
    }

    private void goTo(Problem problem) {
        if (missions.campaign().missions().containsKey(problem.mission())) {
            missions.open(problem.mission(), problem.task());
        }
        Optional.ofNullable(problem.place()).ifPresent(place -> view.lookAt(place, 12));
    }
}
