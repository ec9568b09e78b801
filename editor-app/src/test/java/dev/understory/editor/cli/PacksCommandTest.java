package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class PacksCommandTest {
    @TempDir
    static Path folder;

    private static Path packs;

    @BeforeAll
    static void bake() {
        packs = folder.resolve("my packs");
        Cli.run("new", folder.resolve("world"), "--size", 400);
        Cli baked = Cli.run("bake", folder.resolve("world"), "--out", packs);
        assertThat(baked.replies().get(0).get("tiles").asInt()).isEqualTo(4);
    }

    @Test
    void renderTakesPacksAndStartsFromTheSameView() throws IOException {
        Cli.run("render", packs, "--out", folder.resolve("baked.png"), "--size", "160x90");
        Cli.run("render", folder.resolve("world"), "--out", folder.resolve("live.png"), "--size", "160x90");
        assertThat(folder.resolve("baked.png")).hasSameBinaryContentAs(folder.resolve("live.png"));
    }

    @Test
    void aDamagedPackIsNamedAndNothingIsDrawn() throws IOException {
        Path copy = folder.resolve("damaged");
        Cli.run("bake", folder.resolve("world"), "--out", copy);
        Path file = copy.resolve("tiles/0_0_0.pack");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 9]++;
        Files.write(file, bytes);
        Cli render = Cli.run("render", copy, "--out", folder.resolve("none.png"), "--size", "160x90");
        assertThat(render.status()).isOne();
        assertThat(render.err()).contains(file + ": it is damaged").doesNotContain("Exception");
        assertThat(folder.resolve("none.png")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/2", "3/2", "1", "a/b", "1/0"})
    void aShardThatDoesNotExistIsBadUsage(String shard) {
        Cli cli = Cli.run("bake", folder.resolve("world"), "--out", folder.resolve("never"), "--shard", shard);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(folder.resolve("never")).doesNotExist();
    }

    @Test
    void playDrawsFramesInAWindowAndSaysWhatItLacks() throws Exception {
        Map<String, String> display = new HashMap<>(System.getenv());
        Cli played = Cli.runProcess(display, "play", packs, "--frames", 3, "--size", "200x120");
        assertThat(played.replies().get(0).get("frames").asInt())
                .as(played.err())
                .isEqualTo(3);
        assertThat(Cli.runProcess(Map.of(), "play", packs).err()).contains("no display");
        assertThat(Cli.run("play", folder.resolve("world")).err()).contains("holds no packs");
    }
}
