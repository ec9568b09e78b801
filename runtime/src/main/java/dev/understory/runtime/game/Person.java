package dev.understory.runtime.game;

import dev.understory.runtime.io.Digest;
import dev.understory.runtime.nav.Waypoint;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/**
 * An NPC that has woken at some time.
 *
 * @param reason why its mood last changed
 * @param suspicion from 0 to 1, at which it is sure that it has seen the player
 * @param stop which point of its route it is heading for, or which place of its search
 * @param lastSeen where it last saw the player
 * @param since the tick at which its mood last changed
 * @param path what is left of it; {@code legStart} is where the first leg began
 */
public record Person(
        String id,
        Body body,
        Mood mood,
        String reason,
        double suspicion,
        int stop,
        Vector3dc lastSeen,
        long since,
        List<Waypoint> path,
        Vector3dc legStart) {
    /** What an NPC is about. */
    public enum Mood {
        STANDING,
        PATROLLING,
        FOLLOWING,
        NOTICING,
        CHASING,
        SEARCHING
    }

    Person feeling(Mood newMood, String why, long tick) {
        return newMood == mood
                ? this
                : new Person(id, body, newMood, why, suspicion, stop, lastSeen, tick, List.of(), legStart);
    }

    Person knowing(double newSuspicion, Vector3dc newLastSeen) {
        return new Person(id, body, mood, reason, newSuspicion, stop, newLastSeen, since, path, legStart);
    }

    Person heading(int newStop) {
        return new Person(id, body, mood, reason, suspicion, newStop, lastSeen, since, List.of(), legStart);
    }

    Person moved(Body newBody, List<Waypoint> newPath, Vector3dc newLegStart) {
        return new Person(id, newBody, mood, reason, suspicion, stop, lastSeen, since, newPath, newLegStart);
    }

    void addTo(Digest digest) {
        body.addTo(
                digest.add(id).add(mood.name()).add(reason).add(suspicion, stop).addBits(since));
        Stream.concat(Stream.of(lastSeen, legStart), path.stream().map(Waypoint::position))
                .forEach(point -> digest.add(point.x(), point.y(), point.z()));
    }
}
