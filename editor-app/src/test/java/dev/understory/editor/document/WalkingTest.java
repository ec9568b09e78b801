package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.figure.Staging;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Puff;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkingTest {
    @Test
    void aWalkOfTwoKilometresOverTileBordersStaysOnTheDrawnGround() {
        Base hills = Edits.sampled(161, 5, (x, z) -> 40 + 9 * Math.sin(x / 31) * Math.cos(z / 43));
        try (Playground world =
                new Playground(Edits.unsaved(WorldShape.square(800), hills, new Unpainted("bare", false)))) {
            world.start(700, 400);
            Set<TileKey> visited = new HashSet<>();
            while (world.state.player().stride() < 2000 && world.state.tick() < 30_000) {
                Vector3dc feet = world.state.player().position();
                // Round and round the middle.
                Vector2d way = new Vector2d(400 - feet.z(), feet.x() - 400).normalize();
                feet = world.step(
                        1,
                        new Input(
                                way.x,
                                way.y,
                                world.state.tick() % 900 == 0
                                        ? Set.of(Input.Button.RUN, Input.Button.JUMP)
                                        : Set.of(Input.Button.RUN)));
                TileKey key = world.document.live().shape().tileAt(0, feet.x(), feet.z());
                visited.add(key);
                assertThat(feet.y() - world.document.live().tile(key).heightAt(feet.x(), feet.z()))
                        .isBetween(-1e-9, world.state.player().stance() == Body.Stance.FALLING ? 3 : 1e-9);
            }
            assertThat(world.state.player().stride()).isGreaterThanOrEqualTo(2000);
            assertThat(world.state.respawns()).isZero();
            assertThat(visited).hasSizeGreaterThanOrEqualTo(12);
        }
    }

    @Test
    void wallsAndTrunksStopThePlayerAndADoorwayDoesNot() {
        try (Playground world = Playground.flat()) {
            world.place("home", "hut", 100, 100, "");
            world.place("tree", "oak", 120, 100, "");
            world.start(102, 110);
            assertThat(world.walk(300, 0, -1).z()).isBetween(102.2, 102.7);
            world.start(100, 110);
            assertThat(world.walk(300, 0, -1).distance(100, 20.25, 98.4)).isLessThan(0.1);
            world.start(120, 104);
            for (int tick = 0; tick < 200; tick++) {
                assertThat(world.walk(1, 0, -1).distance(120, 20, 100)).isGreaterThan(0.4);
            }
        }
    }

    @Test
    void theCameraStaysInsideAHut() {
        try (Playground world = Playground.flat()) {
            world.place("home", "hut", 100, 100, "");
            world.start(102, 100);
            Vector3dc eye = new Staging(world.game.land())
                    .behind(world.state.player(), 0, -0.2)
                    .position();
            assertThat(eye.z()).isBetween(100.5, 101.94);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.7, true", "1.5, false"})
    void aSlopeIsClimbedOnlyUpToFortyFiveDegrees(double rise, boolean isClimbed) {
        try (Playground world = Playground.shaped((x, z) -> 20 + rise * Math.max(0, Math.min(20, x - 100)))) {
            world.start(95, 100);
            assertThat(world.walk(900, 1, 0).x() > 120).isEqualTo(isClimbed);
            assertThat(world.state.player().position().y() < 21.5).isNotEqualTo(isClimbed);
        }
    }

    @Test
    void aLadderLeadsUpATowerAndAJumpOntoACrate() {
        try (Playground world = Playground.flat()) {
            world.place("tower", "watchtower", 100, 100, "");
            world.place("box", "crate", 120, 100, "");
            world.start(100, 105);
            world.walk(120, 0, -1);
            assertThat(world.state.player().stance()).isEqualTo(Body.Stance.CLIMBING);
            assertThat(world.walk(200, 0, -1).y()).isCloseTo(24.5, within(0.01));
            world.start(120, 102);
            assertThat(world.walk(60, 0, -1).y()).isEqualTo(20);
            world.step(25, new Input(0, -1, Set.of(Input.Button.JUMP)));
            assertThat(world.walk(40, 0, 0).y()).isCloseTo(20.88, within(0.01));
        }
    }

    @Test
    void waterSlowsAndSplashesAndDeepWaterSendsThePlayerBack() {
        try (Playground world = Playground.shaped((x, z) -> (100 - x) / 8)) {
            world.start(90, 100);
            world.walk(60, 1, 0);
            assertThat(world.state.puffs()).isNotEmpty().noneMatch(Puff::isSplash);
            world.walk(280, 1, 0);
            assertThat(world.state.player().speed()).isBetween(1.3, 2.4);
            assertThat(world.state.puffs()).isNotEmpty().allMatch(Puff::isSplash);
            while (world.state.respawns() == 0 && world.state.tick() < 2000) {
                world.walk(1, 1, 0);
            }
            assertThat(world.state.player().position().x()).isBetween(96.0, 102.0);
        }
    }

    @Test
    void afterALongFallANearerRespawnPointIsTaken() {
        try (Playground world = Playground.shaped((x, z) -> 40 - 20 * Math.tanh(x - 102))) {
            world.place("camp", "respawn", 110, 100, "");
            world.start(95, 100);
            while (world.state.respawns() == 0 && world.state.tick() < 600) {
                world.step(1, new Input(1, 0, Set.of(Input.Button.RUN, Input.Button.JUMP)));
            }
            assertThat(world.state.player().position().distance(110, 20, 100)).isLessThan(0.01);
        }
    }

    @Test
    void equalInputsGiveEqualHashesWhateverWasPlayedBefore() {
        List<List<String>> runs = new ArrayList<>();
        for (int run = 0; run < 3; run++) {
            try (Playground world = new Playground(
                    Edits.unsaved(WorldShape.square(200), new Base.Flat(20), new Unpainted("forest", false)))) {
                world.place("guard", "npc", 105, 110, "'hostile': true, 'habit': 'patrol', 'route': [[90, 95]]");
                world.start(30, 30);
                world.walk(200 * run, 1, 1);
                world.start(100, 100);
                Random random = new Random(run / 2);
                runs.add(IntStream.range(0, 30)
                        .mapToObj(second -> {
                            world.step(
                                    30,
                                    new Input(
                                            random.nextDouble(-1, 1),
                                            random.nextDouble(-1, 1),
                                            Set.of(List.of(Input.Button.values())
                                                    .get(random.nextInt(3)))));
                            return world.state.hash();
                        })
                        .toList());
            }
        }
        assertThat(runs.get(1)).isEqualTo(runs.get(0)).doesNotHaveDuplicates().doesNotContainAnyElementsOf(runs.get(2));
    }
}
