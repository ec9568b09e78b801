package dev.understory.runtime.game;

import dev.understory.runtime.io.Digest;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3dc;

/**
 * All that the game is at one tick. It is plain data, and never changes.
 *
 * @param breadcrumbs the last safe places that the player has stood, oldest first
 * @param perilTicks for how long the player has been falling, or under water
 * @param people in the order of their ids
 * @param inside the ids of the triggers that hold the player, in order
 */
public record GameState(
        long tick,
        Body player,
        List<Vector3dc> breadcrumbs,
        int perilTicks,
        int respawns,
        List<Person> people,
        List<String> inside,
        List<Puff> puffs) {
    /** Sixteen hexadecimal digits. */
    public String hash() {
        Digest digest =
                new Digest().addBits(tick).add(perilTicks, respawns, breadcrumbs.size(), people.size(), puffs.size());
        player.addTo(digest);
        breadcrumbs.forEach(point -> digest.add(point.x(), point.y(), point.z()));
        people.forEach(person -> person.addTo(digest));
        inside.forEach(digest::add);
        puffs.forEach(puff -> digest.add(
                        puff.position().x(),
                        puff.position().y(),
                        puff.position().z(),
                        puff.strength(),
                        puff.isSplash() ? 1 : 0)
                .addBits(puff.tick()));
        return String.format(Locale.ROOT, "%016x", digest.value());
    }
}
