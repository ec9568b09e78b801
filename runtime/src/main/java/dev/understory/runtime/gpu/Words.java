package dev.understory.runtime.gpu;

import java.util.Arrays;
import org.joml.Matrix4fc;
import org.joml.Vector3dc;

/** A growing list of 32-bit words, for laying out a buffer's contents. */
public final class Words {
    private int[] words = new int[64];
    private int size;

    public Words ints(int... values) {
        if (size + values.length > words.length) {
            words = Arrays.copyOf(words, 2 * (size + values.length));
        }
        System.arraycopy(values, 0, words, size, values.length);
        size += values.length;
        return this;
    }

    public Words floats(double... values) {
        for (double value : values) {
            ints(Float.floatToRawIntBits((float) value));
        }
        return this;
    }

    public Words vector(Vector3dc xyz, double w) {
        return floats(xyz.x(), xyz.y(), xyz.z(), w);
    }

    public Words matrix(Matrix4fc matrix) {
        for (float value : matrix.get(new float[16])) {
            floats(value);
        }
        return this;
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(words, size);
    }
}
