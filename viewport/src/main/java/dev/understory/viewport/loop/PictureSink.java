package dev.understory.viewport.loop;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Takes finished pictures from the GL thread. */
public interface PictureSink {
    /** Has {@code fill} write BGRA bytes into a direct buffer of that size, and then shows it. */
    void deliver(int width, int height, Consumer<ByteBuffer> fill);
}
