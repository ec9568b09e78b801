package dev.understory.procedural.heightmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.testing.SampleFiles;
import dev.understory.runtime.world.HeightRange;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeightmapTest {
    @TempDir
    Path folder;

    private Path png(int type, int columns, int... samples) throws IOException {
        BufferedImage image = new BufferedImage(columns, 2, type);
        image.getRaster().setPixels(0, 0, columns, 2, samples);
        ImageIO.write(image, "png", folder.resolve("a.PNG").toFile());
        return folder.resolve("a.PNG");
    }

    @Test
    void sixteenBitsOfAPngAreAllKept() throws IOException {
        Path file = png(BufferedImage.TYPE_USHORT_GRAY, 2, 0, 1, 32768, 65535);
        Heightmap map = Heightmap.read(file, new ImportOptions(7.5, new HeightRange(-100, 555.35), null));
        assertThat(map.grid().heights()).containsExactly(new float[] {-100, -99.99f, 227.68f, 555.35f}, within(1e-4f));
        assertThat(map.grid().cellZ()).isEqualTo(7.5);
        assertThat(map.notes()).isEmpty();
        assertThat(Heightmap.read(file, ImportOptions.NONE).notes()).hasSize(2);
    }

    @Test
    void aColouredPngNeedsItsEncoding() throws IOException {
        Path file = png(BufferedImage.TYPE_3BYTE_BGR, 2, 128, 5, 128, 127, 255, 0, 128, 0, 0, 129, 0, 0);
        assertThatThrownBy(() -> Heightmap.read(file, ImportOptions.NONE)).hasMessageContaining("--encoding");
        assertThat(Heightmap.read(file, new ImportOptions(null, null, ImportOptions.Encoding.TERRARIUM))
                        .grid()
                        .heights())
                .containsExactly(5.5f, -1, 0, 256);
    }

    @Test
    void aGeoTiffInDegreesGetsMetresAndItsVoidsAreFilled() throws IOException {
        Path file = new TiffWriter(ByteOrder.BIG_ENDIAN)
                .doubles(33550, 0.001, 0.001, 0)
                .doubles(33922, 0, 0, 0, 10, 60.0015, 0)
                .shorts(34735, 1, 1, 0, 1, 1024, 0, 1, 2)
                .text(42113, "-32768")
                .write(folder.resolve("a.tif"), 3, 3, false, -20, -10, 0, -10, -32768, 10, 0, 10, 20);
        Heightmap map = Heightmap.read(file, ImportOptions.NONE);
        // A degree at 60 north is 55.80 km of longitude and 111.41 km of latitude.
        assertThat(map.grid().cellX()).isCloseTo(55.80, within(0.01));
        assertThat(map.grid().cellZ()).isCloseTo(111.41, within(0.01));
        assertThat(map.voids()).isOne();
        assertThat(map.grid().heights()).containsExactly(-20, -10, 0, -10, 0, 10, 0, 10, 20);
    }

    @Test
    void feetBecomeMetres() throws IOException {
        Path file = new TiffWriter(ByteOrder.LITTLE_ENDIAN)
                .doubles(33550, 10, 20, 0)
                .shorts(34735, 1, 1, 0, 2, 1024, 0, 1, 1, 3076, 0, 1, 9002)
                .write(folder.resolve("a.tif"), 2, 2, true, 1000, 1000, 1000, Double.NaN);
        HeightGrid grid = Heightmap.read(file, ImportOptions.NONE).grid();
        assertThat(grid.cellZ()).isCloseTo(6.096, within(1e-9));
        assertThat(grid.heights()).containsExactly(new float[] {304.8f, 304.8f, 304.8f, 304.8f}, within(1e-3f));
    }

    @Test
    void aBadFileIsNamedWithItsCause() throws IOException {
        Path tiff = new TiffWriter(ByteOrder.LITTLE_ENDIAN).write(folder.resolve("a.tif"), 2, 2, true, 1, 2, 3, 4);
        byte[] whole = Files.readAllBytes(tiff);
        byte[] picture = Files.readAllBytes(png(BufferedImage.TYPE_USHORT_GRAY, 2, 0, 1, 2, 3));
        Map<String, byte[]> cases = Map.of(
                "it is empty", new byte[0],
                "not a GeoTIFF, PNG", "hello".getBytes(StandardCharsets.UTF_8),
                "it is truncated: it ends at byte", Arrays.copyOf(whole, whole.length - 3),
                "truncated or damaged", Arrays.copyOf(picture, 45),
                "the limit is",
                        Files.readAllBytes(new TiffWriter(ByteOrder.BIG_ENDIAN).write(tiff, 60000, 60000, true, 1)),
                "none of its samples",
                        Files.readAllBytes(
                                new TiffWriter(ByteOrder.BIG_ENDIAN).write(tiff, 2, 2, true, 3e38, 3e38, 3e38, 3e38)));
        for (Map.Entry<String, byte[]> bad : cases.entrySet()) {
            Files.write(tiff, bad.getValue());
            assertThatThrownBy(() -> Heightmap.read(tiff, ImportOptions.NONE))
                    .hasMessageStartingWith(tiff + ": ")
                    .hasMessageContaining(bad.getKey());
        }
    }

    @Test
    void everyRealHeightmapMatchesItsManifest() throws IOException {
        List<String> lines = Files.readAllLines(SampleFiles.file("MANIFEST.tsv"));
        List<String> header = List.of(lines.get(0).split("\t", -1));
        List<String> rows =
                lines.stream().filter(line -> line.startsWith("heightmaps/")).toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(14);
        for (String row : rows) {
            String[] cells = row.split("\t", -1);
            ToDoubleFunction<String> value = column -> Double.parseDouble(cells[header.indexOf(column)]);
            Heightmap map = Heightmap.read(SampleFiles.file(cells[0]), rawValues(cells[0]));
            HeightGrid grid = map.grid();
            double[] found = {
                grid.columns(),
                grid.rows(),
                map.voids(),
                grid.range().lowest(),
                grid.range().highest(),
                grid.heights()[grid.rows() / 2 * grid.columns() + grid.columns() / 2]
            };
            assertThat(found)
                    .as(cells[0])
                    .containsExactly(
                            Stream.of("width", "height", "nodata_count", "min", "max", "centre")
                                    .mapToDouble(value)
                                    .toArray(),
                            within(0.002));
        }
    }

    /** Options under which the heights come out as the manifest gives them. */
    private static ImportOptions rawValues(String name) {
        if (name.contains("canyon")) {
            return new ImportOptions(
                    null,
                    null,
                    name.contains("terrarium") ? ImportOptions.Encoding.TERRARIUM : ImportOptions.Encoding.TERRAIN_RGB);
        }
        return new ImportOptions(
                null,
                name.matches(".*(png|r16)") ? new HeightRange(0, name.contains("1025") ? 65535 : 255) : null,
                null);
    }
}
