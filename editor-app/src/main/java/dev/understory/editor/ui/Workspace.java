package dev.understory.editor.ui;

import dev.understory.editor.document.Preferences;
import dev.understory.editor.tools.Tool;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The viewport with the docks around it. */
final class Workspace extends StackPane {
    private final Editor editor;
    private final TabPane tabs;
    private final Dock tools;
    private final Dock side;
    private final Dock outliner;
    private final Dock bottom;

    /** What the tools' dock goes back to when the graph leaves it. */
    private double toolsWidth;

    Workspace(Editor editor, Dialogs dialogs, FileFlows files, ViewControls controls) {
        this.editor = editor;
        Label waiting = Widgets.note("");
        editor.jobs.running.subscribe(() -> waiting.setText(
                editor.jobs.running.isEmpty() && editor.state.latest().isEmpty()
                        ? "Choose File ▸ New, Open or Import to begin."
                        : "Opening the world. The first time, its trees are grown and its shaders compiled."));
        editor.view.listen(status -> waiting.setVisible(false));
        StackPane view = new StackPane(editor.viewport, waiting, controls);
        view.getStyleClass().add("view");
        view.setMinSize(0, 0);
        StackPane left = new StackPane();
        tabs = Docks.bottom(editor, dialogs, files);
        outliner = new Dock(Docks.outliners(editor, dialogs), Orientation.VERTICAL, 240);
        side = new Dock(outliner.beside(new Inspector(editor, dialogs), true), Orientation.HORIZONTAL, 284);
        bottom = new Dock(tabs, Orientation.VERTICAL, 186);
        tools = new Dock(left, Orientation.HORIZONTAL, 220);
        toolsWidth = tools.usualSize();
        Map.of("view", view, "tools", left, "side", side.panel(), "bottom", tabs)
                .forEach((id, part) -> part.setId(id));
        Region editing = side.beside(tools.beside(bottom.beside(view, false), true), false);
        ToolPanel toolPanel = new ToolPanel(editor, dialogs, files);
        MissionPanel graph = new MissionPanel(editor, dialogs);
        // A graph takes the tools' place, and needs more room than they do.
        editor.tools.tool.map(tool -> showsGraph()).subscribe(showsGraph -> {
            toolsWidth = showsGraph ? tools.size() : toolsWidth;
            left.getChildren().setAll(showsGraph ? graph : toolPanel);
            tools.hold(showsGraph ? Math.max(Math.min(380, 0.31 * getWidth()), 0.3 * getWidth()) : toolsWidth);
        });
        // In photo mode the view leaves its place among the docks, and has the window to itself.
        BorderPane studio = new BorderPane();
        PhotoPanel photoPanel = new PhotoPanel(editor, dialogs);
        studio.visibleProperty().bind(editor.isPhotographing);
        editing.visibleProperty().bind(editor.isPhotographing.not());
        editor.isPhotographing.addListener((property, was, is) -> {
            studio.setCenter(is ? editor.viewport : null);
            studio.setRight(photoPanel);
            if (!is) {
                view.getChildren().add(0, editor.viewport);
            }
            editor.viewport.requestFocus();
        });
        getChildren().addAll(editing, studio);
    }

    private boolean showsGraph() {
        return editor.tools.mode() == Tool.Mode.MISSION;
    }

    Preferences.Layout layoutIn(Stage stage) {
        return new Preferences.Layout(
                stage.getScene().getWidth(),
                stage.getScene().getHeight(),
                stage.isMaximized(),
                showsGraph() ? toolsWidth : tools.size(),
                side.size(),
                outliner.size(),
                bottom.size(),
                tabs.getSelectionModel().getSelectedItem().getText().replaceAll(" .*", ""));
    }

    /** No dock takes more than its share of a window that is smaller than it was. */
    void restore(Preferences.Layout layout, double width, double height) {
        tools.hold(Math.min(layout.tools(), 0.35 * width));
        side.hold(Math.min(layout.side(), 0.35 * width));
        outliner.hold(Math.min(layout.outliner(), 0.7 * height));
        bottom.hold(Math.min(layout.bottom(), 0.6 * height));
        tabs.getTabs().stream()
                .filter(tab -> tab.getText().equals(layout.tab()))
                .forEach(tabs.getSelectionModel()::select);
    }

    void reset() {
        toolsWidth = tools.usualSize();
        Stream.of(side, outliner, bottom, tools)
                .filter(dock -> !(dock.equals(tools) && showsGraph()))
                .forEach(dock -> dock.hold(dock.usualSize()));
    }
}
