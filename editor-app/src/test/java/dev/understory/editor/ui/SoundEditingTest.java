package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.ui.state.Selection;
import dev.understory.procedural.biome.SourceName;
import dev.understory.runtime.sound.AmbientSound;
import dev.understory.runtime.sound.Pcm;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.sound.WavWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;

class SoundEditingTest extends WindowFixture {
    private Soundscape sounds() {
        return editor.doc.state.latest().orElseThrow().ecology().soundscape();
    }

    private Optional<Button> button(String tip) {
        return robot.lookup(node -> node instanceof Button button && tip.equals(button.getAccessibleText()))
                .tryQueryAs(Button.class);
    }

    @Test
    void aSoundIsAddedListedGivenToABiomeAndAMaterialAndRemoved() throws IOException {
        Path file = Files.write(folder.resolve("Creak.wav"), WavWriter.bytesOf(new Pcm(new short[800], 1, 8000)));
        robot.clickOn("Sounds");
        robot.interact(() -> editor.imports.add(file));
        await("its row", () -> button("Listen to creak").isPresent());
        robot.clickOn(button("Listen to creak").orElseThrow());

        robot.interact(() -> editor.selection.current.set(new Selection.OfBiome("bare")));
        robot.interact(() -> button("Add a sound").orElseThrow().fire());
        await("its rows", () -> button("Remove this sound").isPresent());
        robot.interact(() -> robot.lookup(
                        node -> node instanceof CheckBox box && box.getText().equals("Rain"))
                .queryAs(CheckBox.class)
                .fire());
        await(
                "no birds in the rain",
                () -> sounds().biomes()
                        .get("bare")
                        .get(0)
                        .weathers()
                        .equals(List.of(
                                AmbientSound.Weather.CLEAR, AmbientSound.Weather.FOG, AmbientSound.Weather.SNOW)));

        robot.interact(() -> editor.selection.current.set(new Selection.OfSurface(SourceName.material("rock"))));
        ComboBox<String> footsteps = robot.lookup("#footsteps").queryComboBox();
        assertThat(footsteps.getValue()).isEqualTo("step_stone");
        robot.interact(() -> footsteps.setValue("creak"));
        await("its steps", () -> sounds().footsteps().contains("creak"));

        robot.clickOn(button("Remove creak").orElseThrow());
        await(
                "its removal",
                () -> sounds().own().isEmpty() && button("Listen to creak").isEmpty());
        assertThat(sounds().footsteps()).contains("creak");
    }
}
