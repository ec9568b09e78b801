package dev.understory.procedural.export;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Little-endian data for a file. */
final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private Bytes put(long value, int count) {
        for (int i = 0; i < count; i++) {
            out.write((int) (value >>> (8 * i)));
        }
        return this;
    }

    Bytes bytes(int... values) {
        Arrays.stream(values).forEach(value -> put(value, 1));
        return this;
    }

    Bytes shorts(int... values) {
        Arrays.stream(values).forEach(value -> put(value, 2));
        return this;
    }

    Bytes ints(int... values) {
        Arrays.stream(values).forEach(value -> put(value, 4));
        return this;
    }

    Bytes longs(long... values) {
        Arrays.stream(values).forEach(value -> put(value, 8));
        return this;
    }

    Bytes floats(float... values) {
        ByteBuffer buffer = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asFloatBuffer().put(values);
        return raw(buffer.array());
    }

    Bytes doubles(double... values) {
        return longs(Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray());
    }

    /** With a zero after it. */
    Bytes text(String text) {
        return raw(text.getBytes(StandardCharsets.US_ASCII)).bytes(0);
    }

    Bytes raw(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    int size() {
        return out.size();
    }

    byte[] toArray() {
        return out.toByteArray();
    }
}
