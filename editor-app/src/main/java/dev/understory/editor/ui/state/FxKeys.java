package dev.understory.editor.ui.state;

import dev.understory.runtime.input.Key;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;

/** The game's names for JavaFX's keys and mouse buttons. */
public final class FxKeys {
    private FxKeys() {}

    public static Optional<Key> of(KeyCode code) {
        return Key.named(code.name());
    }

    public static Optional<Key> of(MouseButton button) {
        return switch (button) {
            case PRIMARY -> Optional.of(Key.MOUSE_LEFT);
            case SECONDARY -> Optional.of(Key.MOUSE_RIGHT);
            case MIDDLE -> Optional.of(Key.MOUSE_MIDDLE);
            case BACK -> Optional.of(Key.MOUSE_BACK);
            case FORWARD -> Optional.of(Key.MOUSE_FORWARD);
            case NONE -> Optional.empty();
        };
    }
}
