package dev.understory.runtime.game;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.Entity;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.joml.Vector3d;

/** Blows between the player and hostile NPCs. */
record Combat(Land land) {
    private static final double PLAYER_REACH_METRES = 2.2;
    private static final double NPC_REACH_METRES = 1.7;
    private static final double PLAYER_DAMAGE = 35;
    private static final double NPC_DAMAGE = 14;
    private static final int NPC_PAUSE_TICKS = 70;

    /** The player heals this fast a tick, after this many without harm. */
    private static final double HEALING = 0.2;

    private static final int REST_TICKS = 300;

    GameState step(GameState state, Input input) {
        long tick = state.tick();
        Vitals player =
                tick - state.vitals().hurtAt() > REST_TICKS ? state.vitals().healed(HEALING) : state.vitals();
        SortedMap<String, Person> people = new TreeMap<>();
        state.people().forEach(person -> people.put(person.id(), person));
        if (input.holds(Input.Button.ATTACK)
                && tick - player.swungAt() > Vitals.SWING_TICKS
                && state.player().isGrounded()) {
            player = player.swinging(tick);
            nearest(people.values(), state.player(), PLAYER_REACH_METRES, person -> isFoe(state, person))
                    .map(person -> struck(
                            person.knowing(1, state.player().position())
                                    .feeling(Person.Mood.CHASING, "the player struck it", tick),
                            PLAYER_DAMAGE,
                            "the player",
                            tick))
                    .ifPresent(person -> people.put(person.id(), person));
        }
        for (Person striker : List.copyOf(people.values())) {
            // A blow staggers it, so that whoever strikes first has the better of a fight.
            if (striker.mood() != Person.Mood.CHASING
                    || tick - striker.vitals().swungAt() <= NPC_PAUSE_TICKS
                    || tick - striker.vitals().hurtAt() <= 15) {
                continue;
            }
            Optional<Person> companion = nearest(
                    people.values(),
                    striker.body(),
                    NPC_REACH_METRES,
                    person -> person.mood() == Person.Mood.FOLLOWING || person.mood() == Person.Mood.LEADING);
            boolean hitsPlayer = reaches(striker.body(), state.player(), NPC_REACH_METRES);
            if (hitsPlayer || companion.isPresent()) {
                people.put(striker.id(), striker.with(striker.vitals().swinging(tick)));
            }
            player = hitsPlayer ? player.hurt(NPC_DAMAGE, "struck by " + striker.id(), tick) : player;
            companion.ifPresent(person -> people.put(person.id(), struck(person, NPC_DAMAGE, striker.id(), tick)));
        }
        return state.with(player, List.copyOf(people.values()));
    }

    private boolean isFoe(GameState state, Person person) {
        return person.mood() != Person.Mood.DEFEATED
                && land.entities()
                        .find(person.id())
                        .map(Entity::kind)
                        .filter(kind -> kind instanceof Entity.Npc npc
                                && NpcAi.isHostile(
                                        person.id(), npc, state.story().cues()))
                        .isPresent();
    }

    private static Person struck(Person person, double damage, String striker, long tick) {
        Person hurt = person.with(person.vitals().hurt(damage, "struck by " + striker, tick));
        return hurt.vitals().health() > 0
                ? hurt
                : hurt.feeling(Person.Mood.DEFEATED, striker + " struck it down", tick);
    }

    private Optional<Person> nearest(Collection<Person> people, Body from, double metres, Predicate<Person> counts) {
        return people.stream()
                .filter(counts)
                .filter(person -> reaches(from, person.body(), metres))
                .min(Comparator.comparingDouble(
                        person -> person.body().position().distance(from.position())));
    }

    /** Not through a wall. */
    private boolean reaches(Body from, Body to, double metres) {
        return from.position().distance(to.position()) < metres
                && land.cast(
                                from.position().add(0, 1, 0, new Vector3d()),
                                to.position().add(0, 1, 0, new Vector3d()))
                        == 1;
    }
}
