package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_STREAM_READ;
import static org.lwjgl.opengl.GL45C.glCopyNamedBufferSubData;
import static org.lwjgl.opengl.GL45C.glCreateBuffers;
import static org.lwjgl.opengl.GL45C.glDeleteBuffers;
import static org.lwjgl.opengl.GL45C.glNamedBufferData;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Copies parts of buffers aside on the GPU, so that their sources can be reused, and reads them in batches behind one fence each. */
final class Staging implements AutoCloseable {
    private static final long MOST_SPARE_BYTES = 48 << 20;

    /** The copies that were made between two fences. */
    static final class Batch {
        private final List<Copy> copies = new ArrayList<>();
        private @Nullable Fence fence;
        private boolean hasCome;
    }

    private record Slot(int name, long bytes) {}

    /** {@code read} fills an array from the buffer of a given name. */
    private record Copy(Slot slot, IntConsumer read) {}

    private final Gpu gpu;
    private final List<Slot> spare = new ArrayList<>();

    /** Oldest first. Only the last may lack its fence. */
    private final Deque<Batch> underWay = new ArrayDeque<>();

    Staging(Gpu gpu) {
        this.gpu = gpu;
    }

    <T> Download<T> copy(GpuBuffer source, long firstWord, int words, T values, IntConsumer read) {
        if (underWay.isEmpty() || underWay.getLast().fence != null) {
            underWay.add(new Batch());
        }
        Slot slot = take(4L * words);
        gpu.use(Use.transfer(source));
        glCopyNamedBufferSubData(source.name, slot.name, 4 * firstWord, 0, 4L * words);
        underWay.getLast().copies.add(new Copy(slot, read));
        return new Download<>(this, underWay.getLast(), values);
    }

    /** Sizes are powers of two, so that few are ever made. */
    private Slot take(long leastBytes) {
        long bytes = Long.highestOneBit(Math.max(4096, 2 * leastBytes - 1));
        for (int index = spare.size() - 1; index >= 0; index--) {
            if (spare.get(index).bytes == bytes) {
                return spare.remove(index);
            }
        }
        Slot slot = new Slot(glCreateBuffers(), bytes);
        gpu.checked(() -> glNamedBufferData(slot.name, bytes, GL_STREAM_READ));
        return slot;
    }

    boolean poll(Batch batch) {
        if (!batch.hasCome && fenceOf(batch).isPassed()) {
            collectThrough(batch);
        }
        return batch.hasCome;
    }

    void await(Batch batch) {
        if (!batch.hasCome) {
            fenceOf(batch).await();
            collectThrough(batch);
        }
    }

    private Fence fenceOf(Batch batch) {
        batch.fence = Objects.requireNonNullElseGet(batch.fence, () -> new Fence(gpu));
        return batch.fence;
    }

    private void collectThrough(Batch last) {
        while (!last.hasCome) {
            Batch batch = underWay.getFirst();
            gpu.checked(() -> batch.copies.forEach(copy -> copy.read.accept(copy.slot.name)));
            batch.hasCome = true;
            release(underWay.removeFirst());
        }
        while (spare.stream().mapToLong(Slot::bytes).sum() > MOST_SPARE_BYTES) {
            glDeleteBuffers(spare.remove(0).name);
        }
    }

    private void release(Batch batch) {
        batch.copies.forEach(copy -> spare.add(copy.slot));
        batch.copies.clear();
        Optional.ofNullable(batch.fence).ifPresent(Fence::close);
    }

    @Override
    public void close() {
        underWay.forEach(this::release);
        spare.forEach(slot -> glDeleteBuffers(slot.name));
    }
}
