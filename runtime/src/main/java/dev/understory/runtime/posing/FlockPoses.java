package dev.understory.runtime.posing;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Mix;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Life;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The birds of one flock. They feed on the ground and circle over it in turn, and take off when the player comes. */
record FlockPoses(Land land, Life.Herd flock, long tick) {
    private static final double CYCLE_SECONDS = 70;
    private static final double RISING_SECONDS = 3;
    private static final double LANDING_SECONDS = 6;

    /** After an alarm they stay up this long. */
    private static final double WARY_SECONDS = 20;

    private static final double CIRCLE_METRES = 24;

    List<Posed> all() {
        return IntStream.range(0, flock.kind().characters().size())
                .mapToObj(this::bird)
                .toList();
    }

    private static double ease(double share) {
        double own = Math.max(0, Math.min(1, share));
        return own * own * (3 - 2 * own);
    }

    /** From 0 on the ground to 1 in full flight. */
    private double aloft(double seconds) {
        double age = (seconds + Math.floorMod(flock.kind().id().hashCode(), 1000)) % CYCLE_SECONDS;
        double planned = Math.min(ease(age / RISING_SECONDS), ease((0.6 * CYCLE_SECONDS - age) / LANDING_SECONDS));
        double scared = Math.min(
                ease((seconds - flock.alarm().from() * Game.TICK_SECONDS) / RISING_SECONDS),
                ease((flock.alarm().to() * Game.TICK_SECONDS + WARY_SECONDS - seconds) / LANDING_SECONDS));
        return Math.max(planned, scared);
    }

    private Vector3d placeOf(Vector3dc perch, double[] own, double seconds) {
        double lagged = seconds - 0.6 * own[0];
        double angle = 0.3 * lagged + flock.kind().id().hashCode() % 7 - 0.3 * own[2];
        double radius = CIRCLE_METRES * (1 + 0.3 * Math.sin(0.11 * lagged))
                + 7 * own[1]
                + 1.5 * Math.sin(0.9 * seconds + 20 * own[2]);
        WorldPoint over =
                land.shape().nearest(flock.kind().home().moved(radius * Math.cos(angle), radius * Math.sin(angle)));
        double height = Math.max(perch.y(), land.groundAt(over.x(), over.z()))
                + 20
                + 5 * own[3]
                + 4 * Math.sin(0.23 * lagged)
                + Math.sin(1.1 * seconds + 30 * own[1]);
        return perch.lerp(new Vector3d(over.x(), height, over.z()), aloft(lagged), new Vector3d());
    }

    private Posed bird(int index) {
        String id = flock.kind().id() + " " + (index + 1);
        double[] own = new SplittableRandom(id.hashCode()).doubles(4).toArray();
        GameCharacter character = land.characters().of(flock.kind().characters().get(index));
        WorldPoint spot = land.shape().nearest(flock.kind().home().moved(9 * own[1] - 4.5, 9 * own[2] - 4.5));
        Vector3d perch = new Vector3d(spot.x(), land.groundAt(spot.x(), spot.z()), spot.z());
        double seconds = tick * Game.TICK_SECONDS;
        Vector3d place = placeOf(perch, own, seconds);
        Vector3d way = placeOf(perch, own, seconds + 0.1).sub(place);
        double flying = Math.min(1, 4 * place.distance(perch));
        double clock = seconds * (0.9 + 0.2 * own[3]) + 10 * own[0];
        Clip resting = character.clip(Math.sin(0.7 * clock + 9 * own[1]) > 0 ? Action.GRAZE : Action.IDLE);
        Clip flight = character.clip(Action.RUN);
        // High up it glides now and then, with its wings where a beat begins.
        double gliding = aloft(seconds) < 1 ? 0 : ease(3 * Math.sin(0.8 * clock));
        List<Mix.Layer> layers = Stream.of(
                        new Mix.Layer(resting, resting.looped(clock), 1 - flying),
                        new Mix.Layer(flight, flight.looped(clock), flying * (1 - gliding)),
                        new Mix.Layer(flight, 0, flying * gliding))
                .filter(layer -> layer.weight() > 0)
                .toList();
        double yaw = way.length() > 1e-3 ? Math.atan2(way.x, way.z) : 2 * Math.PI * own[3];
        return Posed.of(id, character, new Mix(layers), place, yaw);
    }
}
