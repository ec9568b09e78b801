package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the player can cross, what navigation says of it, and what validation makes of both. */
@Tag("slow")
class CrossingTest {
    @TempDir
    Path folder;

    private Path world;

    @BeforeEach
    void create() {
        world = folder.resolve("world");
        Cli.run("new", world, "--size", 200);
        Scripts.replies(world, "{'op':'unpainted','biome':'bare','rules':false}\n{'op':'save'}");
    }

    @Test
    void aRoadOverARiverCanBeWalkedAndBakedAndAnOldWorldIsOfferedThat() {
        List<ObjectNode> replies = Scripts.replies(world, """
                {'op':'river','id':'stream','width':12,'points':[[0,100],[200,100]]}
                {'op':'road','id':'lane','points':[[100,20],[100,180]]}
                {'op':'place','id':'start','asset':'respawn','at':[100,80]}
                {'op':'place','id':'goal','asset':'marker','at':[100,120]}
                {'op':'mission','id':'cross','definition':{'start':'go','tasks':{'go':{'type':'go_to','target':'goal'}}}}
                {'op':'path','from':[100,80],'to':[100,120]}
                {'op':'join_ways','on':false}
                {'op':'validate'}
                {'op':'fix','problem':0}
                {'op':'save'}
                """);
        assertThat(replies.get(5).get("length").asDouble()).isCloseTo(40, within(1.0));
        assertThat(replies.get(7).at("/problems/0/fix").asText()).isEqualTo("Join roads and water");
        assertThat(Cli.run("bake", world, "--out", folder.resolve("packs")).status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"43, true", "47, false", "50, false", "60, false"})
    void theJumpingPlayerClimbsWhatAPathDoes(double degrees, boolean isWalkable) {
        List<ObjectNode> replies = Scripts.replies(world, """
                {'op':'sculpt','tool':'ramp','radius':10,'falloff':'hard','points':[[100,100],[120,100]],'heights':[20,TOP]}
                {'op':'path','from':[97,100],'to':[112,100]}
                {'op':'play','at':[97,100]}
                {'op':'step','ticks':200,'move':[1,0],'run':true,'jump':true}
                """.replace(
                        "TOP", Double.toString(20 + 20 * Math.tan(Math.toRadians(degrees)))));
        assertThat(replies.get(1).get("found").asBoolean()).isEqualTo(isWalkable);
        assertThat(replies.get(3).at("/player/1").asDouble() > 22).isEqualTo(isWalkable);
    }

    @ParameterizedTest
    @CsvSource({"35, true", "55, false"})
    void theSameHoldsOnASolid(int degrees, boolean isWalkable) {
        List<ObjectNode> replies = Scripts.replies(world, """
                {'op':'place','id':'slab','asset':'floor','at':[100,100],'scale':10,'roll':TILT,'levels':false}
                {'op':'play','at':[90,100]}
                {'op':'step','ticks':120,'move':[1,0],'run':true}
                {'op':'step','ticks':10,'move':[1,0],'run':true,'jump':true}
                {'op':'step','ticks':50,'move':[0.3,0],'jump':true}
                """.replace("TILT", Integer.toString(degrees)));
        assertThat(replies.get(4).at("/player/1").asDouble() > 22)
                .as("%s", replies.get(4))
                .isEqualTo(isWalkable);
    }

    @Test
    void aPlayerWhoJumpsInAPitOrAsksIsBroughtBack() {
        List<ObjectNode> replies = Scripts.replies(world, """
                {'op':'sculpt','tool':'set_height','height':15,'radius':6,'falloff':'hard','seconds':3,'points':[[50,50]]}
                {'op':'place','id':'start','asset':'respawn','at':[30,50]}
                {'op':'play','at':[38,50]}
                {'op':'step','ticks':600,'move':[1,0]}
                {'op':'step','ticks':120,'jump':true}
                {'op':'step','ticks':400,'move':[1,0]}
                {'op':'step','rescue':true}
                {'op':'step','ticks':300,'jump':true}
                """);
        assertThat(replies.subList(3, 8))
                .extracting(reply -> reply.get("respawns").asInt())
                .containsExactly(0, 1, 1, 2, 2);
        assertThat(replies.subList(3, 8))
                .extracting(reply -> reply.at("/player/1").asDouble() > 19)
                .containsExactly(false, true, false, true, true);
    }

    @Test
    void aRespawnPointOverAHoleOrInAPitIsAProblemWithAFix() {
        List<ObjectNode> replies = Scripts.replies(world, """
                {'op':'sculpt','tool':'holes','radius':4,'points':[[150,150]]}
                {'op':'sculpt','tool':'set_height','height':15,'radius':6,'falloff':'hard','seconds':3,'points':[[50,50]]}
                {'op':'place','id':'a','asset':'respawn','at':[150,150]}
                {'op':'place','id':'b','asset':'respawn','at':[50,50]}
                {'op':'validate'}
                {'op':'fix','problem':0}
                {'op':'fix','problem':0}
                {'op':'validate'}
                """);
        assertThat(replies.get(4).get("problems").toString())
                .contains("a at (150, 150) is over a hole", "b at (50, 50) is in a pit");
        assertThat(replies.get(7).get("problems")).isEmpty();
    }
}
