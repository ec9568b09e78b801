package dev.understory.procedural.heightmap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes an uncompressed one-strip TIFF by hand, so that the reader is not tested against its own library. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
final class TiffWriter {
    private record Tag(int type, int count, byte[] bytes) {}

    private final SortedMap<Integer, Tag> tags = new TreeMap<>();
    private final ByteOrder order;

    TiffWriter(ByteOrder order) {
        this.order = order;
    }

    private ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(order);
    }

    TiffWriter shorts(int tag, int... values) {
        ByteBuffer bytes = buffer(2 * values.length);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        tags.put(tag, new Tag(3, values.length, bytes.array()));
        return this;
    }

    TiffWriter doubles(int tag, double... values) {
        ByteBuffer bytes = buffer(8 * values.length);
        Arrays.stream(values).forEach(bytes::putDouble);
        tags.put(tag, new Tag(12, values.length, bytes.array()));
        return this;
    }

    TiffWriter text(int tag, String text) {
        tags.put(tag, new Tag(2, text.length() + 1, (text + "\0").getBytes(StandardCharsets.US_ASCII)));
        return this;
    }

    /** Signed 16-bit samples, or 32-bit floats. They come last in the file. */
    Path write(Path file, int columns, int rows, boolean isFloat, double... samples) throws IOException {
        int dataAt = 1000;
        int dataBytes = samples.length * (isFloat ? 4 : 2);
        shorts(256, columns)
                .shorts(257, rows)
                .shorts(258, isFloat ? 32 : 16)
                .shorts(259, 1)
                .shorts(262, 1)
                .shorts(273, dataAt);
        shorts(277, 1).shorts(278, rows).shorts(279, dataBytes).shorts(339, isFloat ? 3 : 2);
        ByteBuffer out = buffer(dataAt + dataBytes);
        out.putShort((short) (order.equals(ByteOrder.BIG_ENDIAN) ? 0x4D4D : 0x4949))
                .putShort((short) 42)
                .putInt(8)
                .putShort((short) tags.size());
        int spare = 400;
        for (Map.Entry<Integer, Tag> entry : tags.entrySet()) {
            Tag tag = entry.getValue();
            out.putShort(entry.getKey().shortValue())
                    .putShort((short) tag.type())
                    .putInt(tag.count());
            if (tag.bytes().length <= 4) {
                out.put(Arrays.copyOf(tag.bytes(), 4));
            } else {
                out.putInt(spare).put(spare, tag.bytes());
                spare += tag.bytes().length + tag.bytes().length % 2;
            }
        }
        out.position(dataAt);
        for (double sample : samples) {
            if (isFloat) {
                out.putFloat((float) sample);
            } else {
                out.putShort((short) sample);
            }
        }
        return Files.write(file, out.array());
    }
}
