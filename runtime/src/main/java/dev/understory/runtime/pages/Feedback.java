package dev.understory.runtime.pages;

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

    /** The eye's page when the unread answer was asked for. */
    private @Nullable PageKey eye;

    Feedback(Gpu gpu) {
        this.gpu = gpu;
        requests = new GpuBuffer(gpu).reserve(4L * COLUMNS * ROWS);
    }

    void ask(Program program, GpuTexture depth, PageKey eyePage) {
        gpu.dispatch(
                program.ints("points", COLUMNS, ROWS), COLUMNS, ROWS, Use.sampled(0, depth), Use.writes(0, requests));
        eye = eyePage;
    }

    boolean hasAnswer() {
        return eye != null;
    }

    Set<PageKey> answer(WorldShape shape) {
        PageKey from = Objects.requireNonNull(eye);
        eye = null;
        BitSet places = new BitSet();
        for (int request : requests.readInts(0, COLUMNS * ROWS)) {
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
