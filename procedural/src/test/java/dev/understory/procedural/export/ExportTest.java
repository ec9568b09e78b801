package dev.understory.procedural.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.heightmap.Heightmap;
import dev.understory.procedural.heightmap.ImportOptions;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.testing.Worlds;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ExportTest {
    private static final WorldRect REGION = new WorldRect(100, 150, 500, 350);

    @TempDir
    Path folder;

    private LiveWorld live;

    @BeforeEach
    void create() {
        live = Worlds.of(
                WorldShape.square(600),
                Worlds.sampled(61, 10, (x, z) -> 0.1 * x - 12 + 9 * Math.sin(z / 40)),
                Sources.NONE,
                "bare");
        Worlds.stroke(live, new Sculpt.Raise(1), 40, 0.3, new WorldPoint(400, 200));
        Worlds.stroke(live, new Effect.PaintBiome("conifers"), 40, 1, new WorldPoint(420, 300));
    }

    @AfterEach
    void close() {
        live.close();
    }

    private Path heightmap(String name, int lines) {
        new Export(REGION, lines, folder.resolve(name), null, null, null).run(live, share -> {});
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({"h.png, 0.001", "h.r16, 0.001", "h.r32, 0.0001", "h.EXR, 0.0001", "h.tif, 0.0001"})
    void importReadsAnExportBackWithinTheFormatsPrecision(String name, double precision) {
        Heightmap back = Heightmap.read(heightmap(name, 601), ImportOptions.NONE);
        HeightGrid grid = back.grid();
        assertThat(back.notes()).isEmpty();
        assertThat(List.of(grid.columns(), grid.rows())).containsExactly(601, 301);
        assertThat(grid.range().lowest()).isNegative();
        for (int at = 0; at < grid.heights().length; at += 3011) {
            double expected =
                    Worlds.height(live, 100 + (at % 601) * grid.cellX(), 150 + Math.floorDiv(at, 601) * grid.cellZ());
            assertThat((double) grid.heights()[at]).isCloseTo(expected, within(precision));
        }
    }

    @Test
    void aTruncatedExrIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(heightmap("h.exr", 65));
        for (int length : new int[] {6, 50, whole.length / 2, whole.length - 9}) {
            Path cut = Files.write(folder.resolve("cut.exr"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Heightmap.read(cut, ImportOptions.NONE)).hasMessageContaining("truncated");
        }
    }

    @Test
    void gdalReadsOurGeoTiffWithItsScaleAndHeights() throws IOException {
        Process gdal = new ProcessBuilder(
                        "gdalinfo", "-json", "-mm", heightmap("h.tif", 201).toString())
                .start();
        JsonNode info = Json.parse(new String(gdal.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertThat(info.get("size").toString()).isEqualTo("[201,101]");
        assertThat(info.get("geoTransform").toString()).isEqualTo("[99.0,2.0,0.0,-149.0,0.0,-2.0]");
        assertThat(info.at("/bands/0/computedMin").asDouble()).isCloseTo(-11, within(0.01));
    }

    @Test
    void masksShowWhereEachBiomeIs() throws IOException {
        new Export(REGION, 401, null, folder, null, null).run(live, share -> {});
        Raster conifers = ImageIO.read(folder.resolve("conifers.png").toFile()).getRaster();
        Raster bare = ImageIO.read(folder.resolve("bare.png").toFile()).getRaster();
        assertThat(List.of(
                        conifers.getSample(320, 150, 0),
                        bare.getSample(320, 150, 0),
                        conifers.getSample(320, 50, 0),
                        bare.getSample(320, 50, 0)))
                .containsExactly(255, 0, 0, 255);
    }

    @Test
    void theCsvHasEveryPlantOfTheRegion() throws IOException {
        new Export(REGION, null, null, null, folder.resolve("a.csv"), null).run(live, share -> {});
        List<String> lines = Files.readAllLines(folder.resolve("a.csv"));
        List<Plant> plants = live.plants(REGION);
        assertThat(lines).hasSizeGreaterThan(50).hasSize(plants.size() + 1);
        assertThat(lines.get(0)).contains("species,variant,layer,x,y,z");
        assertThat(lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[4]))
                        .sum())
                .isCloseTo(plants.stream().mapToDouble(Plant::y).sum(), within(0.1));
    }

    @Test
    void theGlbIsWholeAndHasANodeForEachPlant() throws IOException {
        new Export(REGION, 65, null, null, null, folder.resolve("a.glb")).run(live, share -> {});
        ByteBuffer glb =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.glb"))).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(glb.getInt(8)).isEqualTo(glb.limit());
        JsonNode gltf = Json.parse(new String(glb.array(), 20, glb.getInt(12), StandardCharsets.UTF_8));
        int binaryBytes = glb.getInt(20 + glb.getInt(12));
        assertThat(28 + glb.getInt(12) + binaryBytes).isEqualTo(glb.limit());
        assertThat(gltf.get("bufferViews"))
                .isNotEmpty()
                .allMatch(view ->
                        view.path("byteOffset").asInt() + view.get("byteLength").asInt() <= binaryBytes);
        assertThat(gltf.get("nodes").findValues("rotation")).hasSameSizeAs(live.plants(REGION));
    }

    @Test
    void aCancelledOrImpossibleExportLeavesNoFile() {
        Progress cancel = share -> {
            throw new InputException("cancelled");
        };
        assertThatThrownBy(() -> new Export(REGION, 65, folder.resolve("h.png"), null, null, null).run(live, cancel))
                .hasMessageContaining("cancelled");
        assertThatThrownBy(() -> heightmap("h.jpg", 65)).hasMessageContaining(".png");
        assertThat(folder).isEmptyDirectory();
    }
}
