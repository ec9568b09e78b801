package dev.understory.procedural.heightmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.terrain.HeightGrid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.joml.Vector2i;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats with little or no header, on files that the tests write. */
class PlainFormatsTest {
    private static final String ASC =
            "ncols 3\nnrows 2\nxllcorner 500000.5\nyllcorner 0\ncellsize 2.5\nnodata_value -1\n1.5 -2.25 3\n4 5e1 6\n";

    @TempDir
    Path folder;

    private Heightmap read(String name, byte[] bytes, ImportOptions options) throws IOException {
        return Heightmap.read(Files.write(folder.resolve(name), bytes), options);
    }

    private Heightmap read(String name, byte[] bytes) throws IOException {
        return read(name, bytes, ImportOptions.NONE);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static double hill(int column, int row) {
        return 0.5 + 0.2 * Math.sin(column * 0.09) + 0.2 * Math.cos(row * 0.07);
    }

    private static byte[] raw(int columns, int rows, int bits, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(columns * rows * bits / 8).order(order);
        for (int i = 0; i < columns * rows; i++) {
            double height = hill(i % columns, i / columns);
            switch (bits) {
                case 8 -> bytes.put((byte) Math.round(height * 255));
                case 16 -> bytes.putShort((short) Math.round(height * 65535));
                default -> bytes.putFloat((float) (height * 256));
            }
        }
        return bytes.array();
    }

    @Test
    void anAscReadsTheSameHoweverItIsWritten() throws IOException {
        for (byte[] bytes : List.of(
                utf8(ASC),
                utf8("\uFEFF" + ASC),
                utf8(ASC.replace("\n", "\r\n")),
                utf8(ASC.toUpperCase(Locale.ROOT)),
                utf8(ASC.replace(' ', '\t')),
                utf8(ASC.replace('.', ',')),
                utf8(ASC.replace("3\n4", "3 4").strip()),
                ASC.getBytes(StandardCharsets.UTF_16))) {
            HeightGrid grid = read("A.ASC", bytes).grid();
            assertThat(grid.heights()).containsExactly(1.5f, -2.25f, 3, 4, 50, 6);
            assertThat(grid.widthMetres()).isEqualTo(5);
        }
    }

    @Test
    void aBadAscIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> read("a.asc", utf8(ASC.replace(" 6\n", "")))).hasMessageContaining("ends after 5");
        assertThatThrownBy(() -> read("a.asc", utf8(ASC.replace("5e1", "5x")))).hasMessageContaining("line 8: '5x'");
        assertThatThrownBy(() -> read("a.asc", utf8(ASC.replace("ncols 3", "ncols 3e9"))))
                .hasMessageContaining("the limit is");
    }

    @ParameterizedTest
    @CsvSource({
        "a.r16, 16, little",
        "a.R16, 16, big",
        "a.raw, 16, big",
        "a.r32, 32, big",
        "a.raw, 32, little",
        "a.raw, 8, little"
    })
    void aRawFilesLayoutIsDetectedAndReported(String name, int bits, String order) throws IOException {
        Heightmap map =
                read(name, raw(128, 128, bits, order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
        assertThat(map.format()).contains("128 by 128", bits + "-bit", bits == 8 ? "RAW" : order);
        assertThat((double) map.grid().heights()[40 * 128 + 9])
                .isCloseTo(256 * hill(9, 40), within(bits == 8 ? 0.51 : 0.002));
    }

    @Test
    void anAmbiguousRawFileNamesTheOptionThatSettlesIt() throws IOException {
        byte[] wide = raw(256, 64, 16, ByteOrder.LITTLE_ENDIAN);
        assertThatThrownBy(() -> read("a.r16", raw(100, 37, 16, ByteOrder.LITTLE_ENDIAN)))
                .hasMessageContaining("--raw-size");
        assertThatThrownBy(() -> read("a.r16", wide)).hasMessageContaining("--raw-size");
        ImportOptions sized =
                new ImportOptions(null, null, null, new ImportOptions.Raw(new Vector2i(256, 64), null, null), false);
        assertThat(read("a.r16", wide, sized).grid().rows()).isEqualTo(64);
        byte[] noise = new byte[2 * 64 * 64];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> read("a.r16", noise)).hasMessageContaining("--byte-order");
    }

    @Test
    void smoothingTakesTheStepsOutOfEightBits() throws IOException {
        byte[] bytes = raw(128, 128, 8, ByteOrder.BIG_ENDIAN);
        ToDoubleFunction<Heightmap> error = map -> IntStream.range(0, bytes.length)
                .mapToDouble(i -> Math.abs(map.grid().heights()[i] - 256 * hill(i % 128, i / 128)))
                .average()
                .orElseThrow();
        assertThat(error.applyAsDouble(
                        read("a.r8", bytes, new ImportOptions(null, null, null, ImportOptions.Raw.DETECT, true))))
                .isLessThan(0.7 * error.applyAsDouble(read("a.r8", bytes)));
    }

    @Test
    void anSrtmTileTakesItsLatitudeFromItsNameZippedOrNot() throws IOException {
        ByteBuffer tile = ByteBuffer.allocate(2 * 101 * 101);
        IntStream.range(0, 101 * 101).forEach(i -> tile.putShort(i == 5000 ? Short.MIN_VALUE : -7));
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("tiles/S61W070.hgt"));
            zip.write(tile.array());
        }
        for (Heightmap map : List.of(read("s61w070.HGT", tile.array()), read("download.zip", zipped.toByteArray()))) {
            // A degree of longitude at 60.5 degrees is 54.95 km.
            assertThat(map.grid().widthMetres()).isCloseTo(54_953, within(20.0));
            assertThat(map.voids()).isOne();
            assertThat(map.grid().heights()[5000]).isCloseTo(-7, within(1e-3f));
        }
        assertThatThrownBy(() -> read("a.hgt.zip", Arrays.copyOf(zipped.toByteArray(), 60)))
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> read("N01E001.hgt", new byte[999])).hasMessageContaining("truncated");
    }
}
