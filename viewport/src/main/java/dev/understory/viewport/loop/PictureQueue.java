package dev.understory.viewport.loop;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Readback;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Pictures on their way from the GPU to the window. The GPU draws one while the CPU prepares the next. */
final class PictureQueue implements AutoCloseable {
    private record Sent(Readback readback, int width, int height, Supplier<ViewStatus> status) {}

    private final List<Readback> readbacks;
    private final Deque<Sent> underWay = new ArrayDeque<>();
    private int turn;

    PictureQueue(Gpu gpu) {
        readbacks = List.of(new Readback(gpu), new Readback(gpu));
    }

    /** {@code status} is asked for once the picture has come. */
    void send(GpuTexture picture, Supplier<ViewStatus> status) {
        turn = 1 - turn;
        readbacks.get(turn).start(picture);
        underWay.add(new Sent(readbacks.get(turn), picture.width(), picture.height(), status));
    }

    /** Hands on those that have come, and waits for the oldest until at most {@code mostLeft}, 0 or 1, are under way. */
    void deliver(int mostLeft, PictureSink sink, Consumer<ViewStatus> statuses) {
        while (!underWay.isEmpty() && (underWay.getFirst().readback.isReady() || underWay.size() > mostLeft)) {
            Sent sent = underWay.removeFirst();
            sink.deliver(sent.width, sent.height, sent.readback::finish);
            statuses.accept(sent.status.get());
        }
    }

    @Override
    public void close() {
        readbacks.forEach(Readback::close);
    }
}
