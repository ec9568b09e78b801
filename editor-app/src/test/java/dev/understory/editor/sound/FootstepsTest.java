package dev.understory.editor.sound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.store.Content;
import dev.understory.runtime.cast.Motion;
import dev.understory.runtime.game.Animated;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.sound.SoundFormat;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FootstepsTest {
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
    void stepsComeAtTheFootContacts() {
        world.cover("rock");
        Heard heard = world.walkFrom(50, 100);
        Game game = new Game(world.document.live(), Environment.AFTERNOON, List.of());
        GameState state = game.start(game.navigation().standingAt(new WorldPoint(50, 100)), 0);
        List<Integer> footfalls = new ArrayList<>();
        int before = Motion.PLANTED;
        for (int tick = 0; tick < heard.ticks(); tick++) {
            state = game.step(state, Input.walking(1, 0));
            int now = Animated.allIn(
                            state, game.land().characters(), game.land().entities())
                    .get(0)
                    .motionIn(state)
                    .contacts();
            if ((now & ~before) != 0) {
                footfalls.add(tick);
            }
            before = now;
        }
        assertThat(footfalls).hasSizeBetween(3, 8);
        assertThat(heard.onsets()).isEqualTo(footfalls);
        assertThat(world.standAt(50, 100).level()).isZero();
    }

    @Test
    void aLandingIsHeardOnceEvenIfTheNextJumpFollowsAtOnce() {
        world.cover("rock");
        world.play(50, 100);
        world.run("{'op':'step','ticks':5,'jump':true}");
        assertThat(world.step(90, 0).onsets()).hasSize(1);
        world.run("{'op':'step','ticks':40,'move':[1,0],'run':true}");
        world.run("{'op':'step','ticks':20,'move':[1,0],'run':true,'jump':true}");
        Path file = scratch.resolve("hops.wav");
        world.run("{'op':'step','ticks':180,'move':[1,0],'run':true,'jump':true,'audio':%s}", file);
        assertThat(new Heard(SoundFormat.WAV.decode(Content.read(file))).onsets())
                .hasSizeBetween(3, 6);
    }

    @Test
    void grassRustlesLongerThanStoneClicksAndTallGrassSwishes() {
        Function<String, Long> soundingTicks = material -> {
            world.cover(material);
            Heard heard = world.walkFrom(50, 100);
            return IntStream.range(0, heard.ticks())
                    .filter(tick -> heard.between(tick, tick + 1).level() > 0.001)
                    .count();
        };
        long stone = soundingTicks.apply("rock");
        double stoneHertz = world.walkFrom(50, 100).brightnessHertz();
        long grass = soundingTicks.apply("moss");
        assertThat(grass).isGreaterThan(stone * 3 / 2);
        assertThat(world.walkFrom(50, 100).brightnessHertz()).isGreaterThan(1.25 * stoneHertz);
        assertThat(soundingTicks.apply("tall_grass")).isGreaterThan(grass);
    }

    /** Each step is replaced by a tone of its own, which tells which was played. */
    @Test
    void stepsFollowDecalsWaterPropsSnowAndAMaterialsOwnSound() {
        Map<String, Double> tones = Map.of(
                "step_dirt",
                200.0,
                "step_stone",
                400.0,
                "step_water",
                800.0,
                "step_wood",
                1600.0,
                "step_snow",
                2400.0,
                "squeak",
                3200.0);
        tones.forEach((id, hertz) -> world.addTone(id, hertz, 0.1));
        Function<Heard, String> surface = heard -> tones.keySet().stream()
                .filter(id -> Math.abs(heard.brightnessHertz() / tones.get(id) - 1) < 0.15)
                .findFirst()
                .orElse("none");
        world.run("{'op':'road','id':'way','style':'stone','points':[[20,30],[180,30]]}");
        world.run("{'op':'lake','id':'pond','depth':0.3,'points':[[40,130],[100,130],[100,180],[40,180]]}");
        world.run("{'op':'place','asset':'crate','at':[150,150],'scale':15,'height':-12}");
        assertThat(surface.apply(world.walkFrom(50, 80))).isEqualTo("step_dirt");
        assertThat(surface.apply(world.walkFrom(50, 30))).isEqualTo("step_stone");
        assertThat(surface.apply(world.walkFrom(65, 155))).isEqualTo("step_water");
        assertThat(surface.apply(world.walkFrom(145, 150))).isEqualTo("step_wood");
        world.run("{'op':'set','material':'dirt','path':'/footsteps','value':'squeak'}");
        assertThat(surface.apply(world.walkFrom(50, 80))).isEqualTo("squeak");
        world.run("{'op':'environment','weather':'snow'}");
        assertThat(surface.apply(world.walkFrom(50, 80))).isEqualTo("step_snow");
    }

    @Test
    void theSameTicksGiveTheSameSamplesAndTheSameState() {
        world.run("{'op':'wind','speed':8}");
        Heard whole = world.walkFrom(50, 100);
        String hash = world.run("{'op':'step','ticks':0}").path("stateHash").asText();
        assertThat(whole.sound().frames()).isEqualTo(2 * whole.sound().framesPerSecond());
        world.play(50, 100);
        world.run("{'op':'step','ticks':50,'move':[1,0]}");
        assertThat(Arrays.equals(
                        world.step(70, 1).sound().samples(),
                        whole.between(50, 120).sound().samples()))
                .isTrue();
        world.play(50, 100);
        assertThat(world.run("{'op':'step','ticks':120,'move':[1,0]}")
                        .path("stateHash")
                        .asText())
                .isEqualTo(hash);
    }

    @Test
    void oldPacksKnowTheBuiltInMaterialsSteps() {
        assertThat(world.document.live().soundscape().footsteps()).isEqualTo(Soundscape.BUILT_IN.footsteps());
    }
}
