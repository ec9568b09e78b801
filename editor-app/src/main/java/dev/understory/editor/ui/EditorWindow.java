package dev.understory.editor.ui;

import atlantafx.base.theme.PrimerDark;
import dev.understory.editor.document.Preferences;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.RecentWorlds;
import dev.understory.editor.ui.help.WelcomePage;
import dev.understory.editor.ui.state.Action;
import dev.understory.editor.ui.state.Settings;
import dev.understory.editor.ui.view.ViewControls;
import dev.understory.editor.ui.view.ViewportInput;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Fonts;
import dev.understory.editor.ui.widgets.Widgets;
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
    final EditorParts editor;
    private final Stage stage;
    private final Workspace workspace;

    EditorWindow(Stage stage, RenderThread renderThread, Quality quality, Settings settings) {
        this.stage = stage;
        Fonts.load();
        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        StackPane layers = new StackPane();
        editor = new EditorParts(renderThread, quality, settings, new Dialogs(stage, layers));
        ViewportInput input = new ViewportInput(
                editor.doc,
                editor.selection,
                editor.tools,
                editor.missions,
                editor.play,
                editor.view,
                editor.messages,
                editor.findings);
        ViewControls controls =
                new ViewControls(editor.doc, editor.view, editor.stats, editor.jobs, editor.messages, editor.dialogs);
        workspace = new Workspace(editor, controls);
        ActionTable actions = new ActionTable(editor, input, controls, workspace);
        BorderPane root = new BorderPane(workspace);
        Widgets.acceptDrops(root, editor.files::drop);
        root.setTop(new TopBar(
                editor.doc,
                editor.tools,
                editor.play,
                editor.view,
                editor.settings,
                editor.messages,
                actions,
                editor.files));
        root.setBottom(new StatusBar(
                editor.doc,
                editor.tools,
                editor.missions,
                editor.play,
                editor.view,
                editor.jobs,
                editor.messages,
                input));
        root.addEventHandler(KeyEvent.KEY_PRESSED, this::plainKey);
        editor.play.install(root);
        settings.play.subscribe(editor.play::use);
        editor.play.fillsWindow.subscribe(fills -> Widgets.showIf(root.getTop(), !fills));
        stage.focusedProperty().subscribe(hasFocus -> {
            if (hasFocus) {
                settings.reloadPlay();
            }
        });
        settings.playNotice.listen(editor.messages.warning::send);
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
            editor.play.close();
            editor.doc.session.close();
            editor.plugins.close();
            editor.imports.close();
        });
        editor.doc.state.listen(state -> stage.setTitle(state.project().name() + (state.hasUnsavedWork() ? "*" : "")
                + (state.isReadOnly() ? " [read-only]" : "") + " — Understory"));
    }

    /** Opens a world, or for null the usual one. */
    void show(@Nullable Project project) {
        // First, so that the world opens on the GL thread while the window is laid out.
        if (project != null) {
            editor.files.show(project);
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
                .ifPresent(error ->
                        editor.dialogs.error("Your preferences could not be read, so the usual ones hold", error));
        editor.settings
                .playNotice
                .latest()
                .ifPresent(notice ->
                        editor.dialogs.notice("Not all of your game controls could be read", Widgets.note(notice)));
        if (project == null && editor.settings.current.get().showsWelcome()) {
            new WelcomePage(editor.view, editor.settings, editor.jobs, editor.messages, editor.dialogs, editor.files)
                    .show();
        }
        if (project == null) {
            editor.files.open(RecentWorlds::usual);
        }
    }

    /** Keys without Ctrl are for typing when a text box has the focus, and shortcuts otherwise. */
    private void plainKey(KeyEvent event) {
        Node focused = stage.getScene().getFocusOwner();
        if (event.getCode() == KeyCode.ESCAPE && editor.view.isPhotographing.get()) {
            editor.view.isPhotographing.set(false);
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
