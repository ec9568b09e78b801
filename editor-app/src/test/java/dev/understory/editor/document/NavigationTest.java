package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.nav.Waypoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
    @Test
    void aPathGoesRoundANewHutAndStraightAgainAfterUndo() {
        try (Playground world = Playground.flat()) {
            assertThat(world.path(world.at(190, 200), world.at(210, 200))).hasSize(2);
            world.place("home", "hut", 200, 200, "");
            List<Waypoint> round = world.path(world.at(190, 200), world.at(210, 200));
            assertThat(Navigation.lengthOf(round)).isBetween(20.4, 23.0);
            for (int leg = 1; leg < round.size(); leg++) {
                assertThat(world.game
                                .land()
                                .cast(
                                        round.get(leg - 1).position().add(0, 1, 0, new Vector3d()),
                                        round.get(leg).position().add(0, 1, 0, new Vector3d())))
                        .isOne();
            }
            world.undo();
            assertThat(world.path(world.at(190, 200), world.at(210, 200))).hasSize(2);
        }
    }

    @Test
    void hierarchicalPathsAreWithinATenthOfPlainOnes() {
        Base ridges = Edits.sampled(201, 1, (x, z) -> 30 + 14 * Math.sin(x / 11) * Math.sin(z / 13));
        try (Playground world =
                new Playground(Edits.unsaved(WorldShape.square(200), ridges, new Unpainted("forest", false)))) {
            Random random = new Random(5);
            for (int wall = 0; wall < 14; wall++) {
                world.place(
                        "wall_" + wall,
                        "wall",
                        random.nextInt(40, 160),
                        random.nextInt(40, 160),
                        "'scale': 12, 'height': -14, 'yaw': " + random.nextInt(180));
            }
            int compared = 0;
            for (int pair = 0; pair < 14; pair++) {
                Vector3d from = world.at(random.nextInt(20, 180), random.nextInt(20, 180));
                Vector3d to = world.at(random.nextInt(20, 180), random.nextInt(20, 180));
                Optional<List<Waypoint>> plain = world.game.navigation().findPlainly(from, to);
                assertThat(world.path(from, to).isEmpty()).isEqualTo(plain.isEmpty());
                assertThat(Navigation.lengthOf(world.path(from, to)))
                        .isLessThanOrEqualTo(1.1 * Navigation.lengthOf(plain.orElse(List.of())));
                compared += plain.isPresent() ? 1 : 0;
            }
            assertThat(compared).isGreaterThan(7);
        }
    }

    @Test
    void aDeckIsAnotherLevelWhichALadderReaches() {
        try (Playground world = Playground.flat()) {
            world.place("tower", "watchtower", 100, 100, "");
            List<Waypoint> up = world.path(world.at(100, 100), new Vector3d(100, 24.5, 100));
            assertThat(up).extracting(Waypoint::gait).containsOnlyOnce(Waypoint.Gait.CLIMB);
            assertThat(up.get(up.size() - 1).position().y()).isCloseTo(24.5, within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, JUMP", "8, WALK"})
    void aChasmIsJumpedOrElseNeedsABridge(double width, Waypoint.Gait hardest) {
        try (Playground world = Playground.shaped((x, z) -> Math.abs(x - 100) <= width / 2 - 0.2 ? 17 : 20)) {
            assertThat(world.path(world.at(90, 110), world.at(110, 110)).isEmpty())
                    .isEqualTo(width > 2);
            for (int piece = 0; width > 2 && piece < 3; piece++) {
                world.place("bridge_" + piece, "bridge", 96 + 4 * piece, 100, "'yaw': 90, 'anchor': [90, 100]");
            }
            assertThat(world.path(world.at(90, 110), world.at(110, 110)).stream()
                            .map(Waypoint::gait)
                            .max(Comparator.naturalOrder()))
                    .contains(hardest);
        }
    }
}
