package dev.understory.editor.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** A value that arrives some time after the window is built, and again whenever it changes. */
final class Signal<T> {
    private final List<Consumer<T>> listeners = new ArrayList<>();
    private @Nullable T latest;

    void listen(Consumer<T> listener) {
        listeners.add(listener);
    }

    /** For a part that costs something to fill: it hears nothing until it is first in a window, and then the latest. */
    void listenOnceShown(Node part, Consumer<T> listener) {
        listen(value -> {
            if (part.getScene() != null) {
                listener.accept(value);
            }
        });
        part.sceneProperty()
                .subscribe(
                        () -> latest().filter(value -> part.getScene() != null).ifPresent(listener));
    }

    void send(T value) {
        latest = value;
        listeners.forEach(listener -> listener.accept(value));
    }

    /** Tells nobody. */
    void forget() {
        latest = null;
    }

    Optional<T> latest() {
        return Optional.ofNullable(latest);
    }
}
