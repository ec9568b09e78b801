package dev.understory.editor.ui;

import atlantafx.base.theme.PrimerDark;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.RecentWorlds;
import dev.understory.editor.tools.Tool;
import dev.understory.runtime.render.Quality;
import dev.understory.viewport.loop.RenderThread;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** Puts the panels around the viewport. */
final class EditorWindow {
    final Editor editor;
    private final Stage stage;
    final FileFlows files;

    EditorWindow(Stage stage, RenderThread renderThread, Quality quality) {
        this.stage = stage;
        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        editor = new Editor(renderThread, quality);
        StackPane layers = new StackPane();
        Dialogs dialogs = new Dialogs(stage, layers);
        files = new FileFlows(editor, dialogs);
        ViewportInput input = new ViewportInput(editor);
        ViewControls controls = new ViewControls(editor, dialogs);
        Actions actions = new Actions(editor, files, input, dialogs, controls);

        BorderPane root = new BorderPane(panels(dialogs, controls));
        Widgets.acceptDrops(root, files::drop);
        root.setTop(new TopBar(editor, actions, files));
        root.setBottom(new StatusBar(editor, input));
        root.addEventHandler(KeyEvent.KEY_PRESSED, this::plainKey);
        editor.play.install(root);
        layers.getChildren().add(root);
        Scene scene = new Scene(layers);
        scene.getStylesheets()
                .add(Objects.requireNonNull(EditorWindow.class.getResource("editor.css"))
                        .toExternalForm());
        actions.all()
                .forEach(action -> action.keys().stream()
                        .skip(1)
                        .forEach(key -> scene.getAccelerators().put(key, action.work())));

        stage.setScene(scene);
        stage.setTitle("Understory");
        stage.setOnCloseRequest(event -> {
            event.consume();
            // A question that is open has to be answered first.
            if (!root.isDisabled()) {
                actions.named("Quit").work().run();
            }
        });
        stage.setOnHiding(event -> editor.session.close());
        editor.state.listen(state ->
                stage.setTitle(state.project().name() + (state.hasUnsavedWork() ? "*" : "") + " — Understory"));
    }

    /** Opens a world, or for null the usual one. */
    void show(@Nullable Project project) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        // With room for the window's frame, for when it is not maximised.
        double width = Math.min(1600, screen.getWidth() - 8);
        double height = Math.min(960, screen.getHeight() - 36);
        ((Region) stage.getScene().getRoot()).setPrefSize(width, height);
        stage.setMinWidth(Math.min(900, width));
        stage.setMinHeight(Math.min(600, height));
        stage.setMaximized(width < 1600 || height < 960);
        stage.show();
        if (project == null) {
            files.open(RecentWorlds::usual);
        } else {
            files.show(project);
        }
    }

    private Region panels(Dialogs dialogs, ViewControls controls) {
        Label waiting = Widgets.note("");
        editor.jobs.running.subscribe(() -> waiting.setText(
                editor.jobs.running.isEmpty()
                        ? "Choose File ▸ New, Open or Import to begin."
                        : "Opening the world. The first time, its trees are grown and its shaders compiled."));
        editor.view.listen(status -> waiting.setVisible(false));
        StackPane view = new StackPane(editor.viewport, waiting, controls);
        view.getStyleClass().add("view");
        Region side = Docks.split(
                Orientation.VERTICAL, new Inspector(editor, dialogs), Docks.outliners(editor, dialogs), 240, true);
        Region centre = Docks.split(Orientation.VERTICAL, view, Docks.bottom(editor, dialogs, files), 186, false);
        ToolPanel tools = new ToolPanel(editor, dialogs, files);
        MissionPanel graph = new MissionPanel(editor, dialogs);
        StackPane left = new StackPane();
        Region withTools = Docks.split(Orientation.HORIZONTAL, centre, left, 220, true);
        // A graph takes the tools' place, and needs more room than they do.
        editor.tools.tool.map(tool -> tool.info().mode() == Tool.Mode.MISSION).subscribe(isMission -> {
            left.getChildren().setAll(isMission ? graph : tools);
            left.setMinWidth(isMission ? Math.max(380, 0.3 * stage.getWidth()) : 220);
            left.setMaxWidth(left.getMinWidth());
        });
        Region editing = Docks.split(Orientation.HORIZONTAL, withTools, side, 284, false);

        // In photo mode the view leaves its place among the docks, and has the window to itself.
        BorderPane studio = new BorderPane();
        studio.setRight(new PhotoPanel(editor, dialogs));
        studio.visibleProperty().bind(editor.isPhotographing);
        editing.visibleProperty().bind(editor.isPhotographing.not());
        editor.isPhotographing.addListener((property, was, is) -> {
            studio.setCenter(is ? editor.viewport : null);
            if (!is) {
                view.getChildren().add(0, editor.viewport);
            }
            editor.viewport.requestFocus();
        });
        return new StackPane(editing, studio);
    }

    /** Keys without Ctrl are for typing when a text box has the focus, and shortcuts otherwise. */
    private void plainKey(KeyEvent event) {
        Node focused = stage.getScene().getFocusOwner();
        if (event.getCode() == KeyCode.ESCAPE && editor.isPhotographing.get()) {
            editor.isPhotographing.set(false);
        } else if (event.getCode() == KeyCode.ESCAPE
                && editor.missions.pick.get().isPresent()) {
            editor.missions.pick.set(Optional.empty());
        } else if (event.getCode() == KeyCode.ESCAPE) {
            editor.play.stop();
        }
        if (event.isShortcutDown() || event.getCode().isFunctionKey() || event.getCode() == KeyCode.TAB) {
            return;
        }
        if (focused instanceof TextInputControl
                || focused instanceof CodeArea
                || (focused instanceof ComboBox<?> box && box.isEditable())) {
            event.consume();
        } else if (event.getCode().isDigitKey() && !event.isShiftDown()) {
            // The name is "1" or "Numpad 1".
            int digit = Integer.parseInt(event.getCode().getName().replaceAll("\\D", ""));
            editor.tools.chooseTool(Math.floorMod(digit - 1, 10));
        }
    }
}
