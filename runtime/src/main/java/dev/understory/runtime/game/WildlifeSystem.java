package dev.understory.runtime.game;

import dev.understory.runtime.cast.Speeds;
import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Habitat;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Wakes the herds that the player comes near, and has them graze and flee. One that is left behind sleeps, and is back at home when it next wakes. */
record WildlifeSystem(Land land) {
    private static final double WAKING_METRES = 130;
    private static final double SLEEPING_METRES = 160;
    private static final int WAKING_TICKS = 30;
    private static final int FLIGHT_TICKS = 240;
    private static final double RANGE_METRES = 18;
    private static final double[] SWERVES = {0, 0.5, -0.5, 1.1, -1.1, 1.9, -1.9, Math.PI};

    List<Life.Herd> step(GameState state) {
        if (!land.characters().setup().hasWildlife()) {
            return List.of();
        }
        WorldPoint player = state.player().place();
        SortedMap<String, Life.Herd> herds = new TreeMap<>();
        state.life().herds().stream()
                .filter(herd -> distanceOf(herd, player) < SLEEPING_METRES
                        || herd.kind().home().distance(player) < SLEEPING_METRES)
                .forEach(herd -> herds.put(herd.kind().id(), stepped(herd, state)));
        if (state.tick() % WAKING_TICKS == 0) {
            WorldRect near = WorldRect.between(
                    land.shape().nearest(player.moved(-WAKING_METRES, -WAKING_METRES)),
                    land.shape().nearest(player.moved(WAKING_METRES, WAKING_METRES)));
            land.shape().tilesIn(0, near).stream()
                    .flatMap(key -> land.source().habitat(key).herds().stream())
                    .filter(kind -> kind.home().distance(player) < WAKING_METRES)
                    .filter(kind -> kind.flies() || !isSettled(kind.home()))
                    .forEach(kind -> herds.computeIfAbsent(kind.id(), id -> woken(kind, state.tick())));
        }
        return List.copyOf(herds.values());
    }

    /** Deer keep away from people and their houses. */
    private boolean isSettled(WorldPoint place) {
        return land.entities()
                .in(WorldRect.around(place, 2 * RANGE_METRES))
                .anyMatch(entity -> entity.kind() instanceof Entity.Npc
                        || (entity.kind() instanceof Entity.Prop prop && prop.levels()));
    }

    private static double distanceOf(Life.Herd herd, WorldPoint place) {
        return herd.animals().stream()
                .mapToDouble(animal -> animal.body().place().distance(place))
                .min()
                .orElse(herd.kind().home().distance(place));
    }

    private Life.Herd woken(Habitat.Herd kind, long tick) {
        List<Life.Animal> animals = IntStream.range(
                        0, kind.flies() ? 0 : kind.characters().size())
                .mapToObj(index -> {
                    String id = kind.id() + " " + (index + 1);
                    SplittableRandom random = new SplittableRandom(id.hashCode());
                    double out = 2.2 * Math.sqrt(index);
                    WorldPoint place = land.shape()
                            .nearest(kind.home()
                                    .moved(out * StrictMath.sin(2.4 * index), out * StrictMath.cos(2.4 * index)));
                    Body body = Body.at(
                            new Vector3d(place.x(), land.groundAt(place.x(), place.z()), place.z()),
                            random.nextDouble(-Math.PI, Math.PI));
                    return new Life.Animal(
                            id,
                            kind.characters().get(index),
                            body,
                            Life.Mood.GRAZING,
                            tick + random.nextInt(60, 600),
                            body.yaw());
                })
                .toList();
        return new Life.Herd(kind, animals, Life.Alarm.NEVER);
    }

    /** One who creeps gets nearer than one who runs. */
    private static double alarmMetres(Body player) {
        return player.stance() == Body.Stance.CROUCHING ? 6 : player.speed() > 4 ? 28 : 17;
    }

    private Life.Herd stepped(Life.Herd herd, GameState state) {
        long tick = state.tick();
        Life.Alarm before = herd.alarm();
        Life.Alarm alarm = distanceOf(herd, state.player().place()) >= alarmMetres(state.player())
                ? before
                : new Life.Alarm(tick - before.to() < 5 * FLIGHT_TICKS ? before.from() : tick, tick);
        return new Life.Herd(
                herd.kind(),
                herd.animals().stream()
                        .map(animal -> moved(decided(animal, herd.kind(), alarm, state)))
                        .toList(),
                alarm);
    }

