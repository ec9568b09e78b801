package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.play.TrackChart;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class MissionEditingTest extends WindowFixture {
    private Mission mission() {
        return ask(document -> document.live().design().campaign().mission("first"));
    }

    private Point2D on(String query, double across, double down) {
        Node node = robot.lookup(query).query();
        return node.localToScreen(
                across * node.getLayoutBounds().getWidth(),
                down * node.getLayoutBounds().getHeight());
    }

    private boolean isMarked(String task, String state) {
        return robot.lookup("#task-" + task).query().getPseudoClassStates().contains(PseudoClass.getPseudoClass(state));
    }

    private void awaitCard(String task) {
        await("the card " + task, () -> robot.lookup("#task-" + task).tryQuery().isPresent());
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void aTwoTaskMissionIsBuiltWithTheMousePlayedAndScrubbed() {
        robot.interact(() -> editor.view.lookAt(new WorldPoint(200, 200), 12));
        robot.clickOn("Mission").clickOn("#new-mission").write("first").clickOn("Create");
        awaitCard("");
        robot.doubleClickOn(on("#graph", 0.5, 0.2)).clickOn("Go to");
        await("the wish for a target", () -> editor.missions.pick.get().isPresent());
        WorldPoint target = groundAt(0.5, 0.6);
        robot.clickOn(at(0.5, 0.6));
        await("the target", () -> editor.doc.entities().size() == 1);
        robot.drag("#port-go_to-done")
                .dropTo(on("#graph", 0.5, 0.45))
                .write("hour")
                .type(KeyCode.ENTER);
        awaitCard("set_hour");
        assertThat(mission().after(new Mission.Port("go_to", "done"))).contains("set_hour");
        Entity marker = editor.doc.entities().all().findFirst().orElseThrow();
        assertThat(marker.place().distance(target)).isLessThan(0.5);
        assertThat(mission().references()).containsExactly(marker.id());

        robot.drag(at(0.5, 0.6)).moveTo(at(0.55, 0.6)).dropTo(at(0.6, 0.6));
        assertThat(ask(document -> document.live()
                                .entities()
                                .find(marker.id())
                                .orElseThrow()
                                .place())
                        .distance(groundAt(0.6, 0.6)))
                .isLessThan(0.5);

        robot.clickOn(on("#task-set_hour", 0.5, 0.2))
                .push(KeyCode.CONTROL, KeyCode.C)
                .push(KeyCode.CONTROL, KeyCode.V);
        awaitCard("set_hour_2");
        await("the warning", () -> robot.lookup("Problems (1)").tryQuery().isPresent());
        robot.clickOn("Problems (1)").clickOn("Delete it");
        assertThat(mission().tasks()).containsOnlyKeys("go_to", "set_hour");

        robot.clickOn(on("#graph", 0.05, 0.95)).clickOn("#play-mission");
        await("the first task to light up", () -> isMarked("go_to", "active"));
        robot.press(KeyCode.W);
        await("the mission to succeed", () -> isMarked("set_hour", "done"));
        robot.release(KeyCode.W);
        assertThat(editor.view.viewport.environmentProperty().get().hour()).isEqualTo(21);

        robot.drag(on("#tracks", 0.9, 0.05)).dropTo(on("#tracks", 0, 0.05).add(TrackChart.NAMES + 4, 0));
        await("the past", () -> isMarked("go_to", "active") && !isMarked("set_hour", "done"));
        assertThat(editor.play.phase.get()).isEqualTo(PlayMode.Phase.PAUSED);
        assertThat(editor.view.viewport.environmentProperty().get().hour()).isEqualTo(16);
        robot.push(KeyCode.SHIFT, KeyCode.PERIOD);
        await("the next event", () -> isMarked("go_to", "done"));
        robot.type(KeyCode.COMMA);
        await("the tick before it", () -> isMarked("go_to", "active"));

        robot.clickOn("#keep-test");
        await("the test", () -> editor.missions.campaign().tests().containsKey("first"));
        robot.type(KeyCode.ESCAPE)
                .clickOn("History")
                .drag(on("#history-slider", 0.99, 0.5))
                .moveTo(on("#history-slider", 0, 0.5));
        await(
                "the world as it was opened, while the drag lasts",
                () -> editor.missions.campaign().missions().isEmpty());
        robot.dropTo(on("#history-slider", 1, 0.5));
        await("all of it back", () -> editor.missions.campaign().tests().containsKey("first"));
    }
}
