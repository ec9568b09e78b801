package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.editor.checks.Problem;
import dev.understory.editor.tools.Baking;
import dev.understory.procedural.bake.Shard;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    private final Playground world = Playground.flat();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        world.close();
    }

    private Problem only(String check) {
        List<Problem> problems = world.problems(false);
        assertThat(problems).extracting(Problem::check).containsExactly(check);
        return problems.get(0);
    }

    private void fix(Problem problem) {
        world.edit(problem.fix().command());
        assertThat(world.problems(false)).isEmpty();
    }

    private void errand() {
        world.place("home", "respawn", 150, 200, "");
        world.place("well", "marker", 200, 200, "");
        world.mission(
                "errand",
                "'start':'fetch','tasks':{'fetch':{'type':'go_to','target':'well','next':{'done':'end'}},'end':{'type':'succeed'}}");
    }

    @Test
    void aCliffAcrossTheRouteFailsThePathAndTheReplay() {
        errand();
        Take take = new Take(world.game, world.game.openingOf("errand", ""));
        IntStream.range(0, 1000).forEach(tick -> take.step(Input.walking(1, 0)));
        world.edit(new MissionEdits.Keep("errand", take.recording()));
        assertThat(world.problems(true)).isEmpty();
        world.edit(Edits.stroke(new Sculpt.Raise(1), 6, 200, new WorldPoint(175, -10), new WorldPoint(175, 410)));
        List<Problem> problems = world.problems(true);
        assertThat(problems).extracting(Problem::check).containsExactly("path", "replay");
        assertThat(problems.get(0).message())
                .matches(
                        "mission 'errand', task 'fetch': there is no path from the start at \\(150, 200\\) to well at \\(200, 200\\); the straight way meets a slope of \\d+° at \\(17\\d, 200\\)");
        assertThat(problems.get(1).message())
                .contains(
                        "the task 'fetch' of the mission 'errand' no longer completes",
                        "still active",
                        "leaves the recorded route by tick 480");
        problems.forEach(problem ->
                assertThat(problem.place().distance(new WorldPoint(175, 200))).isLessThan(8));
        assertThatThrownBy(() -> Baking.begin(world.document, folder, Shard.WHOLE))
                .hasMessageContaining("there is no path");
        world.undo();
        assertThat(world.problems(true)).isEmpty();
    }

    @Test
    void aTargetInARockOrUnderWaterIsMovedOutButOneInAHutIsFine() {
        errand();
        world.place("cover", "hut", 200, 200, "");
        assertThat(world.problems(false)).isEmpty();
        world.place("cover", "boulder", 200, 200, "'scale':4");
        assertThat(only("buried").message()).contains("well at (200, 200) lies inside a rock");
        fix(only("buried"));
        world.edit(new EntityEdits.Delete(List.of("cover")));
        world.edit(new LayoutEdits.PutWay(
                "pond",
                LayoutJson.lake(Edits.fields("{'points':[[185,185],[220,185],[220,220],[185,220]],'depth':4}"), 19.8)));
        assertThat(only("buried").message()).contains("m under water");
        fix(only("buried"));
    }

    @Test
    void aReferenceThatDanglesIsNamedAndALikeOneOffered() {
        errand();
        world.edit(new EntityEdits.Delete(List.of("well")));
        assertThat(only("reference").message()).isEqualTo("mission 'errand', task 'fetch': there is no entity 'well'");
        world.place("wells", "marker", 180, 200, "");
        fix(only("reference"));
        world.edit(MissionEdits.setFields("errand", "fetch", Edits.fields("{'type':'talk','npc':'wells'}")));
        assertThat(only("reference").message()).endsWith("'wells' is not an NPC");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            unreachable | 'start':'a','tasks':{'a':{'type':'succeed'},'b':{'type':'wait'}}
            link | 'start':'a','tasks':{'a':{'type':'wait','next':{'done':'gone'}}}
            link | 'wake':{'after':['m']},'start':'a','tasks':{'a':{'type':'succeed'}}
            loop | 'start':'a','tasks':{'a':{'type':'set_hour','next':{'done':'b'}},'b':{'type':'checkpoint','next':{'done':'a'}}}
            loop | 'start':'a','tasks':{'a':{'type':'race','next':{'branch_1':'b','branch_2':'c','done':'a'}},'b':{'type':'wait'},'c':{'type':'set_hour'}}
            loop | 'start':'a','tasks':{'a':{'type':'parallel','next':{'branch_1':'b'}},'b':{'type':'wait','next':{'done':'a'}}}
            """)
    void aFaultInAGraphIsFoundAndItsFixMendsIt(String check, String mission) {
        world.mission("m", mission);
        fix(only(check));
    }

    @Test
    void aDoorCountsAsOpenOnlyAfterTheTaskThatOpensIt() {
        world.place("store", "hut", 100, 100, "");
        world.place("door", "door", 99.35, 102, "'height':0.25");
        world.place("oil", "crate", 100, 99.2, "'height':0.25,'scale':0.5");
        String open = "'open':{'type':'open_door','door':'door','degrees':-100";
        String take = "'take':{'type':'collect','items':['oil']";
        world.mission("m", "'start':'open','tasks':{" + open + ",'next':{'done':'take'}}," + take + "}}");
        assertThat(world.problems(false)).isEmpty();
        world.mission("m", "'start':'take','tasks':{" + open + "}," + take + ",'next':{'done':'open'}}}");
        assertThat(only("path").task()).isEqualTo("take");
    }

    @Test
    void theBeforeSwitchGoesToTheCheckpointAndLosesNoEdit() {
        Document document = world.document;
        world.place("a", "marker", 1, 1, "");
        document.nameCheckpoint("one");
        world.place("b", "marker", 2, 2, "");
        world.place("c", "marker", 3, 3, "");
        document.showBefore(true);
        assertThat(document.live().entities().all().map(Entity::id)).containsExactly("a");
        world.place("d", "marker", 4, 4, "");
        assertThat(document.live().entities().all().map(Entity::id)).containsExactly("a", "b", "c", "d");
        assertThat(document.checkpoints()).isEqualTo(Map.of(1, "one"));
    }
}
