package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class PlacingTest extends WindowFixture {
    private List<Entity> entities() {
        return ask(document -> document.live()
                .entities()
                .all()
                .sorted(Comparator.comparing(Entity::id))
                .toList());
    }

    private void lookFromNear() {
        robot.interact(() -> editor.view
                .viewport
                .cameraProperty()
                .set(Camera.lookingAt(new Vector3d(200, 34, 218), new Vector3d(200, 20, 200))));
        robot.push(KeyCode.SHIFT, KeyCode.DIGIT5);
    }

    private Point2D onScreen(double x, double y, double z) {
        Vector3f clip = editor.view
                .viewport
                .frame((int) editor.view.viewport.getWidth(), (int) editor.view.viewport.getHeight())
                .clipFromEye()
                .transformProject(new Vector3f()
                        .set(new Vector3d(x, y, z)
                                .sub(editor.view.viewport.cameraProperty().get().position())));
        return at(0.5 + clip.x / 2, 0.5 + clip.y / 2);
    }

    private void put(String asset, Point2D where) {
        int before = entities().size();
        robot.clickOn(asset).clickOn(where);
        await("the " + asset, () -> editor.doc.entities().size() > before);
    }

    @Test
    void piecesSnapAreBoxSelectedMovedDuplicatedAndUndone() {
        lookFromNear();
        put("Floor", onScreen(200, 20, 200));
        put("Wall", onScreen(200.2, 20.25, 200.8));
        List<Entity> built = entities();
        assertThat(built.get(1).place().distance(built.get(0).place().moved(0, 1)))
                .isLessThan(0.002);
        assertThat(built.get(1).pose().footing().heightMetres()).isEqualTo(0.25);

        robot.type(KeyCode.W).drag(at(0.3, 0.25), MouseButton.PRIMARY).dropTo(at(0.7, 0.8));
        await("both selected", () -> editor.selection.entityIds().size() == 2);
        Vector3d pivot = new Vector3d(
                built.get(0).place().x(), 20.125, built.get(0).place().z() + 0.5);
        robot.drag(onScreen(pivot.x + 2.5, pivot.y, pivot.z), MouseButton.PRIMARY)
                .dropTo(onScreen(pivot.x + 7.5, pivot.y, pivot.z + 1));
        await("the move", () -> editor.doc.state.latest().orElseThrow().stepsDone() == 3);
        assertThat(entities().get(1).place().x() - built.get(1).place().x()).isBetween(4.5, 6.0);
        assertThat(entities().get(1).place().z()).isEqualTo(built.get(1).place().z());

        robot.push(KeyCode.CONTROL, KeyCode.D);
        await(
                "the copies",
                () -> editor.doc.entities().size() == 4
                        && !editor.selection.entityIds().contains(built.get(0).id()));
        robot.push(KeyCode.CONTROL, KeyCode.Z).push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(entities()).isEqualTo(built);
    }

    @Test
    void thePlayerWalksWithTheKeysAndAnEditMadeInAPauseStays() {
        lookFromNear();
        Camera before = editor.view.viewport.cameraProperty().get();
        robot.clickOn(at(0.5, 0.5)).type(KeyCode.F5).press(KeyCode.W);
        await(
                "a walk to the north",
                () -> editor.play
                        .status
                        .latest()
                        .filter(status -> status.state().player().position().z() < 196)
                        .isPresent());
        robot.release(KeyCode.W).type(KeyCode.F6);
        assertThat(entities()).isEmpty();
        robot.clickOn("Objects");
        put("Tent", at(0.25, 0.6));
        long paused = editor.play.status.latest().orElseThrow().state().tick();
        robot.type(KeyCode.F5);
        await(
                "more ticks",
                () -> editor.play.status.latest().orElseThrow().state().tick() > paused);
        robot.type(KeyCode.ESCAPE);
        await(
                "the editor's camera",
                () -> editor.view.viewport.cameraProperty().get().equals(before));
        assertThat(entities()).hasSize(1);
    }

    @Test
    void oneOfFiftyThousandIsFoundByItsName() {
        editor.doc.session.execute(new EntityEdits.Put(
                "Place",
                IntStream.range(0, 50_000)
                        .mapToObj(index -> EntityJson.fresh(
                                "mark_" + index, "marker", new WorldPoint(index % 400, Math.floorDiv(index, 400))))
                        .toList()));
        robot.clickOn("Entities").clickOn("#entity-search").write("49999");
        await(
                "one row",
                () -> robot.lookup("#entities").queryListView().getItems().size() == 1);
        await("its cell", () -> robot.lookup("mark_49999").tryQuery().isPresent());
        robot.clickOn("mark_49999");
        await("its selection", () -> editor.selection.entityIds().equals(List.of("mark_49999")));
    }
}
