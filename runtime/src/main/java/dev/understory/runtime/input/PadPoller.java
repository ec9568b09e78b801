package dev.understory.runtime.input;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tells of each change of a gamepad, on a thread of its own. A pad sends no events, and reading it once a frame would miss a tap in a slow one. */
public final class PadPoller implements AutoCloseable {
    private static final long PERIOD_NANOS = 8_000_000;

    private volatile boolean isClosed;

    public PadPoller(Supplier<PadState> pad, Consumer<PadState> listener) {
        Thread thread = new Thread(() -> poll(pad, listener), "gamepad");
        thread.setDaemon(true);
        thread.start();
    }

    private void poll(Supplier<PadState> pad, Consumer<PadState> listener) {
        PadState last = PadState.IDLE;
        while (!isClosed) {
            PadState now = pad.get();
            if (!now.equals(last)) {
                listener.accept(now);
            }
            last = now;
            LockSupport.parkNanos(PERIOD_NANOS);
        }
    }

    @Override
    public void close() {
        isClosed = true;
    }
}
