package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Person;
import dev.understory.runtime.game.Quest;
import dev.understory.runtime.game.Vitals;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissionTest {
    private final Playground world = Playground.flat();

    @AfterEach
    void close() {
        world.close();
    }

    private void mission(String start, String tasks) {
        world.mission("m", "'start':'" + start + "','tasks':{" + tasks + "}");
    }

    private Quest.Status status() {
        return world.quest("m").status();
    }

    @Test
    void aConversationBranchesOnTheChoiceAndHoldingUseIsOnePress() {
        world.place("elder", "npc", 102, 100, "");
        mission("ask", """
                'ask':{'type':'talk','npc':'elder','lines':['One','Two','Three'],'choices':['Yes','No'],'variable':'answer','next':{'choice_2':'which'}},
                'which':{'type':'branch','variable':'answer','value':2,'exactly':true,'next':{'yes':'rain'}},
                'rain':{'type':'set_weather','weather':'rain','next':{'done':'no'}},
                'no':{'type':'fail','reason':'refused'}""");
        world.start(100, 100);
        assertThat(world.state.story().cues().prompt()).isEqualTo("Talk to Elder");
        world.step(30, new Input(0, 0, Set.of(Input.Button.USE)));
        assertThat(world.state.story().cues().speech().line()).isEqualTo("One");
        assertThat(world.person("elder").mood()).isEqualTo(Person.Mood.TALKING);
        assertThat(world.walk(90, 1, 0).x())
                .as("the player does not walk through it")
                .isLessThan(101.5);
        IntStream.range(0, 3).forEach(line -> world.press(Input.Button.USE));
        world.press(Input.Button.CHOOSE_3);
        assertThat(world.state.story().cues().speech().choices()).containsExactly("Yes", "No");
        world.press(Input.Button.CHOOSE_2);
        assertThat(status()).isEqualTo(Quest.Status.FAILED);
        assertThat(world.quest("m").reason()).isEqualTo("refused");
        assertThat(world.state.story().scenery().applyTo(Environment.AFTERNOON).weather())
                .isEqualTo(Environment.Weather.RAIN);
    }

    @ParameterizedTest
    @CsvSource({"sequence,180", "parallel,120", "race,60"})
    void aForkEndsWhenItsKindSays(String fork, int ticks) {
        mission(
                "fork",
                "'fork':{'type':'" + fork
                        + "','next':{'branch_1':'long','branch_2':'short'}},'long':{'type':'wait','seconds':2},'short':{'type':'wait','seconds':1}");
        world.start(100, 100);
        world.step(300, Input.NONE);
        assertThat(status()).isEqualTo(Quest.Status.SUCCEEDED);
        assertThat(world.quest("m").since()).isEqualTo(ticks);
    }

    @Test
    void aShutDoorStopsThePlayerAndWhatIsBehindItCannotBeTaken() {
        world.place("store", "hut", 100, 100, "");
        world.place("door", "door", 99.35, 102, "'height':0.25");
        world.place("oil", "crate", 100, 101, "'height':0.25,'scale':0.4");
        world.place("lever", "marker", 100, 104, "");
        mission("both", """
                'both':{'type':'parallel','next':{'branch_1':'take','branch_2':'pause'}},
                'take':{'type':'collect','items':['oil']},
                'pause':{'type':'wait','seconds':3,'next':{'done':'pull'}},
                'pull':{'type':'interact','target':'lever','next':{'done':'open'}},
                'open':{'type':'open_door','door':'door','degrees':-100}""");
        world.start(100, 105);
        assertThat(world.walk(150, 0, -1).z()).isGreaterThan(102.2);
        assertThat(world.state.story().cues().prompt()).isEmpty();
        world.step(40, Input.NONE);
        world.press(Input.Button.USE);
        assertThat(world.walk(60, 0, -1).z()).isLessThan(102);
        world.press(Input.Button.USE);
        assertThat(status()).isEqualTo(Quest.Status.SUCCEEDED);
        Entities drawn = world.game.entitiesIn(world.state);
        assertThat(drawn.find("oil")).isEmpty();
        assertThat(drawn.find("door").orElseThrow().pose().yawDegrees()).isEqualTo(-100);
        assertThat(world.document.live().entities().find("oil")).isPresent();
    }

    @Test
    void whatIsSpawnedIsAbsentUntilThenAndFallsToThreeBlows() {
        world.place("thug", "npc", 101.5, 100, "");
        mission(
                "pause",
                "'pause':{'type':'wait','seconds':1,'next':{'done':'come'}},'come':{'type':'spawn','entities':['thug'],'next':{'done':'fight'}},'fight':{'type':'defeat','enemies':['thug']}");
        world.start(100, 100);
        world.step(59, Input.NONE);
        assertThat(world.state.people()).isEmpty();
        world.step(200, Input.NONE);
        assertThat(world.state.vitals().health()).isLessThan(Vitals.FULL);
        world.step(30, new Input(0, 0, Set.of(Input.Button.ATTACK)));
        assertThat(world.person("thug").vitals().health()).isEqualTo(30);
        world.step(30, new Input(0, 0, Set.of(Input.Button.ATTACK)));
        assertThat(status()).isEqualTo(Quest.Status.SUCCEEDED);
    }

    @Test
    void aPlayerWhoDoesNotFightBackFailsAndRespawns() {
        world.place("thug", "npc", 101.5, 100, "");
        world.place("home", "respawn", 300, 300, "");
        mission("fight", "'fight':{'type':'defeat','enemies':['thug']}");
        world.start(100, 100);
        assertThat(world.step(900, Input.NONE).x()).isEqualTo(300);
        assertThat(world.quest("m").reason()).isEqualTo("the player was defeated");
        assertThat(world.state.vitals().health()).isEqualTo(Vitals.FULL);
    }

    @Test
    void anEscortFollowsAndStaysAndAGuideWaitsOrIsLost() {
        world.place("potter", "npc", 102, 100, "");
        world.place("there", "marker", 130, 100, "");
        world.place("far", "marker", 130, 160, "");
        mission("take", """
                'take':{'type':'escort','npc':'potter','target':'there','next':{'done':'rest'}},
                'rest':{'type':'wait','seconds':10,'next':{'done':'lead'}},
                'lead':{'type':'follow','npc':'potter','target':'far','leash':20}""");
        world.start(100, 100);
        world.walk(560, 1, 0);
        world.step(500, Input.NONE);
        assertThat(world.active("m")).containsExactly("rest");
        assertThat(world.person("potter").body().position().x()).isGreaterThan(123);
        world.step(1200, Input.NONE);
        assertThat(world.person("potter")
                        .body()
                        .position()
                        .distance(world.state.player().position()))
                .isBetween(10.0, 13.0);
        GameState waiting = world.state;
        world.walk(300, 0, -1);
        assertThat(status()).isEqualTo(Quest.Status.FAILED);
        world.state = waiting;
        world.walk(1400, 0, 0.85);
        assertThat(status()).isEqualTo(Quest.Status.SUCCEEDED);
    }

    @Test
    void beingSeenFailsARaceAndTheCheckpointGivesAnotherTry() {
        world.place("guard", "npc", 140, 100, "'hostile':true,'yaw':-90,'sight':20");
        world.place("coin", "crate", 105, 101.5, "");
        world.place("goal", "marker", 150, 100, "");
        mission("keep", """
                'keep':{'type':'checkpoint','next':{'done':'race'}},
                'race':{'type':'race','next':{'branch_1':'hide','branch_2':'take'}},
                'hide':{'type':'stay_unseen'},
                'take':{'type':'collect','items':['coin'],'next':{'done':'count'}},
                'count':{'type':'set_variable','variable':'coins','adds':true,'next':{'done':'go'}},
                'go':{'type':'go_to','target':'goal'}""");
        world.start(100, 100);
        world.walk(100, 1, 0);
        world.press(Input.Button.USE);
        assertThat(world.state.story().variables()).containsEntry("coins", 1);
        world.walk(560, 1, 0);
        assertThat(world.quest("m").reason()).isEqualTo("guard saw the player");
        assertThat(world.step(240, Input.NONE).x()).isEqualTo(100);
        assertThat(world.active("m")).containsExactly("race", "hide", "take");
        assertThat(world.state.story().variables()).isEmpty();
        assertThat(world.game.entitiesIn(world.state).find("coin")).isPresent();
        assertThat(world.person("guard").isAlarmed()).isFalse();
    }

    @Test
    void missionsWakeByDistanceAndByPrerequisite() {
        world.place("stone", "marker", 130, 100, "");
        String wait = "'start':'w','tasks':{'w':{'type':'wait','seconds':1}}";
        world.mission("near", "'wake':{'at':'stone','within':20}," + wait);
        world.mission("later", "'wake':{'after':['near']}," + wait);
        world.start(100, 100);
        world.walk(190, 1, 0);
        assertThat(world.state.story().quests()).isEmpty();
        world.walk(30, 1, 0);
        assertThat(world.state.story().quests()).containsOnlyKeys("near");
        world.step(60, Input.NONE);
        assertThat(world.active("later")).containsExactly("w");
    }

    @Test
    void playingFromATaskTakesAllBeforeItAsDone() {
        world.place("well", "marker", 200, 200, "");
        world.place("goal", "marker", 250, 200, "");
        mission("go", """
                'go':{'type':'go_to','target':'well','next':{'done':'night'}},
                'night':{'type':'set_hour','hour':23,'next':{'done':'shot'}},
                'shot':{'type':'camera_shot','from':'well','target':'goal','next':{'done':'race'}},
                'race':{'type':'race','next':{'branch_1':'limit','branch_2':'run'}},
                'limit':{'type':'wait','seconds':60},'run':{'type':'go_to','target':'goal'}""");
        world.state = world.game.start(world.game.openingOf("m", "run"));
        assertThat(world.state.player().place().distance(new WorldPoint(200, 200)))
                .isLessThan(1);
        assertThat(world.active("m")).containsExactly("race", "limit", "run");
        assertThat(world.state.story().scenery().hour()).isEqualTo(23);
        world.state = world.game.start(world.game.openingOf("m", "shot"));
        assertThat(world.walk(100, 1, 0).x())
                .as("the player stands still during a shot")
                .isLessThan(200.5);
        assertThatThrownBy(() -> world.game.openingOf("m", "rnu")).hasMessageContaining("has no task 'rnu'");
    }

    @Test
    void aLoopThatNeverWaitsFailsInsteadOfHanging() {
        mission("add", "'add':{'type':'set_variable','variable':'n','adds':true,'next':{'done':'add'}}");
        world.start(100, 100);
        assertThat(world.quest("m").reason()).isEqualTo("a loop through add never waits");
    }

    @Test
    void everyKindOfTaskSurvivesItsFileAndRenamingFollowsThrough() {
        Mission all = Mission.empty("all", "All");
        for (TaskType type : TaskType.ALL) {
            Task task = type.make(setting -> switch (setting.form()) {
                case TEXT -> "thing";
                case TEXTS -> List.of("thing", "ünï \"cödé\"");
                case NUMBER -> Double.valueOf(setting.most());
                case WHOLE -> Integer.valueOf((int) setting.most());
                case FLAG -> true;
                case WEATHER -> Environment.Weather.SNOW;
            });
            all = all.with(type.name(), new Mission.Node(task, new TreeMap<>(), 3, 4));
        }
        assertThat(MissionJson.read("all", new Fields(Json.parse(Json.pretty(MissionJson.of(all))))))
                .isEqualTo(all);
        world.place("thing", "npc", 10, 10, "");
        world.edit(new MissionEdits.Put(all));
        world.edit(new LayoutEdits.Rename("thing", "other"));
        Mission renamed = world.document.live().design().campaign().mission("all");
        assertThat(renamed.references()).containsExactly("other", "ünï \"cödé\"");
        assertThat(((Errand.GoTo) renamed.node("go_to").task()).objective()).isEqualTo("thing");
    }
}
