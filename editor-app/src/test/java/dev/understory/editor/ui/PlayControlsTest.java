package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.tools.Theatre;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.runtime.input.FlagSetting;
import dev.understory.runtime.input.GameAction;
import dev.understory.runtime.input.Key;
import dev.understory.runtime.input.PlaySettings;
import dev.understory.runtime.input.PlaySettingsFile;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.Test;

class PlayControlsTest extends WindowFixture {
    private void awaitGame(String what, Predicate<Theatre.Status> test) {
        await(what, () -> editor.play.status.latest().filter(test).isPresent());
    }

    @Test
    void aReboundKeyWalksAndIsStoredForThePlayer() {
        robot.push(KeyCode.CONTROL, KeyCode.COMMA)
                .clickOn("Game Controls and Sound…")
                .clickOn("#key-forward")
                .type(KeyCode.S);
        assertThat(robot.lookup("That was taken, so \"Back\" is now on W.").tryQuery())
                .isPresent();
        robot.clickOn("#key-forward").type(KeyCode.I).type(KeyCode.ESCAPE).type(KeyCode.ESCAPE);
        editor.settings.awaitStored();
        assertThat(new PlaySettingsFile(folder.resolve(PlaySettingsFile.NAME))
                        .load()
                        .settings()
                        .bindings()
                        .keyOf(GameAction.FORWARD))
                .isEqualTo(Key.I);

        robot.moveTo(at(0.5, 0.6)).type(KeyCode.F5).press(KeyCode.I);
        awaitGame("a walk", status -> status.state().player().speed() > 2);
        assertThat(editor.play.hint().orElseThrow()).contains("I A W D walk");
    }

    @Test
    void aClickCapturesThePointerAndEscFreesItBeforeItStops() {
        robot.moveTo(at(0.5, 0.6)).type(KeyCode.F5);
        awaitGame("the game's camera", status -> status.camera().isPresent());
        double yaw =
                editor.play.status.latest().orElseThrow().camera().orElseThrow().yaw();
        robot.clickOn(at(0.3, 0.6));
        await("a hidden pointer", () -> Cursor.NONE.equals(editor.view.viewport.getCursor()));
        robot.interact(() -> new Robot().mouseMove(at(0.5, 0.5).add(100, 0)));
        awaitGame(
                "a turn to the right",
                status -> status.camera()
                        .filter(camera -> camera.yaw() > yaw + 0.2)
                        .isPresent());

        robot.type(KeyCode.ESCAPE);
        await("a free pointer", () -> !Cursor.NONE.equals(editor.view.viewport.getCursor()));
        assertThat(editor.play.phase.get()).isEqualTo(PlayMode.Phase.PLAYING);
        robot.type(KeyCode.ESCAPE);
        await("the stop", () -> editor.play.phase.get() == PlayMode.Phase.EDITING);
    }

    @Test
    void playFillsTheWindowAndThePanelsComeBackAsTheyWere() {
        Point2D corner = at(0, 0);
        Point2D opposite = at(1, 1);
        Callable<Boolean> isFilled =
                () -> editor.view.viewport.getWidth() == stage.getScene().getWidth();
        Callable<Boolean> isBack = () -> at(0, 0).equals(corner) && at(1, 1).equals(opposite);
        robot.moveTo(at(0.5, 0.6)).type(KeyCode.F11);
        await("the whole window", isFilled);
        robot.type(KeyCode.F6);
        await("the panels in a pause", isBack);
        robot.type(KeyCode.F5);
        await("the whole window again", isFilled);
        robot.type(KeyCode.F11);
        await("the panels while it plays", isBack);

        robot.type(KeyCode.ESCAPE)
                .interact(() -> editor.settings.setPlay(PlaySettings.USUAL.with(FlagSetting.FILL_WINDOW, true)));
        robot.type(KeyCode.F5);
        await("the whole window by preference", isFilled);
        robot.type(KeyCode.ESCAPE);
        await("the panels after a stop", isBack);
    }
}
