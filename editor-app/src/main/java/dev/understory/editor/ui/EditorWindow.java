package dev.understory.editor.ui;

import atlantafx.base.theme.PrimerDark;
import dev.understory.editor.document.Preferences;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.RecentWorlds;
import dev.understory.runtime.render.Quality;
import dev.understory.viewport.loop.RenderThread;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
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
    private final Dialogs dialogs;
    private final Workspace workspace;

    EditorWindow(Stage stage, RenderThread renderThread, Quality quality, Settings settings) {
        this.stage = stage;
        Fonts.load();
        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        editor = new Editor(renderThread, quality, settings);
        StackPane layers = new StackPane();
        dialogs = new Dialogs(stage, layers);
        files = new FileFlows(editor, dialogs);
        ViewportInput input = new ViewportInput(editor);
        ViewControls controls = new ViewControls(editor, dialogs);
        workspace = new Workspace(editor, dialogs, files, controls);
        Actions actions = new Actions(editor, files, input, dialogs, controls, workspace);
        BorderPane root = new BorderPane(workspace);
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
        // A menu item has only an action's first key.
        Set<Runnable> works = actions.all().stream().map(Action::work).collect(Collectors.toSet());
        settings.current.subscribe(own -> {
            scene.getAccelerators().values().removeIf(works::contains);
            actions.all()
                    .forEach(action -> settings.keysOf(action).stream()
                            .skip(1)
                            .forEach(key -> scene.getAccelerators().put(key, action.work())));
        });

        stage.setScene(scene);
        stage.setTitle("Understory");
        stage.setOnCloseRequest(event -> {
            event.consume();
            // A question that is open has to be answered first.
            if (!root.isDisabled()) {
                actions.named("Quit").work().run();
            }
        });
        stage.setOnHiding(event -> {
            settings.set("layout", workspace.layoutIn(stage));
            editor.session.close();
        });
        editor.state.listen(state -> stage.setTitle(state.project().name() + (state.hasUnsavedWork() ? "*" : "")
                + (state.isReadOnly() ? " [read-only]" : "") + " — Understory"));
    }

    /** Opens a world, or for null the usual one. */
    void show(@Nullable Project project) {
        // First, so that the world opens on the GL thread while the window is laid out.
        if (project != null) {
            files.show(project);
        }
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        // With room for the window's frame, for when it is not maximised.
        Optional<Preferences.Layout> layout = editor.settings.current.get().layout();
        Optional<Preferences.Layout> sized = layout.filter(last -> !last.isMaximised());
        double width = Math.min(sized.map(Preferences.Layout::width).orElse(1600.0), screen.getWidth() - 8);
        double height = Math.min(sized.map(Preferences.Layout::height).orElse(960.0), screen.getHeight() - 36);
        layout.ifPresent(last -> workspace.restore(
                last,
                last.isMaximised() ? screen.getWidth() : width,
                last.isMaximised() ? screen.getHeight() : height));
        ((Region) stage.getScene().getRoot()).setPrefSize(width, height);
        stage.setMinWidth(Math.min(900, width));
        stage.setMinHeight(Math.min(600, height));
        stage.setMaximized(layout.map(Preferences.Layout::isMaximised).orElse(width < 1600 || height < 960));
        stage.show();
        editor.settings
                .failure
                .latest()
                .ifPresent(error -> dialogs.error("Your preferences could not be read, so the usual ones hold", error));
        if (project == null && editor.settings.current.get().showsWelcome()) {
            new WelcomePage(editor, dialogs, files).show();
        }
        if (project == null) {
            files.open(RecentWorlds::usual);
        }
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
