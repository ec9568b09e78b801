package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.document.Document;
import dev.understory.runtime.world.WorldPoint;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class TerrainAuthoringTest extends WindowFixture {
    /** A list makes its cells' buttons anew at each layout, so the place is found on the window's thread and not the node. */
    private void clickButton(String name) {
        AtomicReference<Point2D> middle = new AtomicReference<>();
        robot.interact(() -> {
            stage.getScene().getRoot().layout();
            Node button = robot.lookup((Node node) -> node instanceof Button
                            && name.equals(node.getAccessibleText())
                            && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                    .allMatch(Node::isVisible))
                    .query();
            middle.set(button.localToScreen(
                    button.getLayoutBounds().getCenterX(),
                    button.getLayoutBounds().getCenterY()));
        });
        robot.clickOn(middle.get());
    }

    private void fill(String id, String text) {
        await("the form", () -> robot.lookup(id).tryQuery().isPresent());
        robot.interact(() -> robot.lookup(id).queryTextInputControl().setText(text));
    }

    private double heightAt(WorldPoint place) {
        return ask(document -> document.live().probe(place).height());
    }

    @Test
    void aStampGoesIntoANewLayerThatCanBeRenamedAndHidden() {
        WorldPoint place = groundAt(0.5, 0.6);
        clickButton("Add a layer");
        await(
                "the new layer",
                () -> robot.lookup("#layer-name")
                        .queryTextInputControl()
                        .getText()
                        .equals("Layer 2"));
        clickButton("Stamp");
        robot.clickOn(at(0.5, 0.6));
        assertThat(heightAt(place)).isGreaterThan(25);
        robot.clickOn("#layer-name")
                .push(KeyCode.CONTROL, KeyCode.A)
                .write("Peak")
                .type(KeyCode.ENTER);
        await(
                "the new name",
                () -> robot.lookup((Node node) -> "Hide Peak".equals(node.getAccessibleText()))
                        .tryQuery()
                        .isPresent());
        clickButton("Hide Peak");
        assertThat(heightAt(place)).isEqualTo(20);
        robot.push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(heightAt(place)).isGreaterThan(25);
    }

    @Test
    void theMinimapMovesTheCameraAndABookmarkBringsItBack() {
        Supplier<Vector3dc> position =
                () -> editor.view.viewport.cameraProperty().get().position();
        Vector3dc first = position.get();
        robot.moveTo(at(0.5, 0.6)).push(KeyCode.CONTROL, KeyCode.B);
        await("the form", () -> robot.lookup("Add").tryQuery().isPresent());
        robot.write("Home").type(KeyCode.ENTER);
        robot.clickOn(robot.lookup("#minimap").query().localToScreen(28, 28));
        assertThat(position.get().distance(first)).isGreaterThan(50);
        robot.clickOn("#bookmarks").clickOn("Home");
        assertThat(position.get().distance(first)).isLessThan(0.1);
    }

    @Test
    void anExportThatIsDroppedOnTheWindowIsPreviewedAndBecomesTheBase() {
        robot.moveTo(at(0.5, 0.6)).push(KeyCode.CONTROL, KeyCode.E);
        fill("#resolution", "65");
        robot.type(KeyCode.ENTER);
        await("the notice", () -> robot.lookup("Exported").tryQuery().isPresent());
        robot.clickOn("Close");
        robot.interact(() -> editor.files.drop(folder.resolve("small-export/heightmap.r16")));
        await(
                "what was detected",
                () -> robot.lookup((Node node) ->
                                node instanceof Label label && label.getText().contains("RAW, 65 by 65"))
                        .tryQuery()
                        .isPresent());
        fill("#lowest", "55");
        fill("#highest", "56");
        robot.clickOn("Replace the open world's base, and keep its layers").clickOn("Import");
        await(
                "the new ground",
                () -> editor.view.viewport.ground().orElseThrow().heightAt(100, 100) >= 55);
        assertThat(ask(Document::steps)).hasSize(1);
    }
}
