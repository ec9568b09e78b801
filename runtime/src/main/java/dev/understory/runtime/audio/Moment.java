package dev.understory.runtime.audio;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Environment;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One tick of a game, with all that is needed to tell what it sounds like. */
record Moment(GameState state, Listener listener, Soundscape sounds, Environment environment, Entities entities) {
    static Moment of(Game game, GameState state) {
        return new Moment(
                state,
                Listener.of(game.land(), state.player()),
                game.land().source().soundscape(),
                game.sightIn(state).environment(),
                game.entitiesIn(state));
    }

    Land land() {
        return listener.land();
    }

    long tick() {
        return state.tick();
    }

    /** On the clock that moves the grass. */
    double seconds() {
        return state.tick() * Game.TICK_SECONDS % 3600;
    }

    /** Where an entity is now; for an NPC, its head. Empty if it is not in the game. */
    Optional<Vector3dc> positionOf(String entity) {
        return state.person(entity)
                .<Vector3dc>map(person -> person.body().position().add(0, 1.5, 0, new Vector3d()))
                .or(() -> entities.find(entity)
                        .map(found -> found.pose().footing().on(land()::groundAt)));
    }
}
