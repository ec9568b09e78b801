package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.texture.TextureSet;
import dev.understory.runtime.asset.TextureMap;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.render.ViewMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files that release 1 misread. Most are cards with red, green, blue and yellow quarters. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ImportCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    private final List<String> placed = new ArrayList<>();
    private final Map<String, ObjectNode> replies = new HashMap<>();
    private ArtWorld world;

    @BeforeAll
    void importAll(@TempDir Path folder) throws IOException {
        world = new ArtWorld(folder.resolve("world"));
        try (Stream<Path> files = Files.walk(CASES)) {
            for (Path file : files.filter(ModelReader::looksLikeOne).sorted().toList()) {
                String id = (file.getParent().getFileName() + (file.endsWith("control.gltf") ? "_control" : ""))
                        .replace('-', '_');
                replies.put(id, world.add(id, file));
                if (!id.equals("gltf_120_m")) {
                    placed.add(id);
                    world.place(id, 8.0 * placed.size());
                }
            }
        }
    }

    @AfterAll
    void close() {
        world.close();
    }

    private List<Vector3d> channel(String id, ViewMode view) {
        return world.channel(ArtWorld.facing(8.0 * (placed.indexOf(id) + 1), view));
    }

    /** The hues are of four rows of four points, from the top left. Each point is a little before the middle of its sixteenth. */
    @ParameterizedTest
    @CsvSource({
        "gltf_clamp, RRGG RRGG BBYY BBYY",
        "gltf_meshopt, RRGG RRGG BBYY BBYY",
        "gltf_quantized_normals_uvs, RRGG RRGG BBYY BBYY",
        "gltf_second_uv_set, GGGG GGGG GGGG GGGG",
        "gltf_uv_rotation, GGGG GGGG GGGG GGGG",
        "gltf_uv_tiling, RGRG RGRG BYBY BYBY",
        "gltf_webp, RRRR RRRR RRRR RRRR",
        "obj_map_scale, RRRR RRRR RRRR RRRR",
        "obj_missing_texture_colour, GGGG GGGG GGGG GGGG",
        "obj_path_to_subfolder, RRGG RRGG BBYY BBYY"
    })
    void eachTextureLiesAsTheFileSays(String id, String hues) {
        List<Vector3d> colours = channel(id, ViewMode.UNLIT);
        assertThat(IntStream.range(0, 16)
                        .mapToObj(at -> ArtWorld.hue(
                                colours.get(ArtWorld.onCard((at % 4 + 0.25) / 4, (Math.floorDiv(at, 4) + 0.25) / 4))))
                        .collect(Collectors.joining()))
                .isEqualTo(hues.replace(" ", ""));
    }

    @Test
    void aGreyImageIsAsBrightAsAColouredOne() {
        for (String id : List.of("gltf_grey_png", "gltf_grey_png_control")) {
            // sRGB 100.
            assertThat(channel(id, ViewMode.UNLIT).get(ArtWorld.onCard(0.5, 0.5)).y)
                    .isCloseTo(0.127, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj_map_d", "fbx_opacity_map"})
    void anOpacityMapCutsOut(String id) {
        Renderer renderer = world.renderer();
        channel(id, ViewMode.UNLIT);
        assertThat(renderer.distanceAt(0.5, 0.5)).isCloseTo(ArtWorld.DISTANCE, within(0.2));
        assertThat(renderer.distanceAt(0.18, 0.18)).isGreaterThan(100);
    }

    @Test
    void sizesLevelsMapsAndWarningsAreRight() {
        assertThat(replies.get("gltf_120_m").at("/size/0").asDouble()).isEqualTo(120);
        assertThat(replies.get("fbx_lods_and_collision").get("levels").toString())
                .isEqualTo("[320,80,20]");
        assertThat(world.cooked("fbx_lods_and_collision").collision().triangleCount())
                .isEqualTo(12);
        assertThat(world.cooked("obj_map_bump").materials().get(0).map(TextureMap.Slot.NORMAL))
                .isPresent();
        assertThat(channel("gltf_spec_gloss", ViewMode.METALNESS).get(ArtWorld.onCard(0.3, 0.3)).x)
                .isLessThan(0.05);
        assertThat(channel("gltf_quantized_normals_uvs", ViewMode.NORMALS)
                        .get(ArtWorld.onCard(0.3, 0.3))
                        .distance(0.5, 0.5, 1))
                .isLessThan(0.03);
        replies.forEach((id, reply) -> assertThat(reply.get("warnings").toString())
                .as(id)
                .contains(
                        switch (id) {
                            case "obj_missing_mtl" -> "model.mtl";
                            case "obj_missing_texture_colour" -> "gone.png";
                            default -> "[]";
                        }));
    }

    @ParameterizedTest
    @CsvSource({
        "tex-grey-with-alpha/ash1_alb_rgh.png, 128",
        "tex-polyhaven-arm/clay_02_diff_2k.jpg, 55",
        "tex-polyhaven-exr/clay_03_diff_2k.jpg, 55",
        "tex-rough-in-name/stone_rough_diff.png, 55"
    })
    void aGroundSetKeepsItsNormalsAndRoughness(String file, int down) {
        int texel =
                TextureSet.around(CASES.resolve(file)).read().surface().levels().get(0)[999];
        assertThat(texel >> 8 & 255).isCloseTo(down, within(2));
        assertThat(texel >>> 24).isCloseTo(77, within(2));
    }

    @Test
    void aZipOfMapsIsOneTexture(@TempDir Path folder) {
        try (ArtWorld other = new ArtWorld(folder.resolve("world"))) {
            ObjectNode reply = other.run("{'op':'import','file':%s}", CASES.resolve("tex-zip/Soil001_2K-JPG.zip"));
            assertThat(reply.get("textures").toString()).isEqualTo("[\"soil001\"]");
            assertThat(reply.get("files")).hasSize(5);
        }
    }
}
