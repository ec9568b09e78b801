package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.editor.checks.Subject;
import dev.understory.editor.tools.TrackFacts;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.game.Strand;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.history.Track;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Mission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random games among guards, with a mission that loops, fails and retries. Each seed is one case. */
@Tag("slow")
class ScrubbingTest {
    private static final int TICKS = 900;

    private final Playground world = Playground.flat();

    @BeforeEach
    void build() {
        world.place(
                "guard", "npc", 110, 100, "'hostile':true,'habit':'patrol','route':[[110,112],[95,108]],'sight':12");
        world.place("elder", "npc", 101, 100, "");
        world.place("home", "hut", 100, 93, "");
        world.place("coin", "crate", 99, 102, "");
        world.mission("m", """
                'start':'keep','tasks':{'keep':{'type':'checkpoint','next':{'done':'all'}},
                'all':{'type':'parallel','branches':3,'next':{'branch_1':'hide','branch_2':'ask','branch_3':'take'}},
                'hide':{'type':'stay_unseen'},'take':{'type':'collect','items':['coin']},
                'ask':{'type':'talk','npc':'elder','lines':['Hm'],'next':{'done':'count'}},
                'count':{'type':'set_variable','variable':'talks','adds':true,'next':{'done':'ask'}}}""");
    }

    @AfterEach
    void close() {
        world.close();
    }

    private static List<Input> inputs(Random random) {
        List<Input> inputs = new ArrayList<>();
        while (inputs.size() < TICKS) {
            Set<Input.Button> buttons = Stream.of(Input.Button.values())
                    .filter(button -> random.nextInt(4) == 0)
                    .collect(Collectors.toSet());
            inputs.addAll(Collections.nCopies(
                    1 + random.nextInt(40), new Input(random.nextDouble(-1, 1), random.nextDouble(-1, 1), buttons)));
        }
        return inputs.subList(0, TICKS);
    }

    private Take take(long budgetBytes) {
        return new Take(world.game, Opening.at(world.at(100, 100), 0), budgetBytes);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anyTickGivesItsHashAndTheSameInputsGiveTheRest(long seed) {
        Random random = new Random(seed);
        List<Input> inputs = inputs(random);
        Take take = take(Take.BUDGET_BYTES);
        List<String> hashes = new ArrayList<>(List.of(take.state().hash()));
        inputs.forEach(input -> hashes.add(take.step(input).hash()));
        assertThat(hashes).doesNotHaveDuplicates();
        Recording whole = take.recording();
        List<Track> tracks = take.tracks();
        random.ints(TICKS, 0, TICKS + 1)
                .forEach(tick -> assertThat(take.scrub(tick).hash()).isEqualTo(hashes.get(tick)));
        for (int from : new int[] {random.nextInt(TICKS), 120, 119, 0}) {
            take.scrub(from);
            take.step(new Input(0.3, 0.3, Set.of()));
            assertThat(take.lastTick()).isEqualTo(from + 1);
            take.scrub(from);
            IntStream.range(from, TICKS)
                    .forEach(tick ->
                            assertThat(take.step(inputs.get(tick)).hash()).isEqualTo(hashes.get(tick + 1)));
            assertThat(take.recording()).isEqualTo(whole);
            assertThat(take.tracks()).isEqualTo(tracks);
        }
        Recording read = RecordingJson.read(new Fields(Json.parse(Json.pretty(RecordingJson.of(whole)))));
        Game fresh = Subject.of(world.document).game().get();
        assertThat(new Replay(fresh, read).toEnd().isExact()).isTrue();
    }

    @Test
    void overBudgetTheOldestTicksGoAndTheRecordingStaysWhole() {
        Take take = take(12_000);
        List<String> hashes = new ArrayList<>(List.of(take.state().hash()));
        inputs(new Random(9)).forEach(input -> hashes.add(take.step(input).hash()));
        assertThat(take.firstTick()).isPositive();
        assertThat(take.scrub(take.firstTick()).hash()).isEqualTo(hashes.get((int) take.firstTick()));
        assertThatThrownBy(() -> take.scrub(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the tick must be from");
        assertThat(take.recording().ticks()).isEqualTo(TICKS);
    }

    @Test
    void tracksTellWhyAndAGameGoesOnInTheEditedMission() {
        Take take = new Take(world.game, Opening.at(world.at(110, 106), 0));
        IntStream.range(0, 120).forEach(tick -> take.step(Input.NONE));
        Track hide = take.tracks().stream()
                .filter(track -> track.subject().task().equals("hide"))
                .findFirst()
                .orElseThrow();
        Track.Change failure = hide.at(120).orElseThrow();
        assertThat(failure.reason()).isEqualTo("guard saw the player");
        assertThat(TrackFacts.of(
                        new Track.Subject(Track.Kind.NPC, "guard", ""), take.scrub(failure.tick()), take.tracks()))
                .contains("chasing", "it was sure that it saw the player", "Suspicion 100%");
        take.scrub(failure.tick() - 1);
        world.edit(MissionEdits.setFields("m", "pause", Edits.fields("{'type':'wait','seconds':9}")));
        world.edit(MissionEdits.link("m", new Mission.Port("all", "branch_1"), "pause"));
        IntStream.range(0, 60).forEach(tick -> take.step(Input.NONE));
        assertThat(take.state().story().quest("m").orElseThrow().strands().map(Strand::task))
                .containsExactly("all", "pause", "ask", "take");
    }
}
