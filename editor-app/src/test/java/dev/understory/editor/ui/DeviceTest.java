package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.procedural.text.Names;
import dev.understory.runtime.gpu.Faults;
import dev.understory.runtime.render.Quality;
import dev.understory.viewport.loop.ViewStatus;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class DeviceTest extends WindowFixture {
    private String deviceText() {
        return ((Label) stage.getScene().lookup("#device")).getText();
    }

    @Test
    void aCardThatRunsOutOfMemoryStepsDownAndGoesOnDrawing() {
        Faults faults = Faults.memoryOf(500);
        try (faults) {
            robot.interact(() -> editor.view.quality.set(Quality.HIGH));
            await(
                    "the notice",
                    () -> editor.messages.warning.latest().orElse("").contains("ran out of memory"));
            robot.interact(editor.view.status::forget);
            await(
                    "a finished picture",
                    () -> editor.view
                            .status
                            .latest()
                            .filter(ViewStatus::isSettled)
                            .isPresent());
            assertThat(editor.view.quality.get()).isNotEqualTo(Quality.HIGH);
            assertThat(deviceText()).endsWith(", " + Names.of(editor.view.quality.get()));
        }
    }

    @Test
    void theHelpMenuChecksTheDriver() {
        robot.clickOn("Help").clickOn("Check the Graphics Driver");
        await("the report", () -> stage.getScene().lookup("#doctor-checks") != null);
        assertThat(robot.lookup("Passed").queryAll())
                .filteredOn(Label.class::isInstance)
                .hasSize(10);
        assertThat(((Label) stage.getScene().lookup("#device")).getFont().getFamily())
                .isEqualTo("Inter");
    }
}
