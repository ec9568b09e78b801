package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Person;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeopleTest {
    @Test
    void aPatrolVisitsItsPointsRoundAHutAndAFollowerKeepsUp() {
        try (Playground world = Playground.flat()) {
            world.place("home", "hut", 100, 100, "");
            world.place("watch", "npc", 92, 100, "'habit': 'patrol', 'route': [[108, 100]]");
            world.place("dog", "npc", 80, 120, "'habit': 'follow'");
            world.start(82, 120);
            DoubleSummaryStatistics easts = new DoubleSummaryStatistics();
            for (int tick = 0; tick < 1200; tick++) {
                world.walk(1, 0.7, 0);
                Vector3dc at = world.person("watch").body().position();
                easts.accept(at.x());
                assertThat(Math.abs(at.x() - 100) > 3 || Math.abs(at.z() - 100) > 2)
                        .isTrue();
            }
            assertThat(easts.getMax()).isGreaterThan(107);
            assertThat(world.person("watch").body().position().x()).isLessThan(104);
            assertThat(world.person("dog")
                            .body()
                            .position()
                            .distance(world.state.player().position()))
                    .isLessThan(8);
        }
    }

    @Test
    void aGuardNoticesChasesSearchesAndGivesUp() {
        try (Playground world = Playground.flat()) {
            world.place("guard", "npc", 100, 100, "'hostile': true, 'sight': 20");
            world.start(100, 116);
            List<Person.Mood> moods = new ArrayList<>(List.of(Person.Mood.STANDING));
            for (int tick = 0; tick < 3000; tick++) {
                boolean flees = moods.contains(Person.Mood.CHASING)
                        && world.state.player().position().z() < 220;
                world.step(1, new Input(0, flees ? 1 : 0, Set.of(Input.Button.RUN)));
                if (world.person("guard").mood() != moods.get(moods.size() - 1)) {
                    moods.add(world.person("guard").mood());
                }
            }
            assertThat(moods)
                    .containsExactly(
                            Person.Mood.STANDING,
                            Person.Mood.NOTICING,
                            Person.Mood.CHASING,
                            Person.Mood.SEARCHING,
                            Person.Mood.STANDING);
        }
    }

    @ParameterizedTest
    @CsvSource({"turf, 12, true", "pampas, 12, false", "turf, 1, false"})
    void tallGrassAndNightHideACrouchingPlayer(String grass, double hour, boolean isSeen) {
        try (Playground world = new Playground(Scenes.field(200, grass))) {
            world.edit(SetClimate.field("hour", hour));
            world.place("guard", "npc", 100, 100, "'hostile': true, 'sight': 30");
            world.start(100, 116);
            world.step(120, new Input(0, 0, Set.of(Input.Button.CROUCH)));
            assertThat(world.person("guard").suspicion() > 0).isEqualTo(isSeen);
        }
    }

    @Test
    void farPeopleSleepAndATriggerKnowsWhenItHoldsThePlayer() {
        try (Playground world = Playground.flat()) {
            world.place("far", "npc", 250, 100, "");
            world.place("gate", "trigger", 110, 100, "");
            world.start(100, 100);
            assertThat(world.state.people()).isEmpty();
            world.walk(200, 1, 0);
            assertThat(world.state.inside()).containsExactly("gate");
            world.walk(500, 1, 0);
            assertThat(world.state.inside()).isEmpty();
            assertThat(world.state.people()).hasSize(1);
        }
    }
}
