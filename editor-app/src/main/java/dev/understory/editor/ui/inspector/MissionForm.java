package dev.understory.editor.ui.inspector;

import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Plotting;
import dev.understory.editor.ui.play.RecordingActions;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.mission.Campaign;
import dev.understory.runtime.mission.Mission;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The inspector's form for a mission: its title, when it wakes, and its tests. */
record MissionForm(
        DocumentModel doc,
        MissionState missions,
        ViewState view,
        RecordingActions recordings,
        MissionFormBuilder form,
        String id) {
    /** All that decides which rows it has. */
    static Object outline(Campaign campaign) {
        return List.of(List.copyOf(campaign.missions().keySet()), campaign.tests());
    }

    private Request waking(UnaryOperator<Mission.Wake> change) {
        return MissionRequests.change(id, "Set when " + id + " wakes", old -> old.with(change.apply(old.wake())));
    }

    VBox build(Campaign campaign) {
        form.add(Widgets.heading(
                "Mission " + id,
                Widgets.iconButton(
                        "mdi2c-crosshairs-gps",
                        "Look at its targets",
                        () -> view.lookAt(doc.findEntities(
                                List.copyOf(missions.campaign().mission(id).references())))),
                Widgets.iconButton(
                        "mdi2d-delete-outline", "Delete the mission", () -> doc.remove(MissionRequests.remove(id)))));
        form.add(Widgets.field(
                "Title",
                form.text(
                        new TextField(),
                        "title",
                        Mission::title,
                        typed -> doc.session.issue(
                                MissionRequests.change(id, "Retitle " + id, old -> old.titled(typed))))));
        form.entities(
                "Wakes near",
                Plotting.Pick.WAKE,
                mission -> mission.wake().at(),
                typed -> doc.session.issue(waking(old -> new Mission.Wake(typed, old.withinMetres(), old.after()))));
        form.number(
                "Within, m",
                NumberField.Scale.logarithmic(1, 1000),
                mission -> mission.wake().withinMetres(),
                metres -> waking(old -> new Mission.Wake(old.at(), metres, old.after())));
        campaign.missions().keySet().stream().filter(other -> !other.equals(id)).forEach(this::addPrerequisite);
        form.add(Widgets.heading("Tests"));
        List<String> tests = campaign.tests().keySet().stream()
                .filter(test -> campaign.test(test).missions().contains(id))
                .toList();
        tests.forEach(test -> form.add(Widgets.row(
                new Label(test),
                Widgets.spacer(),
                Widgets.iconButton(
                        "mdi2m-movie-play-outline",
                        "Play it again, to scrub it",
                        () -> recordings.replay(campaign.test(test))),
                Widgets.iconButton(
                        "mdi2c-close", "Drop the test", () -> doc.session.issue(MissionRequests.dropTest(test))))));
        if (tests.isEmpty()) {
            form.add(Widgets.note("Play the mission through, and keep that game as its test in the Timeline tab."));
        }
        return form.rows;
    }

    private void addPrerequisite(String other) {
        form.flag(
                "Only after " + other,
                mission -> mission.wake().after().contains(other),
                isOn -> doc.session.issue(waking(old -> new Mission.Wake(
                        old.at(),
                        old.withinMetres(),
                        Stream.concat(
                                        old.after().stream().filter(each -> !each.equals(other)),
                                        Stream.of(other).filter(each -> isOn))
                                .sorted()
                                .toList()))));
    }
}
