package dev.understory.editor.ui;

import dev.understory.editor.document.Preferences;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.ui.assets.ModelForm;
import dev.understory.editor.ui.inspector.BiomeFormProvider;
import dev.understory.editor.ui.inspector.EntityFormProvider;
import dev.understory.editor.ui.inspector.FormProvider;
import dev.understory.editor.ui.inspector.Inspector;
import dev.understory.editor.ui.inspector.LayoutFormProvider;
import dev.understory.editor.ui.inspector.MissionFormProvider;
import dev.understory.editor.ui.inspector.NamedRuleForm;
import dev.understory.editor.ui.inspector.PinForm;
import dev.understory.editor.ui.inspector.SurfaceFormProvider;
import dev.understory.editor.ui.missions.MissionPanel;
import dev.understory.editor.ui.photo.PhotoPanel;
import dev.understory.editor.ui.toolpanel.ToolPanel;
import dev.understory.editor.ui.view.ViewControls;
import dev.understory.editor.ui.widgets.Widgets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The viewport with the docks around it. */
final class Workspace extends StackPane {
    private final EditorParts editor;
    private final TabPane tabs;
    private final Dock tools;
    private final Dock side;
    private final Dock outliner;
    private final Dock bottom;

    /** What the tools' dock goes back to when the graph leaves it. */
    private double toolsWidth;

    Workspace(EditorParts editor, ViewControls controls) {
        this.editor = editor;
        Label waiting = Widgets.note("");
        editor.jobs.running.subscribe(() -> waiting.setText(
                editor.jobs.running.isEmpty() && editor.doc.state.latest().isEmpty()
                        ? "Choose File ▸ New, Open or Import to begin."
                        : "Opening the world. The first time, its trees are grown and its shaders compiled."));
        editor.view.status.listen(status -> waiting.setVisible(false));
        StackPane view = new StackPane(editor.view.viewport, waiting, controls);
        view.getStyleClass().add("view");
        view.setMinSize(0, 0);
        StackPane left = new StackPane();
        tabs = DockTabs.bottom(editor);
        outliner = new Dock(DockTabs.outliners(editor), Orientation.VERTICAL, 240);
        side = new Dock(outliner.beside(inspector(), true), Orientation.HORIZONTAL, 284);
        bottom = new Dock(tabs, Orientation.VERTICAL, 186);
        tools = new Dock(left, Orientation.HORIZONTAL, 220);
        toolsWidth = tools.usualSize();
        Map.of("view", view, "tools", left, "side", side.panel(), "bottom", tabs)
                .forEach((id, part) -> part.setId(id));
        Region editing = side.beside(tools.beside(bottom.beside(view, false), true), false);
        ToolPanel toolPanel = new ToolPanel(
                editor.doc,
                editor.selection,
                editor.tools,
                editor.view.viewport,
                editor.jobs,
                editor.messages,
                editor.imports,
                editor.dialogs,
                editor.files);
        MissionPanel graph = new MissionPanel(
                editor.doc, editor.selection, editor.missions, editor.play, editor.view, editor.dialogs);
        // A graph takes the tools' place, and needs more room than they do.
        editor.tools.tool.map(tool -> showsGraph()).subscribe(showsGraph -> {
            toolsWidth = showsGraph ? tools.size() : toolsWidth;
            left.getChildren().setAll(showsGraph ? graph : toolPanel);
            tools.hold(showsGraph ? Math.max(Math.min(380, 0.31 * getWidth()), 0.3 * getWidth()) : toolsWidth);
        });
        // In photo mode, and while Play fills the window, the view leaves its place among the docks, and has the window
        // to itself.
        BorderPane studio = new BorderPane();
        PhotoPanel photoPanel = new PhotoPanel(editor.doc, editor.view, editor.jobs, editor.messages, editor.dialogs);
        BooleanBinding isAlone = editor.view.isPhotographing.or(editor.play.fillsWindow);
        studio.visibleProperty().bind(isAlone);
        editing.visibleProperty().bind(isAlone.not());
        // The docks are not laid out in the larger space, so they come back as they were.
        editing.managedProperty().bind(editor.play.fillsWindow.not());
        editor.view.isPhotographing.subscribe(is -> studio.setRight(is ? photoPanel : null));
        studio.visibleProperty().addListener((property, was, is) -> {
            studio.setCenter(is ? editor.view.viewport : null);
            if (!is) {
                view.getChildren().add(0, editor.view.viewport);
            }
            editor.view.viewport.requestFocus();
        });
        getChildren().addAll(editing, studio);
    }

    private Inspector inspector() {
        List<FormProvider> providers = List.of(
                new EntityFormProvider(
                        editor.doc, editor.selection, editor.view, editor.messages, editor.selectionActions),
                new MissionFormProvider(
                        editor.doc,
                        editor.missions,
                        editor.play,
                        editor.view,
                        editor.messages,
                        editor.selectionActions,
                        editor.recordings),
                new BiomeFormProvider(
                        editor.doc,
                        editor.selection,
                        editor.rules,
                        editor.view.viewport,
                        editor.messages,
                        editor.dialogs),
                new SurfaceFormProvider(
                        editor.doc,
                        editor.selection,
                        editor.rules,
                        editor.view.viewport,
                        editor.messages,
                        editor.dialogs),
                new LayoutFormProvider(
                        editor.doc, editor.selection, editor.view, editor.messages, editor.selectionActions),
                new NamedRuleForm(editor.doc),
                new ModelForm(editor.doc, editor.selection, editor.tools, editor.imports, editor.dialogs),
                new PinForm(editor.doc, editor.view));
        return new Inspector(editor.doc, editor.selection, editor.tools, editor.rules, providers);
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
