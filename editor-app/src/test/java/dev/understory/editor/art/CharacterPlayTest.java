package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.game.Quest;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.posing.CharacterPoses;
import dev.understory.runtime.posing.Posed;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class CharacterPlayTest {
    @TempDir
    Path folder;

    private ArtWorld world;

    @BeforeEach
    void open() {
        world = new ArtWorld(folder.resolve("world"));
    }

    @AfterEach
    void close() {
        world.close();
    }

    /** Walks east. Returns how far the feet move while they are down, as a share of how far the body does meanwhile. */
    static double sliding(ArtWorld world, String button) {
        String step = "{'op':'step','ticks':%s,'move':[1,0]" + (button.isEmpty() ? "" : ",'" + button + "':true") + "}";
        double from = world.run(step, 120).at("/player/0").asDouble();
        JsonNode before = world.run("{'op':'pose'}");
        double slid = 0;
        double moved = 0;
        for (int tick = 0; tick < 120; tick++) {
            double to = world.run(step, 1).at("/player/0").asDouble();
            JsonNode now = world.run("{'op':'pose'}");
            for (int foot = 0; foot < now.get("feet").size(); foot++) {
                if (now.get("contacts").get(foot).asBoolean()
                        && before.get("contacts").get(foot).asBoolean()) {
                    slid += Math.abs(now.get("feet").get(foot).get(0).asDouble()
                            - before.get("feet").get(foot).get(0).asDouble());
                    moved += to - from;
                }
            }
            before = now;
            from = to;
        }
        assertThat(moved).isGreaterThan(0.2);
        return slid / moved;
    }

    private Vector3d joint(String id, String name) {
        return SkinImportTest.vector(
                world.run("{'op':'pose','id':%s}", id).get("joints").get(name));
    }

    @ParameterizedTest
    @CsvSource({
        "traveller, '', fast_walk",
        "traveller, run, run",
        "traveller, crouch, crouch_walk",
        "horse, '', trot",
        "horse, run, gallop",
        "doe, '', walk"
    })
    void aBuiltInGaitLeavesItsFeetWhereTheyAre(String character, String button, String clip) {
        world.run("{'op':'player','character':%s}", character);
        world.run("{'op':'play','at':[20,100]}");
        assertThat(sliding(world, button)).isLessThan(0.02);
        assertThat(world.run("{'op':'pose'}").get("clip").asText()).isEqualTo(clip);
    }

    @Test
    void aScrubbedPoseIsTheOneThatWasPlayedAndTheTimelineHasItsClipsAndSteps() {
        world.run("{'op':'play','at':[100,100]}");
        Map<Long, JsonNode> played = new TreeMap<>();
        for (String held : List.of("use", "run", "jump", "attack", "crouch", "run")) {
            for (int part = 0; part < 5; part++) {
                long tick = world.run("{'op':'step','ticks':9,'move':[1,0.3],%s:true}", held)
                        .get("tick")
                        .asLong();
                played.put(tick, world.run("{'op':'pose'}"));
            }
        }
        assertThat(played.values().stream().map(pose -> pose.get("clip").asText()))
                .contains("fast_walk", "run", "jump", "attack", "crouch_walk");
        JsonNode keys = world.run("{'op':'timeline'}").at("/animation/0/keys");
        assertThat(keys.valueStream().map(key -> key.get("contacts").asInt())).contains(0, 1, 2, 3);
        assertThat(keys.valueStream().filter(key -> key.get("clips").size() > 1))
                .isNotEmpty();
        played.forEach((tick, pose) -> {
            world.run("{'op':'scrub','tick':%s}", tick);
            assertThat(world.run("{'op':'pose'}")).isEqualTo(pose);
        });
    }

    @ParameterizedTest
    @CsvSource({"traveller, 1, 0", "traveller, 0, 1", "horse, 1, 0", "horse, 0, 1"})
    void feetStandOnASlope(String character, double east, double south) {
        world.run(
                "{'op':'sculpt','tool':'ramp','radius':20,'strength':1,'points':[[70,100],[110,100]],'heights':[20,34]}");
        world.run("{'op':'player','character':%s}", character);
        world.run("{'op':'play','at':[88,100]}");
        world.run("{'op':'step','ticks':40,'move':[%s,%s]}", 0.3 * east, 0.3 * south);
        world.run("{'op':'step','ticks':60}");
        List<Vector3d> feet = world.run("{'op':'pose'}")
                .get("feet")
                .valueStream()
                .map(SkinImportTest::vector)
                .toList();
        DoubleSummaryStatistics heights =
                feet.stream().mapToDouble(foot -> foot.y).summaryStatistics();
        assertThat(heights.getMax() - heights.getMin()).isGreaterThan(0.015);
        assertThat(feet)
                .allSatisfy(foot -> assertThat(foot.y)
                        .isCloseTo(world.document.live().heightNear(new WorldPoint(foot.x, foot.z)), within(0.012)));
    }

    @Test
    void oneFootStandsOnAStepAndTheOtherBelowIt() {
        world.run("{'op':'place','asset':'floor','id':'step','at':[101,100]}");
        Box box = world.document
                .live()
                .entities()
                .find("step")
                .orElseThrow()
                .modelIn(world.document.live().assets().manifest())
                .orElseThrow()
                .box();
        world.run(
                "{'op':'edit','id':'step','at':[%s,100],'height':%s}",
                100 - box.least().x(), 0.22 - box.most().y());
        world.run("{'op':'play','at':[99.99,100]}");
        world.run("{'op':'step','ticks':60}");
        JsonNode feet = world.run("{'op':'pose'}").get("feet");
        assertThat(feet.at("/0/1").asDouble()).isCloseTo(ArtWorld.GROUND + 0.22, within(0.015));
        assertThat(feet.at("/1/1").asDouble()).isCloseTo(ArtWorld.GROUND, within(0.015));
    }

    private static JsonNode deerIn(JsonNode reply) {
        return reply.get("wildlife").get(reply.get("wildlife").size() - 1).get("animals");
    }

    private Game game() {
        return new Game(
                world.document.live(),
                Environment.AFTERNOON,
                world.document.live().design().campaign().missions().values());
    }

    @Test
    void headsTurnToTheSpeakerAndATaskPlaysAClip() {
        world.run("{'op':'place','asset':'npc','id':'speaker','at':[100,101.5]}");
        world.run("{'op':'place','asset':'npc','id':'listener','at':[95,100],'character':'child'}");
        world.run("{'op':'mission','id':'visit','definition':{'start':'talk','tasks':{"
                + "'talk':{'type':'talk','npc':'speaker','lines':['Hello.'],'next':{'done':'bow'}},"
                + "'bow':{'type':'play_clip','entity':'speaker','clip':'bow'}}}}");
        assertThat(world.run("{'op':'validate'}").toString()).doesNotContain("clip");
        Take take = new Take(game(), Opening.at(new Vector3d(100, ArtWorld.GROUND, 100), 0));
        Input use = new Input(0, 0, Set.of(Input.Button.USE));
        Function<String, Posed> posed = id -> new CharacterPoses(take.game().land(), take.state())
                .all().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
        DoubleSupplier looksEast = () -> {
            Posed listener = posed.apply("listener");
            return listener.pose()
                    .matrix(listener.character().anatomy.head())
                    .transformDirection(new Vector3f(0, 0, 1))
                    .normalize()
                    .x;
        };
        take.step(Input.NONE);
        assertThat(looksEast.getAsDouble()).isCloseTo(0, within(0.15));
        IntStream.range(0, 60).forEach(tick -> take.step(tick == 0 ? use : Input.NONE));
        assertThat(looksEast.getAsDouble()).isGreaterThan(0.8);
        assertThat(posed.apply("speaker").mix().shown().get(0).clip().name()).isEqualTo("talk");
        IntStream.range(0, 60).forEach(tick -> take.step(tick == 0 ? use : Input.NONE));
        assertThat(posed.apply("speaker").mix().shown().get(0).clip().name()).isEqualTo("bow");
        assertThat(take.state().story().quest("visit").orElseThrow().status()).isEqualTo(Quest.Status.ACTIVE);
        IntStream.range(0, 70).forEach(tick -> take.step(Input.NONE));
        assertThat(take.state().story().quest("visit").orElseThrow().status()).isEqualTo(Quest.Status.SUCCEEDED);
        world.run("{'op':'task','mission':'visit','id':'bow','clip':'curtsy'}");
        assertThat(world.run("{'op':'validate'}").toString()).contains("there is no clip 'curtsy'");
    }

    @Test
    void aHorseIsCalledMountedRiddenAndLeft() {
        world.run("{'op':'play','at':[50,100]}");
        assertThat(world.run("{'op':'step','call':true}").at("/horse/status").asText())
                .isEqualTo("coming");
        assertThat(world.run("{'op':'step','ticks':420}").get("prompt").asText())
                .isEqualTo("Mount");
        assertThat(world.run("{'op':'step','ticks':20,'use':true}")
                        .at("/horse/status")
                        .asText())
                .isEqualTo("mounted");
        double from = world.run("{'op':'step','ticks':180,'move':[1,0],'run':true}")
                .at("/player/0")
                .asDouble();
        assertThat(world.run("{'op':'step','ticks':60,'move':[1,0],'run':true}")
                                .at("/player/0")
                                .asDouble()
                        - from)
                .isCloseTo(12, within(0.1));
        assertThat(joint("player", "hips").sub(joint("the horse", "body")).y).isBetween(0.2, 0.5);
        assertThat(world.run("{'op':'pose','id':'the horse'}").get("clip").asText())
                .isEqualTo("gallop");
        world.run("{'op':'step','ticks':90}");
        JsonNode left = world.run("{'op':'step','ticks':30,'use':true}");
        assertThat(left.at("/horse/status").asText()).isEqualTo("waiting");
        assertThat(SkinImportTest.vector(left.get("player"))
                        .distance(SkinImportTest.vector(left.at("/horse/position"))))
                .isCloseTo(0.9, within(0.05));
        world.run("{'op':'recording','file':%s}", folder.resolve("ride.json"));
        assertThat(world.run("{'op':'replay','file':%s}", folder.resolve("ride.json"))
                        .get("exact")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aPlacedHorseIsMountedAndAWallStopsIt() {
        world.run("{'op':'place','asset':'npc','id':'mare','character':'horse','at':[100,101.5],'yaw':90}");
        world.run("{'op':'place','asset':'wall','at':[115,101.5],'yaw':90,'scale':3}");
        world.run("{'op':'play','at':[100,100]}");
        JsonNode mounted = world.run("{'op':'step','ticks':5,'use':true}");
        assertThat(mounted.at("/horse/id").asText()).isEqualTo("mare");
        assertThat(mounted.get("npcs")).isEmpty();
        assertThat(world.run("{'op':'step','ticks':400,'move':[1,0]}")
                        .at("/player/0")
                        .asDouble())
                .isBetween(112.5, 114.0);
    }

    @Test
    void deerGrazeAndFleeBirdsTakeOffAndBothAreOffInAnOlderWorld() {
        world.run("{'op':'set','biome':'bare','path':'/wildlife','value':["
                + "{'id':'deer','leader':'stag','characters':['doe'],'spacing':200,'count':[4,4]},"
                + "{'id':'crows','characters':['crow'],'flies':true,'spacing':200,'count':[5,5]},"
                + "{'id':'none','characters':['doe'],'density':'ramp(height, 100, 110)','spacing':50}]}");
        JsonNode herds = world.run("{'op':'play','at':[100,100]}").get("wildlife");
        assertThat(herds.valueStream().map(herd -> herd.get("count").asInt())).containsExactly(5, 4);
        double x = herds.at("/1/home/0").asDouble();
        double z = herds.at("/1/home/1").asDouble();
        double inwards = x < 100 ? 1 : -1;
        world.run("{'op':'play','at':[%s,%s]}", x + 45 * inwards, z);
        String deer = deerIn(world.run("{'op':'step','ticks':50}")).at("/0/id").asText();
        assertThat(world.run("{'op':'pose','id':%s}", deer).get("clip").asText())
                .isEqualTo("graze");
        JsonNode chased = world.run("{'op':'step','ticks':260,'run':true,'move':[%s,0]}", -inwards);
        assertThat(deerIn(chased).valueStream().map(animal -> animal.get("mood").asText()))
                .containsOnly("fleeing");
        assertThat(SkinImportTest.vector(deerIn(chased).at("/0/position")).distance(x, ArtWorld.GROUND, z))
                .isGreaterThan(4);
        world.run("{'op':'play','at':%s}", herds.at("/0/home"));
        world.run("{'op':'step','ticks':300}");
        assertThat(joint(herds.at("/0/id").asText() + " 1", "body").y).isGreaterThan(ArtWorld.GROUND + 10);
        world.run("{'op':'play','at':[%s,%s]}", x < 100 ? 199 : 1, z < 100 ? 199 : 1);
        assertThat(world.run("{'op':'step'}").path("wildlife").toString()).doesNotContain("deer");
        world.run("{'op':'player','wildlife':false}");
        assertThat(world.run("{'op':'play','at':[100,100]}").has("wildlife")).isFalse();
        assertThat(PlaySetup.USUAL.hasWildlife()).isFalse();
    }

    @Test
    void aCharacterIsSavedRenamedUndoneAndKeptWhileItIsUsed() {
        world.run("{'op':'character','id':'scout','model':'built-in/child','walk':1,'run':4,'clips':{'idle':'wave'}}");
        world.run("{'op':'place','asset':'npc','id':'kid','character':'scout','at':[90,100]}");
        world.run("{'op':'player','character':'scout'}");
        assertThatThrownBy(() -> world.run("{'op':'character','id':'scout','clips':{'walk':'amble'}}"))
                .hasMessageContaining("no clip 'amble'");
        assertThatThrownBy(() -> world.run("{'op':'character','id':'scout','remove':true}"))
                .hasMessageContaining("'kid'");
        assertThatThrownBy(() -> world.run("{'op':'edit','id':'kid','character':'scuot'}"))
                .hasMessageContaining("scout");
        world.run("{'op':'rename','kind':'character','id':'scout','to':'runner'}");
        world.run("{'op':'character','id':'runner','walk':2}");
        world.run("{'op':'undo'}");
        world.run("{'op':'save'}");
        world.close();
        world = new ArtWorld(folder.resolve("world"));
        world.run("{'op':'play','at':[100,100]}");
        assertThat(world.run("{'op':'pose','id':'kid'}").get("clip").asText()).isEqualTo("wave");
        assertThat(world.run("{'op':'pose'}").get("character").asText()).isEqualTo("runner");
        assertThat(world.run("{'op':'step','ticks':120,'move':[1,0]}")
                        .at("/player/0")
                        .asDouble())
                .isCloseTo(102, within(0.05));
    }
}
