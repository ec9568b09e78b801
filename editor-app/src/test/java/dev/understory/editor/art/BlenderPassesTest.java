package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.render.ViewMode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the G-buffer with what Blender's Principled shader gets, for a bent card whose maps vary smoothly. */
@Tag("slow")
class BlenderPassesTest {
    private static final int SIDE = 192;

    @TempDir
    Path folder;

    /** The tolerances are of linear values from 0 to 1: for the mean over the card, and for its worst pixel. */
    private record Pass(String name, ViewMode view, double meanTolerance, double worstTolerance) {}

    private static final List<Pass> PASSES = List.of(
            new Pass("colour", ViewMode.UNLIT, 0.015, 0.05),
            new Pass("normal", ViewMode.NORMALS, 0.015, 0.05),
            new Pass("roughness", ViewMode.ROUGHNESS, 0.015, 0.05),
            new Pass("metalness", ViewMode.METALNESS, 0.015, 0.05));

    private static int argb(double red, double green, double blue) {
        return 0xFF000000 | (int) (255 * red) << 16 | (int) (255 * green) << 8 | (int) (255 * blue);
    }

    private static double wave(double turns) {
        return 0.5 + 0.35 * Math.sin(2 * Math.PI * turns);
    }

    private Path writeModel(boolean isMirrored) {
        TestGltf.png(folder.resolve("colour.png"), 256, (u, v) -> argb(wave(u), wave(v), wave(u + v)));
        TestGltf.png(folder.resolve("rough.png"), 256, (u, v) -> argb(0, wave(u + 0.3), wave(v + 0.1)));
        TestGltf.png(folder.resolve("normal.png"), 256, (u, v) -> {
            Vector3d normal = new Vector3d(2 * wave(u) - 1, 2 * wave(v + 0.2) - 1, 1)
                    .normalize()
                    .mul(0.5)
                    .add(0.5, 0.5, 0.5);
            return argb(normal.x, normal.y, normal.z);
        });
        return new TestGltf(16, 0.4)
                .attribute("TEXCOORD_1", (u, v) -> v, (u, v) -> 0.2 + 0.7 * u)
                .attribute("COLOR_0", (u, v) -> 1 - 0.6 * u, (u, v) -> 1, (u, v) -> 0.4 + 0.6 * v)
                .textures("colour.png", "rough.png", "normal.png")
                .with("'extensionsUsed':['KHR_texture_transform'],'nodes':[{'mesh':0,'scale':[" + (isMirrored ? -1 : 1)
                        + ",1,1]}]")
                .material("""
      'normalTexture':{'index':2},
      'pbrMetallicRoughness':{'baseColorFactor':[0.9,0.7,1,1],'roughnessFactor':0.9,'metallicFactor':0.8,
        'baseColorTexture':{'index':0,'extensions':{'KHR_texture_transform':{'offset':[0.2,0.4],'rotation':0.6,'scale':[1.2,1.2]}}},
        'metallicRoughnessTexture':{'index':1,'texCoord':1}}
      """)
                .write(folder.resolve("card.gltf"));
    }

    private void runBlender(Path model) throws IOException, InterruptedException {
        ObjectNode job = TestGltf.parse("{'passes':true,'scale':1,'lookAt':[0,1,0]}")
                .put("file", model.toString())
                .put("side", SIDE)
                .put("out", folder.resolve("pass").toString());
        job.putArray("camera").add(0).add(1).add(ArtWorld.DISTANCE);
        Path script = Path.of(System.getProperty("understory.root"), "scripts/peers/blender_model.py");
        ProcessBuilder builder = new ProcessBuilder(
                "blender",
                "-b",
                "--factory-startup",
                "--python-exit-code",
                "1",
                "-P",
                script.toString(),
                "--",
                Files.writeString(folder.resolve("job.json"), job.toString()).toString());
        // Blender takes the first Python on the path, which must be the system's own.
        builder.environment().merge("PATH", "/usr/bin", (old, first) -> first + ":" + old);
        Process blender = builder.redirectErrorStream(true).start();
        String output = new String(blender.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(blender.waitFor()).as(output).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachPassAgrees(boolean isMirrored) throws IOException, InterruptedException {
        Path model = writeModel(isMirrored);
        runBlender(model);
        try (ArtWorld world = new ArtWorld(folder.resolve("world"))) {
            world.add("card", model);
            world.place("card", 100);
            for (Pass pass : PASSES) {
                FloatBuffer theirs = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("pass." + pass.name)))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asFloatBuffer();
                List<Vector3d> ours =
                        world.channel(ArtWorld.facing(100, pass.view).resized(SIDE, SIDE));
                DoubleSummaryStatistics errors = IntStream.range(0, 128 * 128)
                        .map(at -> (32 + at / 128) * SIDE + 32 + at % 128)
                        .mapToDouble(at -> IntStream.range(0, 3)
                                .mapToDouble(part -> Math.abs(ours.get(at).get(part) - theirs.get(4 * at + part)))
                                .max()
                                .orElseThrow())
                        .summaryStatistics();
                assertThat(errors.getAverage()).as("%s: %s", pass.name, errors).isLessThan(pass.meanTolerance);
                assertThat(errors.getMax()).as(pass.name).isLessThan(pass.worstTolerance);
            }
        }
    }
}
