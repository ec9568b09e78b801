package dev.understory.runtime.game;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.Hashed;
import dev.understory.runtime.io.PlainData;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * All that the game is at one tick. It is plain data, and never changes.
 *
 * @param held the buttons that were down, so that holding one is a single press
 * @param people in the order of their ids
 * @param inside the ids of the triggers that hold the player, in order
 * @param riding null until a horse has been ridden or called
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
        Story story,
        @Hashed(Hashed.When.IF_USED) @Nullable Riding riding,
        @Internal @Hashed(Hashed.When.NEVER) Life life) {
    public GameState(
            long tick,
            Body player,
            Vitals vitals,
            Set<Input.Button> held,
            Safety safety,
            List<Person> people,
            List<String> inside,
            List<Puff> puffs,
            Story story) {
        this(tick, player, vitals, held, safety, people, inside, puffs, story, null, Life.NONE);
    }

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
        return String.format(
                Locale.ROOT,
                "%016x",
                new Digest().add(BYTES.hashedBytesOf(this)).value());
    }

    public int respawns() {
        return safety.respawns;
    }

    public Optional<Person> person(String id) {
        return everyone().filter(person -> person.id().equals(id)).findFirst();
    }

    /** Its people, and the player's horse. */
    public Stream<Person> everyone() {
        return riding == null ? people.stream() : Stream.concat(people.stream(), Stream.of(riding.horse()));
    }

    public boolean isMounted() {
        return riding != null && riding.status() == Riding.Status.MOUNTED;
    }

    /** What Use would do now; empty for nothing. */
    public String prompt() {
        return story.cues().prompt().isEmpty() ? life.prompt() : story.cues().prompt();
    }

    public GameState with(Body otherPlayer) {
        return new GameState(tick, otherPlayer, vitals, held, safety, people, inside, puffs, story, riding, life);
    }

    GameState with(Story other) {
        return new GameState(tick, player, vitals, held, safety, people, inside, puffs, other, riding, life);
    }

    GameState with(Vitals otherVitals, List<Person> otherPeople) {
        return new GameState(tick, player, otherVitals, held, safety, otherPeople, inside, puffs, story, riding, life);
    }

    GameState with(Safety other) {
        return new GameState(tick, player, vitals, held, other, people, inside, puffs, story, riding, life);
    }

    GameState with(@Nullable Riding other, List<Person> otherPeople) {
        return new GameState(tick, player, vitals, held, safety, otherPeople, inside, puffs, story, other, life);
    }

    GameState with(Life other) {
        return new GameState(tick, player, vitals, held, safety, people, inside, puffs, story, riding, other);
    }
}
