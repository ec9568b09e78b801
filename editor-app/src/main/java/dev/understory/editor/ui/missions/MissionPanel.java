package dev.understory.editor.ui.missions;

import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.mission.GraphLayout;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.mission.Mission;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The choice of a mission, its buttons and its graph. */
public final class MissionPanel extends VBox {
    public MissionPanel(
            DocumentModel doc,
            SelectionState selection,
            MissionState missions,
            PlayMode play,
            ViewState view,
            Dialogs dialogs) {
        GraphView graph = new GraphView(doc, selection, missions, play, view);
        Button create = Widgets.iconButton(
                "mdi2p-plus",
                "New mission",
                () -> dialogs.askName(
                        doc.session,
                        "mission",
                        missions.campaign().missions().keySet(),
                        id -> MissionRequests.put(Mission.empty(id, Names.title(id))),
                        id -> missions.open(id, "")));
        create.setId("new-mission");
        Button add = new Button("Add task");
        add.setTooltip(new Tooltip("Or double-click the graph, or drag from a port to an empty place"));
        add.setMinWidth(USE_PREF_SIZE);
        add.setOnAction(event -> graph.addBelow());
        Button start = Widgets.iconButton(
                "mdi2p-play-circle-outline",
                "Play the mission, from the selected task if there is one (Ctrl+F5)",
                play::playMission);
        start.setId("play-mission");
        HBox own = Widgets.row(
                add,
                Widgets.iconButton(
                        "mdi2s-sitemap-outline",
                        "Tidy the graph",
                        () -> doc.issue(
                                MissionRequests.change(
                                        missions.id.get(), "Tidy " + missions.id.get(), GraphLayout::tidied),
                                graph::fit)),
                Widgets.iconButton("mdi2f-fit-to-screen-outline", "Show all of it (F)", graph::fit),
                start);
        own.setSpacing(2);
        own.disableProperty().bind(missions.id.isEmpty());
        HBox bar = Widgets.row(chooser(doc, missions), create, own);
        bar.setSpacing(2);
        bar.getStyleClass().add("panel");
        VBox.setVgrow(graph, Priority.ALWAYS);
        getChildren().addAll(bar, graph);
    }

    private static ComboBox<String> chooser(DocumentModel doc, MissionState missions) {
        ComboBox<String> box = Widgets.choice(List.of());
        box.setId("missions");
        box.setPromptText("No missions");
        box.setMaxWidth(Double.MAX_VALUE);
        box.setFocusTraversable(false);
        HBox.setHgrow(box, Priority.ALWAYS);
        Runnable show = () -> {
            box.setOnAction(null);
            Widgets.keep(
                    box.getItems(), List.copyOf(missions.campaign().missions().keySet()));
            box.setValue(missions.id.get().isEmpty() ? null : missions.id.get());
            box.setOnAction(event -> missions.open(box.getValue(), ""));
        };
        doc.state.listen(state -> show.run());
        missions.id.subscribe(show);
        return box;
    }
}
