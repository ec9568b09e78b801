package dev.understory.procedural.mission;

import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Mission;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The mission set. A world's missions, and the recordings that are kept as their tests. Both are by id. {@code setup} says who plays them. */
public record Campaign(
        SortedMap<String, Mission> missions,
        SortedMap<String, Recording> tests,
        @Internal PlaySetup setup) {
    public Campaign(SortedMap<String, Mission> missions, SortedMap<String, Recording> tests) {
        this(missions, tests, PlaySetup.USUAL);
    }

    public static final Campaign NONE = new Campaign(new TreeMap<>(), new TreeMap<>());

    /** Throws {@link InputException} if there is none. */
    public Mission mission(String id) {
        return require("mission", missions, id);
    }

    /** Throws {@link InputException} if there is none. */
    public Recording test(String id) {
        return require("kept recording", tests, id);
    }

    private static <T> T require(String what, SortedMap<String, T> all, String id) {
        T found = all.get(id);
        if (found == null) {
            throw all.isEmpty()
                    ? new InputException("there is no " + what + " '" + id + "'; the world has none")
                    : Names.unknown(what, id, all.keySet());
        }
        return found;
    }

    public Campaign with(Mission mission) {
        SortedMap<String, Mission> changed = new TreeMap<>(missions);
        changed.put(Names.require("mission", mission.id()), mission);
        return new Campaign(changed, tests, setup);
    }

    public Campaign without(String mission) {
        SortedMap<String, Mission> changed = new TreeMap<>(missions);
        changed.remove(mission(mission).id());
        return new Campaign(changed, tests, setup);
    }

    /** Null takes it away. */
    public Campaign withTest(String id, @Nullable Recording recording) {
        SortedMap<String, Recording> changed = new TreeMap<>(tests);
        changed.compute(Names.require("recording", id), (same, old) -> recording);
        return new Campaign(missions, changed, setup);
    }

    /** After an entity has been given another id. */
    public Campaign replacing(String entity, String other) {
        SortedMap<String, Mission> changed = new TreeMap<>(missions);
        changed.replaceAll((id, mission) -> mission.replacing(entity, other));
        return new Campaign(changed, tests, setup);
    }

    /** A sentence for each mission that names any of some entities. */
    public List<String> usesOf(Collection<String> entities) {
        Set<String> asked = Set.copyOf(entities);
        List<String> uses = new ArrayList<>();
        for (Mission mission : missions.values()) {
            List<String> used =
                    mission.references().stream().filter(asked::contains).toList();
            if (!used.isEmpty()) {
                uses.add("the mission '" + mission.id() + "' uses " + String.join(", ", used));
            }
        }
        return uses;
    }

    @Internal
    public Campaign withSetup(PlaySetup other) {
        return new Campaign(missions, tests, other);
    }
}
