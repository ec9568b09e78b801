package dev.understory.editor.ui.state;

import java.util.Arrays;
import java.util.List;
import javafx.scene.input.KeyCombination;

/** Something that can be done from a menu, the palette or a key. {@link Settings} has its keys as the user wants them. */
public record Action(String menu, String name, List<KeyCombination> usualKeys, Runnable work) {
    public static Action of(String menu, String name, Runnable work, String... keys) {
        return new Action(
                menu, name, Arrays.stream(keys).map(KeyCombination::valueOf).toList(), work);
    }
}
