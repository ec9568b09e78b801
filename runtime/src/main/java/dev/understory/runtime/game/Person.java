package dev.understory.runtime.game;

import dev.understory.runtime.nav.Waypoint;
import java.util.List;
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
 * @param hasMoved whether a mission has taken it elsewhere, where it then stays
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
        Vector3dc legStart,
        Vitals vitals,
        boolean hasMoved) {
    /** What an NPC is about. */
    public enum Mood {
        STANDING,
        PATROLLING,
        FOLLOWING,
        NOTICING,
        CHASING,
        SEARCHING,
        TALKING,
        LEADING,
        DEFEATED
    }

    public boolean isAlarmed() {
        return mood == Mood.NOTICING || mood == Mood.CHASING || mood == Mood.SEARCHING;
    }

    Person feeling(Mood newMood, String why, long tick) {
        return newMood == mood
                ? this
                : new Person(
                        id, body, newMood, why, suspicion, stop, lastSeen, tick, List.of(), legStart, vitals, hasMoved);
    }

    Person knowing(double newSuspicion, Vector3dc newLastSeen) {
        return new Person(
                id, body, mood, reason, newSuspicion, stop, newLastSeen, since, path, legStart, vitals, hasMoved);
    }

    Person heading(int newStop) {
        return new Person(
                id, body, mood, reason, suspicion, newStop, lastSeen, since, List.of(), legStart, vitals, hasMoved);
    }

    Person moved(Body newBody, List<Waypoint> newPath, Vector3dc newLegStart) {
        return new Person(
                id, newBody, mood, reason, suspicion, stop, lastSeen, since, newPath, newLegStart, vitals, hasMoved);
    }

    Person with(Vitals other) {
        return new Person(id, body, mood, reason, suspicion, stop, lastSeen, since, path, legStart, other, hasMoved);
    }

    Person displaced() {
        return new Person(id, body, mood, reason, suspicion, stop, lastSeen, since, path, legStart, vitals, true);
    }
}
