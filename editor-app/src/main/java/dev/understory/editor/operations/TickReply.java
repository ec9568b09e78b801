package dev.understory.editor.operations;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Life;
import dev.understory.runtime.game.Strand;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.mission.Cues;
import dev.understory.runtime.world.Habitat;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The reply that tells of one tick of a game. {@code inside} are the triggers that hold the player. */
record TickReply(
        long tick,
        List<Double> player,
        String stateHash,
        String stance,
        int respawns,
        double health,
        List<String> inside,
        List<Npc> npcs,
        List<Progress> missions,
        SortedMap<String, Integer> variables,
        List<String> objectives,
        String prompt,
        Cues.@Nullable Speech speech,
        long lastTick,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) ObjectNode behaviours,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Horse horse,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Herd> wildlife) {
    record Horse(String id, List<Double> position, String status) {}

    record Herd(String id, List<Double> home, boolean flies, int count, List<Animal> animals) {}

    record Animal(String id, List<Double> position, String mood) {}

    record Npc(String id, List<Double> position, String mood, String reason, double health) {}

    /** {@code active} are the ids of its tasks that are. */
    record Progress(String id, String status, String reason, List<String> active) {}

    static TickReply of(Take take) {
        GameState state = take.state();
        Cues cues = state.story().cues();
        ObjectNode behaviours = Json.object();
        state.story().behaviours().forEach((key, json) -> behaviours.set(key, Json.parse(json)));
        return new TickReply(
                state.tick(),
                Operations.numbers(state.player().position()),
                state.hash(),
                Names.of(state.player().stance()),
                state.respawns(),
                state.vitals().health(),
                state.inside(),
                state.people().stream()
                        .map(person -> new Npc(
                                person.id(),
                                Operations.numbers(person.body().position()),
                                Names.of(person.mood()),
                                person.reason(),
                                person.vitals().health()))
                        .toList(),
                state.story().quests().entrySet().stream()
                        .map(entry -> new Progress(
                                entry.getKey(),
                                Names.of(entry.getValue().status()),
                                entry.getValue().reason(),
                                entry.getValue().strands().map(Strand::task).toList()))
                        .toList(),
                state.story().variables(),
                cues.objectives().stream().map(Cues.Objective::text).toList(),
                state.prompt(),
                cues.speech(),
                take.lastTick(),
                behaviours,
                Optional.ofNullable(state.riding())
                        .map(riding -> new Horse(
                                riding.horse().id(),
                                Operations.numbers(riding.horse().body().position()),
                                Names.of(riding.status())))
                        .orElse(null),
                state.life().herds().stream().map(TickReply::herdOf).toList());
    }

    private static Herd herdOf(Life.Herd herd) {
        Habitat.Herd kind = herd.kind();
        return new Herd(
                kind.id(),
                List.of(kind.home().x(), kind.home().z()),
                kind.flies(),
                kind.characters().size(),
                herd.animals().stream()
                        .map(animal -> new Animal(
                                animal.id(), Operations.numbers(animal.body().position()), Names.of(animal.mood())))
                        .toList());
    }
}
