package dev.understory.editor.ui.play;

import dev.understory.runtime.input.GlfwGamepads;
import dev.understory.runtime.input.PadPoller;
import dev.understory.runtime.input.PadState;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Reads the gamepads from the start of a game until it is stopped, so that editing pays nothing for them. */
final class PlayGamepad {
    private final Consumer<PadState> listener;
    private final GlfwGamepads pads = new GlfwGamepads();
    private @Nullable PadPoller poller;
    /** Counts the stops, so that what an earlier poller still sends is dropped. */
    private int generation;

    /** {@code listener} hears on the window's thread. */
    PlayGamepad(Consumer<PadState> listener) {
        this.listener = listener;
    }

    void setPolling(boolean polls) {
        if (polls && poller == null) {
            int own = generation;
            poller = new PadPoller(
                    pads,
                    state -> Platform.runLater(() -> {
                        if (own == generation) {
                            listener.accept(state);
                        }
                    }));
        } else if (!polls && poller != null) {
            poller.close();
            poller = null;
            generation++;
            listener.accept(PadState.IDLE);
        }
    }
}
