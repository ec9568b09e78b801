package dev.understory.procedural.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.player.RecordingWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingJsonTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"RESCUE, 1", "CALL, 2"})
    void onlyARecordingThatCallsTheHorseNeedsTheSecondVersion(Input.Button button, int version) throws IOException {
        Recording recording = new Recording(
                Opening.at(new Vector3d(1, 2, 3), 0.5),
                List.of(new Recording.Held(7, new Input(0.25, -1, Set.of(button)))),
                List.of(),
                List.of(),
                "hash");
        Path file = folder.resolve("recording.json");
        RecordingWriter.write(file, recording);
        assertThat(Files.readString(file)).contains("\"formatVersion\": " + version);
        assertThat(RecordingJson.read(file)).isEqualTo(recording);

        Files.writeString(file, Files.readString(file).replace("Version\": " + version, "Version\": 3"));
        assertThatThrownBy(() -> RecordingJson.read(file)).hasMessageContaining("a newer Understory");
    }
}
