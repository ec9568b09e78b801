package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.runtime.gpu.Faults;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.Digest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on a driver that fails, has little memory, or is another one. */
@Tag("slow")
class DriverTest {
    @TempDir
    Path folder;

    private Path world;

    @BeforeEach
    void create() {
        world = folder.resolve("world");
        Cli.run("new", world, "--size", 400);
    }

    private static Cli with(Faults faults, Object... args) {
        try (faults) {
            return Cli.run(args);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anExportThatLosesAReadbackFailsAndWritesNothing(boolean isReset) {
        for (String option : List.of("--heightmap=h.png", "--instances=i.csv", "--gltf=g.glb", "--masks=masks")) {
            Path out = folder.resolve(option.substring(option.indexOf('=') + 1));
            Cli result =
                    with(Faults.atReadback(1, isReset), "export", world, option.substring(0, option.indexOf('=')), out);
            assertThat(result.status()).as(option).isOne();
            assertThat(result.err()).contains(isReset ? "has reset" : "out of memory");
            assertThat(Files.isDirectory(out) ? out.toFile().list().length > 0 : Files.exists(out))
                    .as(option)
                    .isFalse();
        }
    }

    @Test
    void aBakeThatLosesAReadbackFailsAndTheNextGivesTheRightBytes() {
        Path good = folder.resolve("good");
        Path packs = folder.resolve("packs");
        assertThat(Cli.run("bake", world, "--out", good).status()).isZero();
        for (int count : List.of(1, 3, 4)) {
            Cli result = with(Faults.atReadback(count, count != 3), "bake", world, "--out", packs);
            assertThat(result.status()).as("at read-back " + count).isOne();
            assertThat(result.out()).isEmpty();
        }
        Cli.run("bake", world, "--out", packs);
        assertThat(Digest.ofFolder(packs)).isEqualTo(Digest.ofFolder(good));
    }

    /** Mesa takes the name that it gives from the environment. */
    private static Map<String, String> card(String name) {
        return Map.of("force_gl_renderer", name, "UNDERSTORY_CONTEXT", "glfw", "DISPLAY", System.getenv("DISPLAY"));
    }

    @Test
    void shardsOfTwoCardsAreRefusedAndAnotherCardBakesEverythingAgain() throws Exception {
        Path packs = folder.resolve("packs");
        Cli.run("bake", world, "--out", packs);
        Cli other = Cli.runProcess(card("GeForce"), "bake", world, "--out", packs, "--shard", "2/2");
        assertThat(other.replies().get(0).get("rebuilt"))
                .isEqualTo(other.replies().get(0).get("nodes"));
        assertThat(other.err()).doesNotContain("software");
        Cli drawn = Cli.run("render", packs, "--out", folder.resolve("x.png"), "--size", "64x36");
        assertThat(drawn.status()).isOne();
        assertThat(drawn.err()).contains("another graphics card");
    }

    @Test
    void aQualityThatWasAskedForAndDoesNotFitIsAnError() {
        Cli result = with(Faults.memoryOf(400), "render", world, "--out", folder.resolve("x.png"), "--quality", "high");
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("out of memory");
        assertThat(folder.resolve("x.png")).doesNotExist();
    }

    @Test
    void theDoctorPassesHereAndWritesItsReport() throws IOException {
        Cli result = Cli.run("doctor", "--out", folder.resolve("report.zip"));
        JsonNode report = result.replies().get(0);
        assertThat(report.get("checks"))
                .hasSize(10)
                .allSatisfy(check ->
                        assertThat(check.get("ok").asBoolean()).as("%s", check).isTrue());
        assertThat(result.status()).isZero();
        assertThat(report.get("version").asText()).startsWith("4.");
        assertThat(report.get("quality").asText()).isIn("low", "medium", "high");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("report.zip"))) {
            assertThat(Files.readString(zip.getPath("report.json")))
                    .contains(report.get("device").asText());
            assertThat(zip.getPath("frame.png")).isNotEmptyFile();
        }
    }

    /** Wrong shaders stand for a driver that compiles them wrongly. */
    @Test
    void theDoctorNamesWhatADriverGetsWrong() throws Exception {
        String shaders = "shaders/src/main/resources/shaders";
        Path from = Path.of(System.getProperty("understory.root"), shaders);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file)
                        .replace("closing(10.0)", "closing(9.0)")
                        .replace("closing(30.0)", "closing(0.0)")
                        .replace("return inside > 0.0;", "return true;")
                        .replace("pyramidNear / nearest < farthestDrawn", "pyramidNear / nearest < 1.0");
                AtomicFiles.write(
                        folder.resolve(shaders).resolve(from.relativize(file)), text.getBytes(StandardCharsets.UTF_8));
            }
        }
        Cli result = Cli.runProcess(
                Map.of("JAVA_TOOL_OPTIONS", "-Dunderstory.root=" + folder),
                "doctor",
                "--out",
                folder.resolve("report.zip"));
        assertThat(result.status()).isOne();
        assertThat(result.replies().get(0).get("checks"))
                .filteredOn(check -> !check.get("ok").asBoolean())
                .extracting(check -> check.get("name").asText())
                .containsExactly("brush_flatten", "brush_smooth", "culling_frustum", "culling_occlusion", "frame");
    }
}
