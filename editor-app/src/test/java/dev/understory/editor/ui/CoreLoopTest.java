package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.RecentWorlds;
import dev.understory.procedural.derive.Plant;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.WorldPoint;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.WindowEvent;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class CoreLoopTest extends WindowFixture {
    private double heightAt(WorldPoint place) {
        return ask(document -> document.live().probe(place).height());
    }

    /** The status counts plants only in whole frames, which a stroke does not draw. */
    private int plantsDrawnFrom() {
        return editor.view.viewport.ground().orElseThrow().tiles().values().stream()
                .mapToInt(tile -> tile.instances().count())
                .sum();
    }

    private void raiseUntil(WorldPoint place, double height) {
        robot.moveTo(at(0.5, 0.6)).press(MouseButton.PRIMARY);
        await(
                "the drawn ground rising",
                () -> editor.view.viewport.ground().orElseThrow().heightAt(place.x(), place.z()) > height);
    }

    @Test
    void paintSculptUndoSaveQuitAndReopen() {
        WorldPoint place = groundAt(0.5, 0.6);
        await(
                "a settled picture",
                () -> editor.view.status.latest().orElseThrow().isSettled());
        int meadowPlants = plantsDrawnFrom();
        double meadowBrightness = brightness();
        robot.clickOn("Paint").clickOn("Forest").moveTo(at(0.4, 0.6));
        robot.type(KeyCode.CLOSE_BRACKET, 5)
                .press(MouseButton.PRIMARY)
                .moveTo(at(0.5, 0.6))
                .moveTo(at(0.55, 0.6));
        await(
                "trees on screen with the button still down",
                () -> plantsDrawnFrom() > meadowPlants + 40 && brightness() < 0.85 * meadowBrightness);
        assertThat(ask(Document::isEditing)).isTrue();
        robot.release(MouseButton.PRIMARY);
        await("the mark for unsaved work", () -> stage.getTitle().startsWith("small*"));

        robot.push(KeyCode.SHIFT, KeyCode.DIGIT1);
        raiseUntil(place, 23);
        robot.release(MouseButton.PRIMARY);
        double raised = heightAt(place);
        robot.push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(heightAt(place)).isEqualTo(20);
        robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.Z);
        assertThat(heightAt(place)).isEqualTo(raised);
        robot.push(KeyCode.CONTROL, KeyCode.S);
        await("the mark going", () -> stage.getTitle().startsWith("small —"));
        List<Plant> saved =
                ask(document -> document.live().plants(document.live().shape().bounds()));

        robot.push(KeyCode.CONTROL, KeyCode.Q);
        await("the window closing with no question", () -> !stage.isShowing());
        closeWindow();
        open(Project.open(folder.resolve("small")));
        assertThat(heightAt(place)).isEqualTo(raised);
        List<Plant> reopened =
                ask(document -> document.live().plants(document.live().shape().bounds()));
        assertThat(reopened).isEqualTo(saved);
    }

    /** Of the patch of the picture that is painted. */
    private double brightness() {
        javafx.scene.image.Image image = picture();
        return IntStream.range(0, 400)
                .mapToDouble(i -> image.getPixelReader()
                        .getColor(
                                (int) (image.getWidth() * 0.47) + 2 * (i % 20),
                                (int) (image.getHeight() * 0.6) - Math.floorDiv(i, 20))
                        .getBrightness())
                .average()
                .orElseThrow();
    }

    @Test
    void escapeTakesAStrokeBackAndClosingAsksAboutUnsavedWork() {
        WorldPoint place = groundAt(0.5, 0.6);
        raiseUntil(place, 21);
        robot.type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(heightAt(place)).isEqualTo(20);
        assertThat(ask(Document::steps)).isEmpty();

        await(
                "the ground going back",
                () -> editor.view.viewport.ground().orElseThrow().heightAt(place.x(), place.z()) == 20);
        raiseUntil(place, 21);
        robot.release(MouseButton.PRIMARY);
        answerClosing("Cancel");
        assertThat(stage.isShowing()).isTrue();
        assertThat(folder.resolve("small/layers")).doesNotExist();
        answerClosing("Save");
        await("the window closing", () -> !stage.isShowing());
        assertThat(folder.resolve("small/layers/height/sculpt")).isNotEmptyDirectory();
    }

    private void answerClosing(String answer) {
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        await("the question", () -> robot.lookup("Don't Save").tryQuery().isPresent());
        robot.clickOn(answer);
    }

    @Test
    void theCameraFliesOrbitsAndZoomsWithoutEditing() {
        Supplier<Camera> camera = editor.view.viewport.cameraProperty()::get;
        Camera first = camera.get();
        robot.moveTo(at(0.5, 0.6)).press(MouseButton.SECONDARY).press(KeyCode.W);
        await(
                "flying forward",
                () -> new Vector3d(camera.get().position())
                                .sub(first.position())
                                .dot(first.forward())
                        > 10);
        robot.release(KeyCode.W).release(MouseButton.SECONDARY);

        WorldPoint pivot = groundAt(0.5, 0.6);
        robot.press(KeyCode.ALT)
                .press(MouseButton.PRIMARY)
                .moveTo(at(0.6, 0.6))
                .release(MouseButton.PRIMARY)
                .release(KeyCode.ALT);
        assertThat(camera.get().yaw() - first.yaw()).isGreaterThan(0.3);
        assertThat(groundAt(0.5, 0.6).distance(pivot)).isLessThan(2);

        double height = camera.get().position().y();
        robot.scroll(3, VerticalDirection.UP);
        assertThat(camera.get().position().y()).isNotCloseTo(height, within(5.0));
        assertThat(ask(Document::steps)).isEmpty();
    }

    @Test
    void thePictureFollowsTheWindowsSizeAndScale() {
        robot.interact(() -> stage.setWidth(1100));
        await(
                "a narrower picture",
                () -> editor.view.viewport.getWidth() < 650 && picture().getWidth() == editor.view.viewport.getWidth());
        robot.interact(() -> {
            stage.setRenderScaleX(2);
            stage.setRenderScaleY(2);
        });
        await("a picture of twice the pixels", () -> picture().getWidth() == 2 * editor.view.viewport.getWidth());
    }

    @Test
    void importRefusesABadFileInPlaceAndThenOpensAGoodOne() throws IOException {
        Path file = Files.writeString(folder.resolve("hill.png"), "no");
        robot.clickOn("File").clickOn("Import Heightmap…");
        await("the form", () -> robot.lookup("#file").tryQuery().isPresent());
        robot.interact(() -> Map.of("#file", file.toString(), "#cell", "2,5", "#lowest", "40", "#highest", "90")
                .forEach((id, text) -> robot.lookup(id).queryTextInputControl().setText(text)));
        robot.interact(() -> robot.lookup("#folder")
                .queryTextInputControl()
                .setText(folder.resolve("hill").toString()));
        robot.clickOn("Import");
        await(
                "the cause",
                () -> robot.lookup(
                                file
                                        + ": it is not a GeoTIFF, PNG, EXR, ESRI .asc or SRTM .hgt file; a RAW file's name must end in .r16, .r32 or .raw")
                        .tryQuery()
                        .isPresent());
        ImageIO.write(new BufferedImage(81, 41, BufferedImage.TYPE_USHORT_GRAY), "png", file.toFile());
        robot.clickOn("Import");
        await(
                "the new world",
                () -> stage.getTitle().startsWith("hill")
                        && RecentWorlds.list().get(0).endsWith("hill"));
        assertThat(heightAt(new WorldPoint(200, 100))).isEqualTo(40);
        assertThat(RecentWorlds.list().get(1)).isEqualTo(folder.resolve("small"));
    }
}
