package dev.understory.editor.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** A value that arrives some time after the window is built, and again whenever it changes. */
public final class Signal<T> {
    private final List<Consumer<T>> listeners = new ArrayList<>();
    private @Nullable T latest;

    public void listen(Consumer<T> listener) {
        listeners.add(listener);
    }

    /** For a part that costs something to fill: it hears nothing until it is first in a window, and then the latest. */
    public void listenOnceShown(Node part, Consumer<T> listener) {
        listen(value -> {
            if (part.getScene() != null) {
                listener.accept(value);
            }
        });
        part.sceneProperty()
                .subscribe(
                        () -> latest().filter(value -> part.getScene() != null).ifPresent(listener));
    }

    public void send(T value) {
        latest = value;
        listeners.forEach(listener -> listener.accept(value));
    }

    /** Tells nobody. */
    public void forget() {
        latest = null;
    }

    public Optional<T> latest() {
        return Optional.ofNullable(latest);
    }
}
