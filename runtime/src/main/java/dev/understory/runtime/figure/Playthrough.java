package dev.understory.runtime.figure;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.audio.GameAudio;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.Motion;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Life;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.hud.Hud;
import dev.understory.runtime.land.ChunkKey;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The fixed-step game loop. A game that runs by the clock: as many fixed ticks as have fallen due, however fast or slow the frames are. */
public final class Playthrough {
    /** After a longer frame the game falls behind the clock, rather than take ever longer to catch up. */
    private static final double LONGEST_FRAME_SECONDS = 0.4;

    private final Take take;
    private final Staging staging;
    private final Hud hud = new Hud();
    private final Set<Input.Button> unheard = EnumSet.noneOf(Input.Button.class);
    private @Nullable GameAudio audio;
    private Body earlier;
    private double owedSeconds;

    public Playthrough(Take take) {
        this.take = take;
        staging = new Staging(take.game().land());
        earlier = take.state().player();
    }

    /** The body's yaw for one who faces where a camera with this yaw looks, and the reverse. */
    public static double facing(double yaw) {
        return Math.PI - yaw;
    }

    /** Has its ticks heard from now on. */
    @Internal
    public Playthrough heardThrough(GameAudio output) {
        audio = output;
        return this;
    }

    public Take take() {
        return take;
    }

    public GameState state() {
        return take.state();
    }

    /** Says whether any tick has passed. */
    public boolean advance(double seconds, Controls controls) {
        long before = state().tick();
        // A frame may be too short for a tick, and a tap must not be lost in it.
        unheard.addAll(controls.buttons());
        for (owedSeconds += Math.min(seconds, LONGEST_FRAME_SECONDS);
                owedSeconds >= Game.TICK_SECONDS;
                owedSeconds -= Game.TICK_SECONDS) {
            GameState from = state();
            earlier = from.player();
            take.step(controls.pressing(
                            controls.ahead(),
                            controls.right(),
                            button ->
                                    unheard.remove(button) || controls.buttons().contains(button))
                    .input());
            if (audio != null) {
                audio.hear(take.game(), from, state(), controls.yaw());
            }
        }
        // Each NPC will soon want the grids around it.
        state().people().stream()
                .filter(person -> person.body().speed() > 0)
                .flatMap(person -> ChunkKey.holding(
                                person.body().position().x(),
                                person.body().position().z())
                        .around(1))
                .distinct()
                .forEach(take.game().navigation()::prepare);
        return state().tick() > before;
    }

    /** The frame as the player sees it. The player is drawn between the last two ticks, so that a fast display does not judder. */
    public Frame follow(Frame frame, Controls controls) {
        GameState state = state();
        Body now = state.player();
        Vector3dc between = earlier.position().distance(now.position()) > 2
                ? now.position()
                : earlier.position().lerp(now.position(), owedSeconds / Game.TICK_SECONDS, new Vector3d());
        Body shown = new Body(between, now.velocity(), now.yaw(), now.stance(), now.stride());
        Motion motion = state.life().motions().getOrDefault(Life.PLAYER, Motion.of(Action.IDLE, 0));
        Body lifted = new Body(
                between.add(0, motion.lift(), 0, new Vector3d()),
                now.velocity(),
                now.yaw(),
                now.stance(),
                now.stride());
        Camera camera = staging.shotIn(state)
                .orElseGet(
                        () -> staging.behind(lifted, motion.weightOf(Action.RIDE), controls.yaw(), controls.pitch()));
        Frame seen = frame.from(camera, frame.lens())
                .in(state.story().scenery().applyTo(frame.environment()))
                .at(state.tick() * Game.TICK_SECONDS % 3600, List.of());
        return staging.dress(seen.among(take.game().entitiesIn(state)), state.with(shown));
    }

    /** The game as it stands, in another camera's frame. */
    public Frame dress(Frame frame) {
        return staging.dress(frame.among(take.game().entitiesIn(state())), state());
    }

    public Overlay hud() {
        return hud.of(state(), take.game().entitiesIn(state()));
    }
}