    private Life.Animal decided(Life.Animal animal, Habitat.Herd kind, Life.Alarm alarm, GameState state) {
        long tick = state.tick();
        WorldPoint place = animal.body().place();
        WorldPoint player = state.player().place();
        boolean flees = tick - alarm.to() < FLIGHT_TICKS;
        boolean watches = place.distance(player) < 1.6 * alarmMetres(state.player());
        boolean isDue = tick >= animal.until()
                || flees != (animal.mood() == Life.Mood.FLEEING)
                || (watches && animal.mood() == Life.Mood.GRAZING);
        if (!isDue) {
            return animal;
        }
        SplittableRandom random = new SplittableRandom(31 * tick + animal.id().hashCode());
        if (flees) {
            double away =
                    StrictMath.atan2(place.x() - player.x(), place.z() - player.z()) + random.nextDouble(-0.3, 0.3);
            return new Life.Animal(animal.id(), animal.character(), animal.body(), Life.Mood.FLEEING, tick + 30, away);
        }
        WorldPoint goal = kind.home()
                .moved(random.nextDouble(-RANGE_METRES, RANGE_METRES), random.nextDouble(-RANGE_METRES, RANGE_METRES));
        Life.Mood mood = watches || animal.mood() == Life.Mood.FLEEING || random.nextDouble() < 0.2
                ? Life.Mood.WATCHING
                : animal.mood() == Life.Mood.WANDERING ? Life.Mood.GRAZING : Life.Mood.WANDERING;
        long until = tick + (mood == Life.Mood.GRAZING ? random.nextInt(400, 1100) : random.nextInt(120, 300));
        return new Life.Animal(
                animal.id(),
                animal.character(),
                animal.body(),
                mood,
                until,
                StrictMath.atan2(goal.x() - place.x(), goal.z() - place.z()));
    }

    private Life.Animal moved(Life.Animal animal) {
        Body body = animal.body();
        boolean goes = animal.mood() == Life.Mood.FLEEING || animal.mood() == Life.Mood.WANDERING;
        if (!goes && body.speed() == 0) {
            return animal;
        }
        Speeds speeds = land.characters().speedsOf(animal.character());
        double sight = 1.5 + 0.35 * body.speed();
        double heading = Arrays.stream(SWERVES)
                .map(swerve -> animal.heading() + swerve)
                .filter(way -> isOpen(body, way, sight))
                .findFirst()
                .orElse(body.yaw());
        double most = (goes ? 1.2 + 0.5 * body.speed() : 0) * Game.TICK_SECONDS;
        double turn = StrictMath.IEEEremainder(heading - body.yaw(), 2 * Math.PI);
        double yaw = StrictMath.IEEEremainder(body.yaw() + Math.max(-most, Math.min(most, turn)), 2 * Math.PI);
        double wanted = !goes ? 0 : animal.mood() == Life.Mood.FLEEING ? speeds.run() : speeds.stroll();
        double speed = isOpen(body, yaw, 0.7) ? body.speed() + Math.max(-0.2, Math.min(0.2, wanted - body.speed())) : 0;
        Vector3d velocity = speed < 1e-6
                ? new Vector3d()
                : new Vector3d(speed * StrictMath.sin(yaw), 0, speed * StrictMath.cos(yaw));
        Vector3d position = new Vector3d(body.position()).fma(Game.TICK_SECONDS, velocity);
        position.y = land.groundAt(position.x, position.z);
        Body next = new Body(position, velocity, yaw, Body.Stance.STANDING, body.stride() + speed * Game.TICK_SECONDS);
        return new Life.Animal(animal.id(), animal.character(), next, animal.mood(), animal.until(), heading);
    }

    /** In the world, dry, not steep, and with nothing solid in the way. */
    private boolean isOpen(Body body, double way, double metres) {
        WorldPoint ahead = body.place().moved(metres * StrictMath.sin(way), metres * StrictMath.cos(way));
        if (!land.shape().contains(ahead.x(), ahead.z())) {
            return false;
        }
        Chunk chunk = land.chunkAt(ahead.x(), ahead.z());
        double ground = chunk.groundAt(ahead.x(), ahead.z());
        return !chunk.isHole(ahead.x(), ahead.z())
                && chunk.waterLevelAt(ahead.x(), ahead.z()) < ground + 0.3
                && Math.abs(ground - body.position().y()) < 0.8 * metres
                && land.cast(
                                body.position().add(0, 0.6, 0, new Vector3d()),
                                new Vector3d(ahead.x(), ground + 0.6, ahead.z()))
                        == 1;
    }
}
