package dev.understory.runtime.game;

import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Brings the player back after a fall, drowning or a lost fight, and out of a pit. */
record RespawnSystem(Land land) {
    /** Landing at this speed, which takes a fall of 8 m, is the end; as is this long falling, or under water. */
    private static final double FATAL_SPEED = 17;

    private static final int PERIL_TICKS = 150;

    /** How often it looks whether a player who jumps is in a pit. */
    private static final int PIT_CHECK_TICKS = 120;

    /** {@code earlier} is the player a tick before. */
    GameState watch(GameState state, Body earlier) {
        Body player = state.player();
        GameState.Safety safety = state.safety();
        boolean isUnder = FootstepEffects.depthAt(land, player.position()) > 1.5;
        int peril = player.stance() == Body.Stance.FALLING || isUnder ? safety.perilTicks() + 1 : 0;
        if (peril > PERIL_TICKS || (player.isGrounded() && earlier.velocity().y() < -FATAL_SPEED)) {
            Vitals harmed = state.vitals().hurt(0, isUnder ? "drowned" : "fell too far", state.tick());
            return returned(state.with(harmed, state.people()), refuge(safety.breadcrumbs(), player.position()));
        }
        boolean isStruggling =
                player.stance() == Body.Stance.FALLING || state.held().contains(Input.Button.JUMP);
        if (isStruggling && state.tick() % PIT_CHECK_TICKS == 0 && land.isPit(player.position())) {
            Vector3dc refuge = refuge(safety.breadcrumbs(), player.position());
            if (!land.isPit(refuge)) {
                return returned(state, refuge);
            }
        }
        List<Vector3dc> breadcrumbs = safety.breadcrumbs();
        if (player.isGrounded()
                && player.position().distance(breadcrumbs.get(breadcrumbs.size() - 1)) > 2.5
                && isSafe(player.position())) {
            breadcrumbs = Stream.concat(
                            breadcrumbs.stream().skip(breadcrumbs.size() / 16), Stream.of(player.position()))
                    .toList();
        }
        return state.with(new GameState.Safety(breadcrumbs, peril, safety.respawns()));
    }

    /** For a player who asks: the last safe places may all lie in the same trap, so it goes farther back. */
    GameState asked(GameState state) {
        return returned(state, farRefuge(state));
    }

    private Vector3dc farRefuge(GameState state) {
        return nearestRespawn(state.player().place())
                .<Vector3dc>map(Function.identity())
                .orElse(state.safety().breadcrumbs().get(0));
    }

    /** Well away from the fight, and with nobody still after the player. */
    GameState revived(GameState state) {
        List<Person> calm =
                state.people().stream().filter(person -> !person.isAlarmed()).toList();
        return returned(state.with(state.vitals().healed(Vitals.FULL), calm), farRefuge(state));
    }

    private static GameState returned(GameState state, Vector3dc place) {
        return state.with(Body.at(place, state.player().yaw()))
                .with(new GameState.Safety(List.of(place), 0, state.respawns() + 1));
    }

    Optional<Vector3d> nearestRespawn(WorldPoint place) {
        return land.entities()
                .all()
                .filter(entity -> entity.has(Entity.Respawn.class))
                .min(Comparator.<Entity>comparingDouble(entity -> entity.place().distance(place))
                        .thenComparing(Entity::id))
                .map(entity -> entity.pose().footing().on(land::groundAt));
    }

    /** Dry, with something to stand on for a stride all round. */
    private boolean isSafe(Vector3dc point) {
        Chunk chunk = land.chunkAt(point.x(), point.z());
        return IntStream.range(0, 9).allMatch(near -> {
            double x = point.x() + 0.7 * (near % 3 - 1);
            double z = point.z() + 0.7 * (Math.floorDiv(near, 3) - 1);
            double floor = chunk.floorAt(x, z, point.y() + 0.8);
            return Math.abs(floor - point.y()) < 0.8 && floor > chunk.waterLevelAt(x, z) - 0.2;
        });
    }

    /** The last breadcrumb that is still safe, unless a respawn point is nearer. */
    private Vector3dc refuge(List<Vector3dc> breadcrumbs, Vector3dc mishap) {
        Optional<Vector3d> respawn = nearestRespawn(new WorldPoint(mishap.x(), mishap.z()));
        Optional<Vector3dc> crumb = IntStream.range(0, breadcrumbs.size())
                .mapToObj(back -> breadcrumbs.get(breadcrumbs.size() - 1 - back))
                .filter(point -> isSafe(point) && !land.isPit(point))
                .findFirst();
        return Stream.concat(crumb.stream(), respawn.stream())
                .min(Comparator.comparingDouble(mishap::distance))
                .orElse(breadcrumbs.get(0));
    }
}
