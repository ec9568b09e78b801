package dev.understory.runtime.figure;

import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.land.ChunkKey;
import dev.understory.runtime.render.Frame;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A game that runs by the clock: as many fixed ticks as have fallen due, however fast or slow the frames are. */
public final class Playthrough {
    /** After a longer frame the game falls behind the clock, rather than take ever longer to catch up. */
    private static final double LONGEST_FRAME_SECONDS = 0.4;

    private final Game game;
    private final Staging staging;
    private final Set<Input.Button> unheard = EnumSet.noneOf(Input.Button.class);
    private GameState state;
    private Body earlier;
    private double owedSeconds;

    /** The player faces the way that a camera with that yaw looks. */
    public Playthrough(Game game, Vector3dc feet, double cameraYaw) {
        this.game = game;
        staging = new Staging(game.land());
        state = game.start(feet, Math.PI - cameraYaw);
        earlier = state.player();
    }

    public GameState state() {
        return state;
    }

    /** Says whether any tick has passed. */
    public boolean advance(double seconds, Controls controls) {
        long before = state.tick();
        // A frame may be too short for a tick, and a tap must not be lost in it.
        unheard.addAll(controls.buttons());
        for (owedSeconds += Math.min(seconds, LONGEST_FRAME_SECONDS);
                owedSeconds >= Game.TICK_SECONDS;
                owedSeconds -= Game.TICK_SECONDS) {
            earlier = state.player();
            state = game.step(
                    state,
                    controls.pressing(
                                    controls.ahead(),
                                    controls.right(),
                                    button -> unheard.remove(button)
                                            || controls.buttons().contains(button))
                            .input());
        }
        // Each NPC will soon want the grids around it.
        state.people().stream()
                .filter(person -> person.body().speed() > 0)
                .flatMap(person -> ChunkKey.holding(
                                person.body().position().x(),
                                person.body().position().z())
                        .around(1))
                .distinct()
                .forEach(game.navigation()::prepare);
        return state.tick() > before;
    }

    /** The frame as the player sees it. The player is drawn between the last two ticks, so that a fast display does not judder. */
    public Frame follow(Frame frame, Controls controls) {
        Body now = state.player();
        Vector3dc between = earlier.position().distance(now.position()) > 2
                ? now.position()
                : earlier.position().lerp(now.position(), owedSeconds / Game.TICK_SECONDS, new Vector3d());
        Body shown = new Body(between, now.velocity(), now.yaw(), now.stance(), now.stride());
        Frame seen = frame.from(staging.behind(shown, controls.yaw(), controls.pitch()), frame.lens())
                .at(state.tick() * Game.TICK_SECONDS % 3600, List.of());
        return staging.dress(
                seen,
                new GameState(
                        state.tick(),
                        shown,
                        state.breadcrumbs(),
                        state.perilTicks(),
                        state.respawns(),
                        state.people(),
                        state.inside(),
                        state.puffs()));
    }

    /** The game as it stands, in another camera's frame. */
    public Frame dress(Frame frame) {
        return staging.dress(frame, state);
    }
}
