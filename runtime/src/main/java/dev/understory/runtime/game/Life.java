package dev.understory.runtime.game;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cast.Motion;
import dev.understory.runtime.world.Habitat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The part of the game's state that is only seen and heard. Nothing that decides the game reads it, so it is not in the hash.
 *
 * @param motions by the ids of people, animals and props; the player's is empty
 * @param prompt what Use would do, apart from what a mission offers
 */
@Internal
public record Life(SortedMap<String, Motion> motions, List<Herd> herds, String prompt) {
    public static final String PLAYER = "";
    static final Life NONE = new Life(new TreeMap<>(), List.of(), "");

    /** One that is awake. A flock has no animals, since its flight is a function of the tick and of its last alarm. */
    public record Herd(Habitat.Herd kind, List<Animal> animals, Alarm alarm) {}

    /** The first and the last tick of the latest time that the player was too near. */
    public record Alarm(long from, long to) {
        static final Alarm NEVER = new Alarm(-100_000, -100_000);
    }

    /** {@code until} is when it next makes up its mind, and {@code heading} the yaw that it wants. */
    public record Animal(String id, String character, Body body, Mood mood, long until, double heading) {}

    /** What an animal is about. */
    public enum Mood {
        GRAZING,
        WANDERING,
        WATCHING,
        FLEEING
    }

    public Stream<Animal> animals() {
        return herds.stream().flatMap(herd -> herd.animals.stream());
    }
}
