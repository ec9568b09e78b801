package dev.understory.procedural.heightmap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One small grid with a void and heights below zero, in the forms that GDAL writes it. */
class GdalFormsTest {
    private static final int COLUMNS = 40;
    private static final int ROWS = 35;

    @TempDir
    Path folder;

    private static int heightAt(int index) {
        return 7 * (index % COLUMNS) - 3 * (index / COLUMNS) + index % 5;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3",
                "-ot Float64 -co COMPRESS=ZSTD -co PREDICTOR=3 -b 1 -b 1",
                "-ot Int16 -co COMPRESS=ZSTD -co PREDICTOR=2 -co ENDIANNESS=BIG -co BLOCKYSIZE=8",
                "-ot Int32 -co COMPRESS=ZSTD -b 1 -b 1 -co INTERLEAVE=BAND -co TILED=YES -co BIGTIFF=YES",
                "-ot Int16 -co SPARSE_OK=TRUE -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
                "-ot Float32 -co SPARSE_OK=TRUE -co COMPRESS=DEFLATE -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
                "-ot Float32 -co NBITS=16",
                "-ot Float32 -of COG",
                "-ot Int32 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
                "-ot Float64 -co COMPRESS=PACKBITS"
            })
    void everyFormGivesTheSameHeights(String options) throws Exception {
        IntPredicate isVoid = at -> at % COLUMNS < 16 && at / COLUMNS < 16;
        String samples = IntStream.range(0, COLUMNS * ROWS)
                .mapToObj(at -> String.valueOf(isVoid.test(at) ? -9999 : heightAt(at)))
                .collect(Collectors.joining(" "));
        Files.writeString(
                folder.resolve("a.asc"),
                "ncols 40\nnrows 35\nxllcorner 0\nyllcorner 0\ncellsize 3\nNODATA_value -9999\n" + samples);
        String command = "gdal_translate -q " + options + " a.asc a.tif";
        assertThat(new ProcessBuilder(command.split(" ", -1))
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Heightmap map = Heightmap.read(folder.resolve("a.tif"), ImportOptions.NONE);
        assertThat(map.voids()).isEqualTo(256);
        assertThat(map.grid().cellX()).isEqualTo(3);
        assertThat(IntStream.range(0, COLUMNS * ROWS).filter(isVoid.negate()))
                .allMatch(at -> map.grid().heights()[at] == heightAt(at));
    }
}
