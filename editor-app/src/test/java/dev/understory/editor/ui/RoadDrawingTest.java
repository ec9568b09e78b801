package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.Document;
import dev.understory.editor.ui.state.Selection;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.WorldPoint;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class RoadDrawingTest extends WindowFixture {
    private Layout layout() {
        return ask(document -> document.live().design().layout());
    }

    private Way onlyWay() {
        return layout().way(layout().ways().firstKey());
    }

    private String roadAt(WorldPoint place) {
        return ask(document -> Optional.ofNullable(document.live().probe(place).road()))
                .orElse("");
    }

    private void click(double... acrossAndDown) {
        for (int i = 0; i < acrossAndDown.length; i += 2) {
            robot.clickOn(at(acrossAndDown[i], acrossAndDown[i + 1]));
        }
        ask(document -> true);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void dragTo(Point2D from, Point2D to) {
        robot.moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
        ask(document -> true);
    }

    @BeforeEach
    void lookAtTheMiddle() {
        robot.interact(() -> editor.view.viewport.moveCamera(
                camera -> Camera.lookingAt(new Vector3d(200, 110, 280), new Vector3d(200, 20, 200))));
        robot.clickOn("Layout");
    }

    @Test
    void aRoadIsDrawnDraggedWidenedAndUndone() {
        click(0.2, 0.6, 0.5, 0.6, 0.8, 0.6);
        String id = layout().ways().firstKey();
        WorldPoint first = groundAt(0.5, 0.6);
        WorldPoint moved = groundAt(0.5, 0.35);
        assertThat(onlyWay().knots()).hasSize(3);
        assertThat(roadAt(first)).isEqualTo(id);

        robot.moveTo(at(0.5, 0.6)).press(MouseButton.PRIMARY).moveTo(at(0.5, 0.35));
        assertThat(List.of(roadAt(moved), roadAt(first)))
                .as("while the button is down")
                .containsExactly(id, "");
        await("the road in the picture", () -> {
            Color colour = picture()
                    .getPixelReader()
                    .getColor((int) (0.525 * picture().getWidth()), (int)
                            (0.358 * picture().getHeight()));
            return colour.getBlue() > 0.72 * colour.getGreen();
        });
        robot.type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(roadAt(first)).as("after Esc").isEqualTo(id);

        dragTo(at(0.5, 0.6), at(0.5, 0.35));
        assertThat(onlyWay().knots().get(1).place().distance(moved)).isLessThan(0.6);
        assertThat(ask(Document::steps)).containsExactly("Draw " + id, "Extend " + id, "Move a point of " + id);
        robot.push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(roadAt(first)).isEqualTo(id);

        dragTo(at(0.35, 0.6), at(0.35, 0.8));
        assertThat(onlyWay().knots()).hasSize(4);
        assertThat(onlyWay().knots().get(1).place().distance(groundAt(0.35, 0.8)))
                .isLessThan(0.6);
        robot.press(KeyCode.SHIFT);
        dragTo(at(0.8, 0.6), at(0.84, 0.6));
        robot.release(KeyCode.SHIFT);
        assertThat(onlyWay().knots().get(3).widthMetres())
                .isCloseTo(2 * groundAt(0.8, 0.6).distance(groundAt(0.84, 0.6)), within(1.0));
        robot.type(KeyCode.DELETE).press(KeyCode.CONTROL);
        click(0.35, 0.8);
        robot.release(KeyCode.CONTROL);
        assertThat(onlyWay().knots()).hasSize(2);

        robot.type(KeyCode.ESCAPE);
        click(0.35, 0.6);
        assertThat(editor.selection.current.get()).isEqualTo(new Selection.OfLaid(id));
        robot.type(KeyCode.DELETE);
        assertThat(layout().ways()).isEmpty();
    }

    @Test
    void aLakeARouteAroundItADecalAndADroppedTexture() throws IOException {
        robot.clickOn("Lake");
        click(0.4, 0.4, 0.6, 0.4, 0.6, 0.7, 0.4, 0.7);
        WorldPoint middle = groundAt(0.5, 0.55);
        assertThat(ask(document -> document.live().probe(middle)).water().level())
                .isCloseTo(19.6, within(0.01));

        robot.clickOn("Route");
        click(0.15, 0.55, 0.85, 0.55);
        await("the route", () -> editor.doc.layout().ways().size() == 2);
        assertThat(roadAt(groundAt(0.15, 0.55))).startsWith("road_");
        assertThat(roadAt(middle)).isEmpty();

        robot.clickOn("Decal");
        click(0.1, 0.9);
        WorldPoint puddle = groundAt(0.1, 0.9);
        assertThat(ask(document -> document.live().probe(puddle)).material()).isEqualTo("puddle");

        Path file = folder.resolve("clay_albedo.png");
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        robot.interact(() -> editor.files.drop(file));
        await("the material brush", () -> editor.tools.material.get().equals("clay"));
        robot.moveTo(at(0.9, 0.9)).press(MouseButton.PRIMARY).sleep(500).release(MouseButton.PRIMARY);
        WorldPoint painted = groundAt(0.9, 0.9);
        assertThat(ask(document -> document.live().probe(painted)).material()).isEqualTo("clay");
    }
}
