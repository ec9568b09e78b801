package dev.understory.runtime.hud;

import dev.understory.runtime.api.Internal;
import java.util.List;

/** What prompts call the buttons for using and for answering. */
@Internal
public record ButtonNames(String use, List<String> answers) {
    public static final ButtonNames USUAL = new ButtonNames("E", List.of("1", "2", "3", "4"));

    String answer(int index) {
        return index < answers.size() ? answers.get(index) : String.valueOf(index + 1);
    }
}
