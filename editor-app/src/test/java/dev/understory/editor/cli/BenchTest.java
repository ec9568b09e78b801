package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.Project;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class BenchTest {
    @TempDir
    Path folder;

    private static JsonNode run(Object... args) {
        Cli result = Cli.run(args);
        assertThat(result.status()).as(result.err()).isZero();
        return result.replies().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "frame, /forest/trianglesMs",
        "history, /bytes",
        "regrow, /instances",
        "sculpt, /dressedDabMs",
        "stream, /starts/1/tiles"
    })
    void eachRuns(String name, String field) {
        assertThat(run("bench", name, "--tiny").at(field).asDouble()).isPositive();
    }

    @Test
    void theHeapAndBruteForceFindTheSameVolumes() {
        assertThat(run("bench", "wake", "--tiny").get("agrees").asBoolean()).isTrue();
    }

    @Test
    void aStrokeWaitsLittleAndLeavesTheRestOfThePictureAndTheProjectAlone() {
        Path world = folder.resolve("world");
        Project.create(world, WorldShape.square(600), 1, new Base.Flat(20));
        long before = Digest.ofFolder(world);
        JsonNode figures = run("bench", "edit", "--tiny", "--world", world);
        assertThat(figures.get("pictureMs").asDouble()).isPositive();
        assertThat(figures.get("waitsPerDab").asDouble()).isBetween(1.0, 4.0);
        assertThat(figures.get("waitsPerFrame").asDouble()).isZero();
        assertThat(figures.at("/strokes/0/keptShare").asDouble()).isBetween(0.7, 0.999);
        assertThat(Digest.ofFolder(world)).isEqualTo(before);
    }
}
