package dev.understory.runtime.game;

import dev.understory.runtime.io.Hashed;
import dev.understory.runtime.mission.Cues;
import dev.understory.runtime.mission.Scenery;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The mission state. The missions' part of the game's state. {@code quests} are by the ids of their missions, and the states of {@code behaviours} are JSON, by "entity/component". */
public record Story(
        SortedMap<String, Quest> quests,
        SortedMap<String, Integer> variables,
        Scenery scenery,
        Cues cues,
        @Hashed(Hashed.When.IF_USED) SortedMap<String, String> behaviours) {
    public Story(SortedMap<String, Quest> quests, SortedMap<String, Integer> variables, Scenery scenery, Cues cues) {
        this(quests, variables, scenery, cues, new TreeMap<>());
    }

    static final Story UNTOLD = new Story(new TreeMap<>(), new TreeMap<>(), Scenery.UNCHANGED, Cues.NONE);

    public Optional<Quest> quest(String mission) {
        return Optional.ofNullable(quests.get(mission));
    }
}
