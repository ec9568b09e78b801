package dev.understory.procedural.heightmap;

import dev.understory.runtime.io.Packing;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;

/**
 * Decodes the first band of the TIFFs that the image library cannot: those compressed with Zstandard, and sparse ones,
 * which leave out the blocks that hold no data. GDAL writes both.
 */
final class TiffBlocks {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int COMPRESSION = 259;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int PLANAR = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;

    private static final int UNCOMPRESSED = 1;
    private static final int DEFLATE = 8;
    private static final int ZSTANDARD = 50_000;

    private final GeoTags tags;
    private final int columns;
    private final int rows;
    private final int blockColumns;
    private final int blockRows;
    private final int bands;
    private final int sampleBytes;
    private final int predictor;
    private final boolean isFloat;

    TiffBlocks(GeoTags tags) {
        this.tags = tags;
        columns = (int) tags.first(WIDTH, 0);
        rows = (int) tags.first(HEIGHT, 0);
        blockColumns = (int) tags.first(TILE_WIDTH, columns);
        blockRows = (int) tags.first(TILE_HEIGHT, Math.min(rows, tags.first(STRIP_ROWS, rows)));
        bands = tags.first(PLANAR, 1) == 2 ? 1 : (int) tags.first(BANDS, 1);
        sampleBytes = tags.bitsPerSample() / 8;
        predictor = (int) tags.first(PREDICTOR, 1);
        isFloat = tags.isFloat();
    }

    boolean areNeeded() {
        return tags.first(COMPRESSION, UNCOMPRESSED) == ZSTANDARD
                || Arrays.stream(tags.blockBytes()).anyMatch(bytes -> bytes == 0);
    }

    Raster read(Path file) throws IOException {
        if (tags.bitsPerSample() % 8 != 0 || (isFloat && sampleBytes < 4)) {
            throw new IOException(tags.bitsPerSample() + "-bit samples in a sparse or Zstandard TIFF");
        }
        float[] values = new float[columns * rows];
        Arrays.fill(values, Float.NaN);
        double[] offsets = tags.blockOffsets();
        double[] lengths = tags.blockBytes();
        int across = (columns - 1) / blockColumns + 1;
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            ByteOrder order = in.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            for (int block = 0; block / across * blockRows < rows; block++) {
                if (lengths[block] > 0) {
                    byte[] stored = new byte[(int) lengths[block]];
                    in.seek((long) offsets[block]);
                    in.readFully(stored);
                    copy(
                            ByteBuffer.wrap(expand(stored)).order(order),
                            block % across * blockColumns,
                            block / across * blockRows,
                            values);
                }
            }
        }
        SampleModel model = new BandedSampleModel(DataBuffer.TYPE_FLOAT, columns, rows, 1);
        return Raster.createRaster(model, new DataBufferFloat(values, values.length), null);
    }

    private byte[] expand(byte[] stored) throws IOException {
        int most = Math.toIntExact((long) blockColumns * blockRows * bands * sampleBytes);
        return switch ((int) tags.first(COMPRESSION, UNCOMPRESSED)) {
            case UNCOMPRESSED -> stored;
            case DEFLATE -> inflate(stored, most);
            case ZSTANDARD -> Packing.expand(stored, most);
            default -> throw new IOException("a sparse TIFF must be uncompressed, Deflate or Zstandard");
        };
    }

    private static byte[] inflate(byte[] stored, int most) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored))) {
            return in.readNBytes(most);
        }
    }

    private void copy(ByteBuffer block, int left, int top, float[] values) {
        int rowBytes = blockColumns * bands * sampleBytes;
        for (int row = 0; row < Math.min(blockRows, rows - top); row++) {
            int start = row * rowBytes;
            // The floating-point predictor stores differences of bytes, sorted by their significance.
            for (int at = start + bands; predictor == 3 && at < start + rowBytes; at++) {
                block.put(at, (byte) (block.get(at) + block.get(at - bands)));
            }
            long bits = 0;
            for (int column = 0; column < Math.min(blockColumns, columns - left); column++) {
                bits = (predictor == 2 ? bits : 0) + bitsAt(block, start, column * bands);
                values[(top + row) * columns + left + column] = valueOf(bits);
            }
        }
    }

    private long bitsAt(ByteBuffer block, int rowStart, int sample) {
        long bits = 0;
        for (int rank = 0; rank < sampleBytes; rank++) {
            int within = block.order().equals(ByteOrder.BIG_ENDIAN) ? rank : sampleBytes - 1 - rank;
            int at = predictor == 3 ? rank * blockColumns * bands + sample : sample * sampleBytes + within;
            bits = (bits << 8) | (block.get(rowStart + at) & 0xFF);
        }
        return bits;
    }

    private float valueOf(long bits) {
        if (isFloat) {
            return sampleBytes == 4 ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
        }
        int unused = 64 - 8 * sampleBytes;
        return (float) (tags.isSigned() ? (bits << unused) >> unused : (bits << unused) >>> unused);
    }
}
