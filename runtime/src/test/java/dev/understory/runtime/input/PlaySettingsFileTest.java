package dev.understory.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaySettingsFileTest {
    @TempDir
    Path folder;

    private PlaySettingsFile file() {
        return new PlaySettingsFile(folder.resolve("settings.json"));
    }

    @Test
    void twoProgramsKeepEachOthersChanges() {
        Bindings rotated = Bindings.USUAL
                .with(GameAction.FORWARD, Key.A)
                .with(GameAction.LEFT, Key.S)
                .with(GameAction.JUMP, PadButton.Y);
        file().store(PlaySettings.USUAL.with(rotated), PlaySettings.USUAL);
        file().store(PlaySettings.USUAL.with(NumberSetting.VOICES_VOLUME, 0.25), PlaySettings.USUAL);

        PlaySettingsFile.Loaded loaded = file().load();
        assertThat(loaded.notice()).isEmpty();
        assertThat(loaded.settings().bindings()).isEqualTo(rotated);
        assertThat(loaded.settings().volumes()).isEqualTo(new PlaySettings.Volumes(1, 1, 1, 0.25));
    }

    @Test
    void aBadFieldCostsOnlyItselfAndNothingIsLostByStoring() throws IOException {
        String text = """
                {"masterVolume": 7, "effectsVolume": 0.5, "later": [1], // mine
                 "keys": {"jump": "J", "use": "f5", "run": "j", "glide": "g"}, "gamepad": {"jump": "start"},}
                """;
        Files.writeString(file().path(), text);
        PlaySettingsFile.Loaded loaded = file().load();
        assertThat(loaded.settings())
                .isEqualTo(PlaySettings.USUAL
                        .with(NumberSetting.EFFECTS_VOLUME, 0.5)
                        .with(Bindings.USUAL.with(GameAction.JUMP, Key.J)));
        assertThat(loaded.notice().orElseThrow())
                .contains(
                        "'masterVolume' must be a number from 0 to 1",
                        "keys.use",
                        "keys.run",
                        "gamepad.jump",
                        "'later'");

        file().store(loaded.settings().with(FlagSetting.INVERT_LOOK, true), loaded.settings());
        assertThat(folder.resolve("settings.json.broken")).hasContent(text);
        assertThat(Files.readString(file().path()))
                .contains("\"later\": [1]", "\"glide\": \"g\"", "\"invertLook\": true");
    }

    @Test
    void eachFileThatIsNoJsonIsSetAside() throws IOException {
        for (String text : List.of("{\"first\"", "{\"second\"")) {
            Files.writeString(file().path(), text);
            assertThat(file().load().notice().orElseThrow()).contains("settings.json", "not valid JSON");
            file().store(PlaySettings.USUAL.with(FlagSetting.FULL_SCREEN, true), PlaySettings.USUAL);
        }
        assertThat(folder.resolve("settings.json.broken")).hasContent("{\"first\"");
        assertThat(folder.resolve("settings.json.broken2")).hasContent("{\"second\"");
        assertThat(file().load().settings().has(FlagSetting.FULL_SCREEN)).isTrue();
    }
}
