package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.Document;
import dev.understory.editor.tools.CameraPath;
import dev.understory.runtime.world.Environment;
import dev.understory.viewport.camera.CameraRig;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class LightEditingTest extends WindowFixture {
    @Test
    void aDragOfTheTimeSliderIsOneStepAndAPresetAnother() {
        robot.drag(robot.lookup("#time").query().lookup(".thumb"))
                .moveBy(-15, 0)
                .moveBy(-15, 0)
                .drop();
        await(
                "an earlier hour in the view",
                () -> editor.view.viewport.environmentProperty().get().hour() < 12);
        robot.clickOn("Environment").clickOn("Presets").clickOn("Rain");
        await("rain", () -> editor.view.viewport.environmentProperty().get().weather() == Environment.Weather.RAIN);
        assertThat(ask(Document::steps)).containsExactly("Set the hour", "Use the preset rain");
        robot.push(KeyCode.CONTROL, KeyCode.Z).push(KeyCode.CONTROL, KeyCode.Z);
        await(
                "the first light",
                () -> editor.view.viewport.environmentProperty().get().equals(Environment.AFTERNOON));
    }

    private void save(String button, String name) {
        robot.interact(() -> robot.lookup(button).queryButton().fire());
        robot.interact(() -> {
            robot.lookup("#file")
                    .queryTextInputControl()
                    .setText(folder.resolve(name).toString());
            robot.lookup("#size").queryComboBox().getEditor().setText("200 x 100");
            robot.lookup("#frames").tryQueryAs(TextField.class).ifPresent(frames -> frames.setText("3"));
            robot.lookup(".sheet .button").queryAllAs(Button.class).stream()
                    .filter(Button::isDefaultButton)
                    .forEach(Button::fire);
        });
        await("the files", () -> editor.messages.news.latest().orElse("").contains(name));
    }

    @Test
    void photoModeFocusesSavesPicturesAndLeavesTheWorldAlone() throws IOException {
        robot.type(KeyCode.F9).sleep(600).clickOn(at(0.5, 0.8));
        await("the focus", () -> editor.view.viewport.lensProperty().get().focusMetres() > 50);
        assertThat(editor.view.viewport.animatedProperty().get()).isTrue();
        robot.clickOn(robot.lookup("Presets")
                        .match(node -> node instanceof MenuButton
                                && node.localToScene(0, 0).getX() > 900)
                        .queryAs(Node.class))
                .clickOn("Night");
        save("Save Picture…", "one");
        assertThat(ImageIO.read(folder.resolve("one.png").toFile()).getWidth()).isEqualTo(200);

        Runnable addKey = () -> robot.lookup((Node node) -> "Add this view as a key".equals(node.getAccessibleText()))
                .queryButton()
                .fire();
        robot.interact(addKey)
                .interact(() -> editor.view.viewport.moveCamera(camera -> CameraRig.look(camera, 1, 0)))
                .interact(addKey);
        save("Save Sequence…", "many");
        assertThat(Stream.of(1, 2, 3).map(index -> folder.resolve("many_000" + index + ".png")))
                .allMatch(Files::exists);
        CameraPath path = CameraPath.read(folder.resolve("many.png.path.json"), editor.view.viewport.frame(8, 8));
        assertThat(path.at(0.5, editor.view.viewport.frame(8, 8)).camera().yaw())
                .isCloseTo(path.keys().get(0).camera().yaw() + 0.5, within(1e-6));

        robot.clickOn(at(0.5, 0.8)).type(KeyCode.ESCAPE);
        await(
                "the editor's own view",
                () -> editor.view.viewport.environmentProperty().get().equals(Environment.AFTERNOON)
                        && !editor.view.viewport.animatedProperty().get());
        assertThat(ask(Document::steps)).isEmpty();
    }
}
