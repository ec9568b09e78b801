package dev.understory.procedural.cook;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/** Copies of arrays for a native library, which are freed together. */
final class NativeArrays implements AutoCloseable {
    private final List<ByteBuffer> all = new ArrayList<>();

    ByteBuffer bytes(int count) {
        ByteBuffer bytes = MemoryUtil.memCalloc(Math.max(1, count));
        all.add(bytes);
        return bytes.slice(0, count).order(ByteOrder.nativeOrder());
    }

    IntBuffer of(int[] values) {
        return bytes(4 * values.length).asIntBuffer().put(0, values);
    }

    FloatBuffer of(float[] values) {
        return bytes(4 * values.length).asFloatBuffer().put(0, values);
    }

    @Override
    public void close() {
        all.forEach(MemoryUtil::memFree);
    }
}
