package dev.understory.editor.ui;

import dev.understory.editor.document.MissionEdits;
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
final class MissionPanel extends VBox {
    MissionPanel(Editor editor, Dialogs dialogs) {
        MissionChoice missions = editor.missions;
        GraphView graph = new GraphView(editor);
        Button create = Widgets.iconButton(
                "mdi2p-plus",
                "New mission",
                () -> dialogs.askName(
                        editor,
                        "mission",
                        missions.campaign().missions().keySet(),
                        id -> new MissionEdits.Put(Mission.empty(id, Names.title(id))),
                        id -> missions.open(id, "")));
        create.setId("new-mission");
        Button add = new Button("Add task");
        add.setTooltip(new Tooltip("Or double-click the graph, or drag from a port to an empty place"));
        add.setMinWidth(USE_PREF_SIZE);
        add.setOnAction(event -> graph.addBelow());
        Button play = Widgets.iconButton(
                "mdi2p-play-circle-outline",
                "Play the mission, from the selected task if there is one (Ctrl+F5)",
                editor.play::playMission);
        play.setId("play-mission");
        HBox own = Widgets.row(
                add,
                Widgets.iconButton(
                        "mdi2s-sitemap-outline",
                        "Tidy the graph",
                        () -> missions.execute(
                                new MissionEdits.Change(
                                        missions.id.get(), "Tidy " + missions.id.get(), GraphLayout::tidied),
                                graph::fit)),
                Widgets.iconButton("mdi2f-fit-to-screen-outline", "Show all of it (F)", graph::fit),
                play);
        own.setSpacing(2);
        own.disableProperty().bind(missions.id.isEmpty());
        HBox bar = Widgets.row(chooser(editor), create, own);
        bar.setSpacing(2);
        bar.getStyleClass().add("panel");
        VBox.setVgrow(graph, Priority.ALWAYS);
        getChildren().addAll(bar, graph);
    }

    private static ComboBox<String> chooser(Editor editor) {
        MissionChoice missions = editor.missions;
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
        editor.state.listen(state -> show.run());
        missions.id.subscribe(show);
        return box;
    }
}
