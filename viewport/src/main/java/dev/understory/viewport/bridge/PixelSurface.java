package dev.understory.viewport.bridge;

import dev.understory.viewport.loop.PictureSink;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Shows the GL thread's pictures in an image view. That thread never writes a buffer that JavaFX may be reading. */
final class PixelSurface implements PictureSink {
    private static final class Slot {
        final int width;
        final int height;
        final ByteBuffer bytes;
        final PixelBuffer<ByteBuffer> pixels;
        final WritableImage image;

        Slot(int width, int height) {
            this.width = width;
            this.height = height;
            bytes = ByteBuffer.allocateDirect(4 * width * height);
            pixels = new PixelBuffer<>(width, height, bytes, PixelFormat.getByteBgraPreInstance());
            image = new WritableImage(pixels);
        }
    }

    private final ImageView view;
    private final Queue<Slot> free = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Slot> waiting = new AtomicReference<>();

    /** The one on display and the one before it, which JavaFX's own render thread may still be uploading. */
    private final Deque<Slot> shown = new ArrayDeque<>();

    PixelSurface(ImageView view) {
        this.view = view;
    }

    @Override
    public void deliver(int width, int height, Consumer<ByteBuffer> fill) {
        Slot slot = free.poll();
        if (slot == null || slot.width != width || slot.height != height) {
            slot = new Slot(width, height);
        }
        fill.accept(slot.bytes);
        Slot skipped = waiting.getAndSet(slot);
        if (skipped == null) {
            Platform.runLater(this::showWaiting);
        } else {
            free.add(skipped);
        }
    }

    private void showWaiting() {
        Slot slot = Objects.requireNonNull(waiting.getAndSet(null));
        slot.pixels.updateBuffer(buffer -> null);
        view.setImage(slot.image);
        shown.addFirst(slot);
        if (shown.size() > 2) {
            free.add(shown.removeLast());
        }
    }
}
