package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.ui.state.Settings;
import dev.understory.procedural.generator.Template;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.bridge.ViewportPane;
import dev.understory.viewport.loop.RenderThread;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Popup;
import javafx.stage.Stage;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window on a small flat world, driven by real mouse and key events. */
@Tag("window")
abstract class WindowFixture {
    final FxRobot robot = new FxRobot();
    EditorParts editor;
    Stage stage;
    private RenderThread renderThread;

    @TempDir
    Path folder;

    @BeforeEach
    void openNewWorld() throws Exception {
        FxToolkit.registerPrimaryStage();
        open(Project.create(folder.resolve("small"), Template.FLAT, 400, 1));
    }

    void open(Project project) {
        renderThread = new RenderThread();
        Quality quality = renderThread.awaitContext();
        robot.interact(() -> {
            stage = new Stage();
            EditorWindow window =
                    new EditorWindow(stage, renderThread, quality, new Settings(folder.resolve("preferences.json")));
            editor = window.editor;
            stage.setWidth(1280);
            stage.setHeight(720);
            window.show(project);
        });
        await(
                "the first picture",
                () -> editor.view
                        .status
                        .latest()
                        .filter(status -> status.pendingTiles() == 0)
                        .isPresent());
        robot.interact(stage::requestFocus);
    }

    @AfterEach
    void closeWindow() {
        robot.release(new MouseButton[0]).release(new KeyCode[0]);
        robot.interact(() -> robot.listWindows().stream()
                .filter(window -> window instanceof Stage || window instanceof Popup)
                .forEach(javafx.stage.Window::hide));
        renderThread.close();
        editor.settings.awaitStored();
    }

    /** The time limit only keeps a failure from hanging the build. */
    void await(String what, Callable<Boolean> condition) {
        assertThatCode(() -> WaitForAsyncUtils.waitFor(
                        90,
                        TimeUnit.SECONDS,
                        () -> WaitForAsyncUtils.asyncFx(condition).get()))
                .as(what)
                .doesNotThrowAnyException();
    }

    <T> T ask(Function<Document, T> question) {
        WaitForAsyncUtils.waitForFxEvents();
        CompletableFuture<T> answer = new CompletableFuture<>();
        editor.doc.session.ask(question, answer::complete, answer::completeExceptionally);
        return answer.join();
    }

    /** A point of the viewport, by shares of its size. */
    Point2D at(double across, double down) {
        return editor.view.viewport.localToScreen(
                across * editor.view.viewport.getWidth(), down * editor.view.viewport.getHeight());
    }

    WorldPoint groundAt(double across, double down) {
        ViewportPane pane = editor.view.viewport;
        Vector3d hit = pane.rayAt(across * pane.getWidth(), down * pane.getHeight())
                .hit(pane.ground().orElseThrow())
                .orElseThrow();
        return new WorldPoint(hit.x, hit.z);
    }

    /** As the status bar shows it. */
    int plantsInView() {
        return Integer.parseInt("0"
                + ((Label) stage.getScene().lookup("#plant-count")).getText().replaceAll("\\D", ""));
    }

    Image picture() {
        return ((ImageView) editor.view.viewport.getChildrenUnmodifiable().get(0)).getImage();
    }
}
