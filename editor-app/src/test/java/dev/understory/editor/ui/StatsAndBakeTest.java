package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.camera.CameraRig;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class StatsAndBakeTest extends WindowFixture {
    private List<String> labelsIn(String id) {
        return stage.getScene().lookup(id).lookupAll(".label").stream()
                .map(node -> ((Label) node).getText())
                .toList();
    }

    @Test
    void statsAreMeasuredOnlyWhileTheyAreShown() {
        assertThat(editor.view.status.latest().orElseThrow().report()).isNull();
        robot.type(KeyCode.F3);
        await("the overlay", () -> labelsIn("#stats-overlay").toString().contains("5 tiles, 0 to come"));
        robot.type(KeyCode.F3).clickOn("Stats");
        await(
                "the panel",
                () -> labelsIn("#stats-passes").contains("Terrain")
                        && labelsIn("#stats-memory").contains("Tiles, GPU"));

        robot.clickOn("#freeze-culling");
        long triangles =
                editor.view.status.latest().orElseThrow().report().frame().triangles();
        robot.interact(() -> editor.view.viewport.moveCamera(camera -> CameraRig.look(camera, 0, 1.5)));
        await("rest", () -> editor.view.status.latest().orElseThrow().isSettled());
        assertThat(plantsInView())
                .as("looking at the sky, with %d triangles before", triangles)
                .isPositive();
        robot.clickOn("#freeze-culling").clickOn("History");
        await(
                "a plain frame of the sky",
                () -> editor.view.status.latest().orElseThrow().report() == null && plantsInView() == 0);
    }

    @Test
    void theFileMenuBakesUnsavedWork() {
        robot.moveTo(at(0.5, 0.6)).press(MouseButton.PRIMARY).sleep(400).release(MouseButton.PRIMARY);
        WorldPoint place = groundAt(0.5, 0.6);
        double height = ask(document -> document.live().heightNear(place));
        robot.clickOn("File").clickOn("Bake…").type(KeyCode.ENTER);
        await("the bake's end", () -> editor.messages.news.latest().isPresent());
        assertThat(editor.messages.news.latest().orElseThrow()).startsWith("Baked 4 tiles");
        PackedWorld packs = new PackedWorld(folder.resolve("small-packs"));
        assertThat(packs.tile(packs.shape().tileAt(0, place.x(), place.z())).heightAt(place.x(), place.z()))
                .isCloseTo(height, within(0.01))
                .isGreaterThan(20.1);
    }
}
