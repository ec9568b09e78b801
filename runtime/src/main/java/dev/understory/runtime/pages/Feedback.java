package dev.understory.runtime.pages;

import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldShape;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the pages that a view wants, from the depth of its ground. The answer is read a frame later, so nobody waits. */
final class Feedback implements AutoCloseable {
    private static final int COLUMNS = 256;
    private static final int ROWS = 144;

    private final Gpu gpu;
    private final GpuBuffer requests;

    private record Question(PageKey eye, Download<int[]> requests) {}

    /** The latest whose answer is unread. */
    private @Nullable Question asked;

    Feedback(Gpu gpu) {
        this.gpu = gpu;
        requests = new GpuBuffer(gpu).reserve(4L * COLUMNS * ROWS);
    }

    void ask(Program program, GpuTexture depth, PageKey eyePage) {
        gpu.dispatch(
                program.ints("points", COLUMNS, ROWS), COLUMNS, ROWS, Use.sampled(0, depth), Use.writes(0, requests));
        asked = new Question(eyePage, requests.downloadInts(0, COLUMNS * ROWS));
    }

    boolean isAsking() {
        return asked != null;
    }

    boolean hasAnswer() {
        return asked != null && asked.requests.isReady();
    }

    Set<PageKey> answer(WorldShape shape) {
        Question question = Objects.requireNonNull(asked);
        PageKey from = question.eye;
        asked = null;
        BitSet places = new BitSet();
        for (int request : question.requests.get()) {
            if (request >= 0) {
                places.set(request);
            }
        }
        int side = PageTable.SIDE;
        return places.stream()
                .mapToObj(place -> PageTable.keyAt(from, place / (side * side), place, place / side))
                .filter(key -> key.x() >= 0 && key.z() >= 0)
                .filter(key -> key.bounds().minX() < shape.widthMetres()
                        && key.bounds().minZ() < shape.depthMetres())
                .collect(Collectors.toSet());
    }

    @Override
    public void close() {
        requests.close();
    }
}
