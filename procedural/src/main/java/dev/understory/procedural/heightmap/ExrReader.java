package dev.understory.procedural.heightmap;

import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;
import org.lwjgl.util.tinyexr.EXRTile;
import org.lwjgl.util.tinyexr.EXRVersion;
import org.lwjgl.util.tinyexr.TinyEXR;

/** Reads the Y or R channel of an OpenEXR image, or its only one. */
final class ExrReader {
    private ExrReader() {}

    static Samples read(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file);
                MemoryStack stack = MemoryStack.stackPush()) {
            if (channel.size() > Integer.MAX_VALUE) {
                throw new InputException("it is larger than 2 GB, the limit for an EXR; save it with one channel");
            }
            ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            PointerBuffer error = stack.callocPointer(1);
            EXRVersion version = EXRVersion.calloc(stack);
            check(TinyEXR.ParseEXRVersionFromMemory(version, bytes), error);
            EXRHeader header = EXRHeader.calloc(stack);
            EXRImage image = EXRImage.calloc(stack);
            try {
                check(TinyEXR.ParseEXRHeaderFromMemory(header, version, bytes, error), error);
                Samples.checkSize(
                        1L + header.data_window().max_x() - header.data_window().min_x(),
                        1L + header.data_window().max_y() - header.data_window().min_y());
                int index = heightChannel(header);
                boolean isWhole = header.pixel_types().get(index) == TinyEXR.TINYEXR_PIXELTYPE_UINT;
                if (!isWhole) {
                    header.requested_pixel_types().put(index, TinyEXR.TINYEXR_PIXELTYPE_FLOAT);
                }
                check(TinyEXR.LoadEXRImageFromMemory(image, header, bytes, error), error);
                String format = "EXR, channel " + header.channels().get(index).nameString();
                return new Samples(
                        format, image.width(), image.height(), values(image, header, index, isWhole), null, 1, true);
            } finally {
                TinyEXR.FreeEXRImage(image);
                TinyEXR.FreeEXRHeader(header);
            }
        }
    }

    private static void check(int status, PointerBuffer error) {
        if (status != TinyEXR.TINYEXR_SUCCESS) {
            String detail = error.get(0) == 0
                    ? ""
                    : " ("
                            + MemoryUtil.memASCII(error.get(0))
                                    .strip()
                                    .lines()
                                    .findFirst()
                                    .orElse("") + ")";
            throw new InputException("it is truncated or damaged, or in a form that cannot be decoded" + detail);
        }
    }

    private static int heightChannel(EXRHeader header) {
        List<String> names = IntStream.range(0, header.num_channels())
                .mapToObj(i -> header.channels().get(i).nameString())
                .toList();
        return Stream.of("Y", "R", names.size() == 1 ? names.get(0) : "")
                .mapToInt(names::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElseThrow(() -> new InputException("it has no Y or R channel, only " + String.join(", ", names)));
    }

    private static float[] values(EXRImage image, EXRHeader header, int index, boolean isWhole) {
        int columns = image.width();
        float[] values = new float[columns * image.height()];
        long offset = (long) index * org.lwjgl.system.Pointer.POINTER_SIZE;
        if (!header.tiled()) {
            MemoryUtil.memFloatBuffer(Objects.requireNonNull(image.images()).get(index), values.length)
                    .get(values);
        }
        for (int i = 0; header.tiled() && i < image.num_tiles(); i++) {
            EXRTile tile = Objects.requireNonNull(image.tiles()).get(i);
            long pixels = MemoryUtil.memGetAddress(MemoryUtil.memGetAddress(tile.address() + EXRTile.IMAGES) + offset);
            FloatBuffer source = MemoryUtil.memFloatBuffer(pixels, header.tile_size_x() * header.tile_size_y());
            int corner = tile.offset_y() * header.tile_size_y() * columns + tile.offset_x() * header.tile_size_x();
            for (int row = 0; row < tile.height(); row++) {
                source.get(row * header.tile_size_x(), values, corner + row * columns, tile.width());
            }
        }
        for (int i = 0; isWhole && i < values.length; i++) {
            values[i] = (float) Integer.toUnsignedLong(Float.floatToRawIntBits(values[i]));
        }
        return values;
    }
}
