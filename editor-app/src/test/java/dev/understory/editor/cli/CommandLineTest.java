package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.testing.SampleFiles;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class CommandLineTest {
    private static final Path ROOT = Path.of(System.getProperty("understory.root"));

    @TempDir
    Path folder;

    private Path world;

    @BeforeEach
    void create() {
        world = folder.resolve("a world");
        assertThat(Cli.run("new", world, "--size", 800).status()).isZero();
    }

    private Cli script(String text) throws IOException {
        return Cli.run("run", world, Files.writeString(folder.resolve("script.jsonl"), text));
    }

    @Test
    void aScriptEditsQueriesUndoesAndKeepsOnlyWhatItSaves() throws IOException {
        List<ObjectNode> replies = script("""
                {"op":"paint","biome":"forest","radius":60,"strength":1,"seconds":2,"points":[[400,400]]}
                {"op":"sculpt","tool":"raise","radius":25,"strength":0.5,"seconds":1,"points":[[400,400]]}
                {"op":"probe","points":[[400,400],[800,0]]}
                {"op":"instances","region":[380,380,420,420]}

                {"op":"undo"}
                {"op":"save"}
                {"op":"redo"}
                {"op":"instances","region":[380,380,420,420],"countOnly":true}
                """).replies();
        assertThat(replies).hasSize(8).allMatch(reply -> reply.get("ok").asBoolean());
        assertThat(replies.get(2).at("/probes/0/height").asDouble()).isCloseTo(26.25, within(0.001));
        assertThat(replies.get(2).at("/probes/1").toString())
                .isEqualTo(
                        "{\"height\":20.0,\"biome\":\"meadow\",\"hole\":false,\"material\":\"pampas\",\"grassDepth\":0.803,\"road\":null,\"water\":null}");
        assertThat(replies.get(3).at("/instances/0").fieldNames())
                .toIterable()
                .contains("species", "x", "y", "z", "footprint");
        assertThat(replies.get(7).toString())
                .isEqualTo("{\"ok\":true,\"count\":"
                        + replies.get(3).get("instances").size() + "}");
        assertThat(script("{\"op\":\"probe\",\"points\":[[400,400]]}").out())
                .contains("{\"height\":20.0,\"biome\":\"forest\",");
    }

    @Test
    void aBadLineGetsItsCauseChangesNothingAndTheScriptGoesOn() throws IOException {
        Map<String, String> causes = new LinkedHashMap<>();
        causes.put("{\"op\":\"sculpt\",", "not valid JSON at column");
        causes.put("[1]", "expected a JSON object");
        causes.put("{\"op\":\"sclupt\"}", "did you mean 'sculpt'?");
        causes.put("{\"op\":\"paint\",\"biome\":\"forst\",\"radius\":9,\"points\":[[1,1]]}", "did you mean 'forest'?");
        causes.put(
                "{\"op\":\"sculpt\",\"tool\":\"raise\",\"radius\":1e999,\"points\":[[1,1]]}",
                "'radius' must be from 1 to 2000");
        causes.put(
                "{\"op\":\"sculpt\",\"tool\":\"raise\",\"radius\":9,\"strenght\":1,\"points\":[[1,1]]}",
                "did you mean 'strength'?");
        causes.put(
                "{\"op\":\"sculpt\",\"tool\":\"raise\",\"radius\":9,\"points\":[[1,1],[2]]}",
                "'points[1]' must be [x, z]");
        causes.put("{\"op\":\"sculpt\",\"tool\":\"raise\",\"radius\":9,\"points\":[[1,1],[1e300,1]]}", "longer than");
        causes.put("{\"op\":\"sculpt\",\"tool\":\"raise\",\"radius\":9,\"points\":[[-50,1]]}", "outside the world");
        causes.put("{\"op\":\"mask\",\"mask\":\"../x\",\"radius\":9,\"points\":[[1,1]]}", "cannot name a mask");
        causes.put("{\"op\":\"probe\",\"points\":[[801,1]]}", "800 by 800 m");
        causes.put("{\"op\":\"rule\",\"text\":\"gentle = 1\"}", "write gentle");
        causes.put(
                "{\"op\":\"set\",\"biome\":\"forest\",\"path\":\"/layers/0/density\",\"value\":\"slop\"}",
                "line 1, column 1");
        causes.put("{\"op\":\"undo\"}", "nothing to undo");
        Cli result = script(String.join("\n", causes.keySet()));
        assertThat(result.status()).isOne();
        assertThat(result.replies()).zipSatisfy(causes.values(), (reply, cause) -> {
            assertThat(reply.get("ok").asBoolean()).isFalse();
            assertThat(reply.get("error").asText()).contains("script.jsonl, line ", cause);
        });
    }

    @Test
    void theManualsExampleScriptWorks() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/command-line.md"));
        String example = manual.substring(manual.indexOf("```jsonl") + 8, manual.lastIndexOf("```"));
        Cli result = script(example);
        assertThat(result.replies())
                .hasSizeGreaterThan(15)
                .allSatisfy(
                        reply -> assertThat(reply.has("error")).as("%s", reply).isFalse());
    }

    @Test
    void badUsageIsTwoAndBadInputIsOneWithNoTraceAndNoLitter() throws IOException {
        assertThat(Cli.run("new", folder.resolve("b")).status()).isEqualTo(2);
        assertThat(Cli.run("render", world, "--out", "x.png", "--size", "wide").status())
                .isEqualTo(2);
        assertThat(Cli.run("render", world, "--out", "x.png", "--camera", "1,2,3")
                        .status())
                .isEqualTo(2);
        for (Cli result : List.of(
                Cli.run("new", world, "--size", 400),
                Cli.run("new", folder.resolve("b"), "--size", "NaN"),
                Cli.run("import", Files.writeString(folder.resolve("a.tif"), "II*\0 no"), folder.resolve("b")),
                Cli.run("run", folder, "-"),
                Cli.run("run", world, folder.resolve("absent")))) {
            assertThat(result.status()).isOne();
            assertThat(result.err()).startsWith("understory: ").hasLineCount(1);
            assertThat(result.out()).isEmpty();
        }
        assertThat(folder.resolve("b")).doesNotExist();
    }

    @Test
    void renderDrawsTheSameBytesTwiceAndItsOptionsShow() throws IOException {
        script("{\"op\":\"paint\",\"biome\":\"forest\",\"radius\":120,\"points\":[[400,400]]}\n{\"op\":\"save\"}");
        List<String> pictures = new ArrayList<>();
        for (String option : List.of(
                "--time=16",
                "--time=16",
                "--time=8",
                "--off=shadows",
                "--weather=fog",
                "--quality=medium",
                "--view=unlit",
                "--view=slope",
                "--view=contours",
                "--view=biome",
                "--view=tile_grid",
                "--view=wireframe",
                "--heat=noise(30)")) {
            Path file = folder.resolve("frame.png");
            Cli result = Cli.run(
                    "render",
                    world,
                    "--out",
                    file,
                    "--size",
                    "160x90",
                    "--camera",
                    "400,40,540",
                    "--look-at",
                    "400,25,400",
                    option);
            assertThat(result.replies()
                            .get(0)
                            .get(option.startsWith("--view") ? "triangles" : "instancesDrawn")
                            .asInt())
                    .isGreaterThan(300);
            assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(160);
            pictures.add(Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
        }
        assertThat(pictures.remove(0)).isEqualTo(pictures.get(0));
        assertThat(pictures).doesNotHaveDuplicates();
    }

    @Test
    void theSampleIslandRenders() {
        Cli result = Cli.run(
                "render", ROOT.resolve("projects/island"), "--out", folder.resolve("island.png"), "--size", "160x90");
        assertThat(result.replies().get(0).get("instancesDrawn").asInt()).isGreaterThan(3000);
    }

    @Test
    void aRealMountainImportsAtItsTrueHeights() throws IOException {
        world = folder.resolve("idaho");
        Cli imported = Cli.run("import", SampleFiles.file("heightmaps/mackay.tif"), world);
        assertThat(imported.out()).startsWith("{\"columns\":738,\"rows\":919,\"cellSize\":[30.0,30.0],\"min\":1732.60");
        JsonNode probes = script("{\"op\":\"probe\",\"points\":[[0,0],[11070,13770]]}")
                .replies()
                .get(0)
                .get("probes");
        assertThat(probes.at("/0/height").asDouble()).isCloseTo(2073.646, within(0.002));
        assertThat(probes.at("/1/height").asDouble()).isCloseTo(1792.949, within(0.002));
    }

    @Test
    void eachReplyComesBeforeTheNextLineIsSent() throws Exception {
        Process process = Cli.process(Map.of(), "run", world, "-").start();
        try (BufferedReader replies = process.inputReader(StandardCharsets.UTF_8);
                BufferedWriter lines = process.outputWriter(StandardCharsets.UTF_8)) {
            lines.write("{\"op\":\"paint\",\"biome\":\"conifers\",\"radius\":9.5,\"points\":[[5,5]]}\n");
            lines.flush();
            assertThat(CompletableFuture.supplyAsync(() -> replies.lines().findFirst())
                            .get(120, TimeUnit.SECONDS))
                    .contains("{\"ok\":true}");
        }
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void withoutADisplayOrOpenGlTheMessageSaysWhatStillWorks() throws Exception {
        Map<String, String> oldDriver =
                Map.of("MESA_GL_VERSION_OVERRIDE", "3.3", "__EGL_VENDOR_LIBRARY_FILENAMES", "/absent.json");
        Map<Cli, String> expected = Map.of(
                Cli.runProcess(Map.of(), world), "DISPLAY is not set",
                Cli.runProcess(Map.of("DISPLAY", "unix:4093"), world), "could not open a window",
                Cli.runProcess(oldDriver, "render", world, "--out", folder.resolve("x.png")), "needs OpenGL 4.5");
        expected.forEach((result, cause) -> {
            assertThat(result.status()).isOne();
            assertThat(result.err())
                    .contains(cause, cause.contains("OpenGL") ? "'import'" : "Only the editor")
                    .doesNotContain("\tat ");
        });
        assertThat(Cli.runProcess(oldDriver, "new", folder.resolve("b"), "--size", 400, "--template", "island")
                        .status())
                .isZero();
    }

    @Test
    void theHiddenWindowContextDrawsWhatEglDraws() throws Exception {
        Map<String, String> glfw = Map.of("UNDERSTORY_CONTEXT", "glfw", "DISPLAY", System.getenv("DISPLAY"));
        assertThat(Cli.runProcess(glfw, "render", world, "--out", folder.resolve("a.png"), "--size", "64x36")
                        .status())
                .isZero();
        Cli.run("render", world, "--out", folder.resolve("b.png"), "--size", "64x36");
        assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
    }
}
