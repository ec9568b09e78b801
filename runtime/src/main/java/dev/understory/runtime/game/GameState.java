package dev.understory.runtime.game;

import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.PlainData;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3dc;

/**
 * All that the game is at one tick. It is plain data, and never changes.
 *
 * @param held the buttons that were down, so that holding one is a single press
 * @param people in the order of their ids
 * @param inside the ids of the triggers that hold the player, in order
 */
public record GameState(
        long tick,
        Body player,
        Vitals vitals,
        Set<Input.Button> held,
        Safety safety,
        List<Person> people,
        List<String> inside,
        List<Puff> puffs,
        Story story) {
    public static final PlainData<GameState> BYTES = new PlainData<>(GameState.class);

    /**
     * What the player is rescued with.
     *
     * @param breadcrumbs the last safe places that the player has stood, oldest first
     * @param perilTicks for how long the player has been falling, or under water
     */
    public record Safety(List<Vector3dc> breadcrumbs, int perilTicks, int respawns) {}

    /** Sixteen hexadecimal digits. */
    public String hash() {
        byte[] bytes = BYTES.bytesOf(this);
        // Recordings hold hashes from before there were behaviours, whose empty map ends the bytes.
        int length = bytes.length - (story.behaviours().isEmpty() ? 1 + Integer.BYTES : 0);
        return String.format(
                Locale.ROOT,
                "%016x",
                new Digest().add(Arrays.copyOf(bytes, length)).value());
    }

    public int respawns() {
        return safety.respawns;
    }

    public Optional<Person> person(String id) {
        return people.stream().filter(person -> person.id().equals(id)).findFirst();
    }

    public GameState with(Body otherPlayer) {
        return new GameState(tick, otherPlayer, vitals, held, safety, people, inside, puffs, story);
    }

    GameState with(Story other) {
        return new GameState(tick, player, vitals, held, safety, people, inside, puffs, other);
    }

    GameState with(Vitals otherVitals, List<Person> otherPeople) {
        return new GameState(tick, player, otherVitals, held, safety, otherPeople, inside, puffs, story);
    }

    GameState with(Safety other) {
        return new GameState(tick, player, vitals, held, other, people, inside, puffs, story);
    }
}
