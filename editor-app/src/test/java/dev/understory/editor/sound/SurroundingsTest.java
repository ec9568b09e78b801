package dev.understory.editor.sound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurroundingsTest {
    @TempDir
    Path scratch;

    private QuietWorld world;

    @BeforeEach
    void open() {
        world = new QuietWorld(scratch);
    }

    @AfterEach
    void close() {
        world.close();
    }

    @Test
    void aRiverIsLouderOnItsOwnSideAndNearby() {
        world.run("{'op':'river','id':'brook','points':[[100,5],[100,195]]}");
        Heard toTheEast = world.standAt(88, 100);
        Heard toTheWest = world.standAt(112, 100);
        assertThat(toTheEast.left()).isGreaterThan(2 * toTheEast.right());
        assertThat(toTheWest.right()).isGreaterThan(2 * toTheWest.left());
        assertThat(world.standAt(60, 100).level()).isBetween(1e-4, toTheEast.level() / 2);
        assertThat(world.standAt(10, 100).level()).isZero();
    }

    @Test
    void surfComesFromTheShore() {
        world.run(
                "{'op':'sculpt','tool':'flatten','height':-5,'radius':40,'seconds':30,'falloff':'hard','points':[[190,0],[190,200]]}");
        Heard heard = world.standAt(135, 100);
        assertThat(heard.left()).isGreaterThan(2 * heard.right());
        assertThat(world.standAt(10, 100).level()).isZero();
    }

    @Test
    void aCampfireCracklesAndALanternDoesNot() {
        world.run("{'op':'place','asset':'lantern','at':[54,100]}");
        world.run("{'op':'place','asset':'campfire','at':[146,100]}");
        assertThat(world.standAt(50, 100).level()).isZero();
        Heard fire = world.standAt(150, 100);
        assertThat(fire.right()).isGreaterThan(2 * fire.left());
    }

    @Test
    void aRoofMufflesTheRain() {
        world.run("{'op':'environment','weather':'rain'}");
        world.run("{'op':'place','asset':'tent','at':[100,100],'scale':3}");
        Heard outside = world.standAt(50, 100);
        world.run(
                "{'op':'play','at':[100,100],'atHeight':%s}",
                world.document.live().heightNear(new WorldPoint(100, 100)));
        Heard inside = world.step(60, 0);
        assertThat(inside.level()).isBetween(outside.level() / 20, outside.level() / 2);
        assertThat(inside.brightnessHertz()).isLessThan(outside.brightnessHertz() / 2);
    }

    @Test
    void theWindGrowsWithItsSpeedAndComesInGusts() {
        Function<Heard, Double> unevenness = heard -> {
            DoubleSummaryStatistics levels = IntStream.range(0, 16)
                    .mapToDouble(
                            part -> heard.between(30 * part, 30 * part + 30).level())
                    .summaryStatistics();
            return levels.getMax() / levels.getMin();
        };
        world.run("{'op':'wind','speed':3,'gusts':0}");
        double breeze = world.standAt(100, 100).level();
        world.run("{'op':'wind','speed':10}");
        assertThat(world.standAt(100, 100).level()).isGreaterThan(3 * breeze);
        double steady = unevenness.apply(world.step(480, 0));
        world.run("{'op':'wind','gusts':1,'gustSize':40}");
        assertThat(unevenness.apply(world.step(480, 0))).isGreaterThan(2 * steady);
    }

    @Test
    void aBiomeSoundsByHourAndWeatherAndEditingThatRegrowsNothing() {
        world.addTone("drone", 440, 1);
        Tile tile = world.document.live().tile(new TileKey(0, 0, 0));
        world.run(
                "{'op':'set','biome':'quiet','path':'/sounds','value':[{'sound':'drone','hours':[20,4],'weather':['clear']}]}");
        world.run("{'op':'set','material':'dirt','path':'/footsteps','value':'drone'}");
        assertThat(world.document.live().freshness(tile)).isEqualTo(Freshness.CURRENT);
        assertThat(world.standAt(100, 100).level()).isZero();
        world.run("{'op':'environment','hour':23}");
        assertThat(world.standAt(100, 100).tone(440)).isGreaterThan(0.1);
        world.run("{'op':'environment','weather':'fog'}");
        assertThat(world.standAt(100, 100).level()).isZero();
    }

    @Test
    void aComponentLoopsOrRepeatsWithinItsReach() {
        world.addTone("beep", 600, 0.1);
        world.run(
                "{'op':'place','asset':'marker','id':'post','at':[50,100],'components':{'sound':{'sound':'beep','reach':20,'every':0.5}}}");
        world.run(
                "{'op':'place','asset':'marker','id':'hum','at':[150,100],'components':{'sound':{'sound':'beep','reach':20}}}");
        world.play(53, 100);
        assertThat(world.step(100, 0).onsets()).containsExactly(0, 29, 59, 89);
        assertThat(world.standAt(154, 100).tone(600))
                .isGreaterThan(2 * world.standAt(160, 100).tone(600));
        assertThat(world.standAt(172, 100).level()).isZero();
    }

    @Test
    void aTaskPlaysToItsEndAndAVoiceEndsWithItsLine() {
        world.addTone("horn", 300, 1);
        world.addTone("hello", 500, 5);
        world.addTone("bye", 900, 5);
        world.run("{'op':'place','asset':'npc','id':'ann','at':[100,101.5]}");
        world.run(
                "{'op':'mission','id':'meet','definition':{'start':'call','tasks':{'call':{'type':'play_sound','sound':'horn','next':{'done':'chat'}},"
                        + "'chat':{'type':'talk','npc':'ann','lines':['Hello','Hm','Bye'],'voices':['hello','-','bye']}}}}");
        world.play(100, 100);
        Heard start = world.step(90, 0);
        assertThat(start.between(0, 55).tone(300)).isGreaterThan(0.1);
        assertThat(start.between(75, 90).level()).isZero();
        Supplier<Heard> nextLine = () -> {
            world.run("{'op':'step','use':true}");
            return world.step(30, 0).between(15, 30);
        };
        assertThat(nextLine.get().tone(500)).isGreaterThan(0.1);
        assertThat(nextLine.get().tone(500)).isLessThan(0.002);
        assertThat(nextLine.get().tone(900)).isGreaterThan(0.1);
        assertThat(nextLine.get().tone(900)).isLessThan(0.002);
    }
}
