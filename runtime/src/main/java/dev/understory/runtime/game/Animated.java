package dev.understory.runtime.game;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.Animator;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Mix;
import dev.understory.runtime.cast.Motion;
import dev.understory.runtime.world.Entities;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Anyone in a state of the game who is animated: the player, an NPC, the horse or an animal.
 *
 * @param id as {@link Life#motions} has it
 * @param action what it does; {@link Action#IDLE} for moving on foot at any speed
 */
@Internal
public record Animated(String id, String character, Body body, Vitals vitals, Action action) {
    /** People are animated and drawn this far from the player. */
    public static final double FARTHEST_METRES = 160;

    /** The player comes first. */
    public static List<Animated> allIn(GameState state, Cast cast, Entities entities) {
        List<Animated> all = new ArrayList<>();
        Action own = state.isMounted() ? Action.RIDE : actionOf(state.player(), state.vitals());
        all.add(new Animated(Life.PLAYER, cast.setup().player(), state.player(), state.vitals(), own));
        for (Person person : state.people()) {
            all.add(new Animated(
                    person.id(),
                    Casting.characterOf(entities, person.id()),
                    person.body(),
                    person.vitals(),
                    actionOf(person.body(), person.vitals())));
        }
        Riding riding = state.riding();
        if (riding != null) {
            Body body = state.isMounted() ? state.player() : riding.horse().body();
            all.add(new Animated(
                    riding.horse().id(), riding.character(), body, Vitals.FRESH, actionOf(body, Vitals.FRESH)));
        }
        state.life()
                .animals()
                .forEach(animal -> all.add(new Animated(
                        animal.id(),
                        animal.character(),
                        animal.body(),
                        Vitals.FRESH,
                        animal.mood() == Life.Mood.GRAZING && animal.body().speed() == 0
                                ? Action.GRAZE
                                : Action.IDLE)));
        all.removeIf(each -> each.body.position().distance(state.player().position()) > FARTHEST_METRES);
        return all;
    }

    private static Action actionOf(Body body, Vitals vitals) {
        if (vitals.health() == 0) {
            return Action.DIE;
        }
        return switch (body.stance()) {
            case STANDING -> Action.IDLE;
            case CROUCHING -> Action.CROUCH;
            case CLIMBING -> Action.CLIMB;
            case FALLING -> body.velocity().y() > -1 ? Action.JUMP : Action.FALL;
        };
    }

    public Motion motionIn(GameState state) {
        return Objects.requireNonNullElseGet(
                state.life().motions().get(id),
                () -> Motion.of(action, action == Action.DIE ? vitals.hurtAt() : state.tick()));
    }

    public Mix mixIn(GameState state, GameCharacter own) {
        double offset = Math.floorMod(id.hashCode() * 7919, 1000) / 100.0;
        return Animator.mix(
                own,
                motionIn(state),
                new Animator.Clock(
                        (double) state.tick(), Game.TICKS_PER_SECOND, offset, vitals.swungAt(), vitals.hurtAt()));
    }
}
