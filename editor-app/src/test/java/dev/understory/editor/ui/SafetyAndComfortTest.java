package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.Project;
import dev.understory.editor.tools.Tool;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class SafetyAndComfortTest extends WindowFixture {
    private Path world() {
        return folder.resolve("small");
    }

    private void place(String id) {
        editor.doc.session.execute(
                new EntityEdits.Put("Place", List.of(EntityJson.fresh(id, "marker", new WorldPoint(50, 50)))));
        await(id, () -> editor.doc.entities().find(id).isPresent());
    }

    private void awaitText(String text) {
        await(text, () -> robot.lookup(text).tryQuery().isPresent());
    }

    @Test
    void workOutlivesAFailingRendererAnEndWithNoSaveAndAPull() throws IOException {
        place("mine");
        robot.interact(() -> editor.view.sketch.set(List.of((gpu, frame, ground) -> {
            throw new StackOverflowError("a fault in an overlay");
        })));
        await(
                "the warning",
                () -> editor.messages
                        .warning
                        .latest()
                        .filter(text -> text.contains("your work is still here"))
                        .isPresent());
        place("more");
        closeWindow();

        open(Project.open(world()));
        awaitText("Recover your unsaved work?");
        robot.clickOn("Recover");
        await("the work", () -> editor.doc.entities().size() == 2);

        Files.writeString(
                Files.createDirectories(world().resolve("entities")).resolve("theirs.json"),
                "{\"type\": \"marker\", \"at\": [9, 9]}");
        await("the pull", () -> editor.doc.entities().size() == 3);

        place("blocked");
        Files.createDirectories(world().resolve("entities/blocked.json"));
        robot.push(KeyCode.CONTROL, KeyCode.S);
        awaitText("Try Again");
        robot.clickOn("Save As…");
        robot.interact(() -> robot.lookup("#folder")
                .queryTextInputControl()
                .setText(folder.resolve("copy").toString()));
        robot.type(KeyCode.ENTER);
        await("the copy", () -> stage.getTitle().startsWith("copy —"));
        assertThat(Project.open(folder.resolve("copy")).design().entities().size())
                .isEqualTo(4);
    }

    @Test
    void thePaletteRunsCommandsAndShortcutsAndTheLayoutAreRemembered() {
        robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P).write("river").type(KeyCode.ENTER);
        assertThat(editor.tools.tool.get().info().name()).isEqualTo("River");

        robot.push(KeyCode.CONTROL, KeyCode.COMMA)
                .write("next view")
                .clickOn("Next View Mode")
                .type(KeyCode.R);
        awaitText("Those keys are taken from Scale.");
        robot.clickOn("Close").clickOn("Materials");
        Region bottom = robot.lookup("#bottom").query();
        double before = bottom.getHeight();
        robot.drag(bottom.localToScreen(100, -1)).moveBy(0, -30).dropBy(0, -30);
        await("the divider", () -> bottom.getHeight() > before + 50);
        double dragged = bottom.getHeight();
        closeWindow();

        open(Project.open(world()));
        TabPane again = robot.lookup("#bottom").query();
        assertThat(again.getHeight()).isCloseTo(dragged, within(1.0));
        assertThat(again.getSelectionModel().getSelectedItem().getText()).isEqualTo("Materials");
        robot.type(KeyCode.V, KeyCode.R);
        assertThat(editor.view.viewport.viewModeProperty().get()).isEqualTo(ViewMode.UNLIT);
        assertThat(editor.tools.mode()).isEqualTo(Tool.Mode.SCULPT);

        robot.clickOn("Help").clickOn("Welcome").clickOn("Take the tour");
        IntStream.range(0, 5).forEach(stop -> robot.clickOn("Next"));
        robot.clickOn("Done");
        assertThat(robot.lookup("#tour").tryQuery()).isEmpty();
    }
}
