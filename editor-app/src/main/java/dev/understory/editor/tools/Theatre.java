package dev.understory.editor.tools;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.audio.GameAudio;
import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.figure.GridPicture;
import dev.understory.runtime.figure.Playthrough;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.AnimationTrack;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.history.Track;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.posing.WaitingNpcs;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Environment;
import dev.understory.viewport.loop.Director;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The play-in-editor session. Adds to the view what is no part of the world: the game while it is played or scrubbed, NPCs where they wait, and the navigation grids. It belongs to the GL thread. */
public final class Theatre implements Director {
    /** What the window shows of a game. {@code camera} is the game's, while it runs. */
    public record Status(
            GameState state,
            Optional<Camera> camera,
            long firstTick,
            long lastTick,
            List<Track> tracks,
            @Internal List<AnimationTrack> animation) {
        public Status(GameState state, Optional<Camera> camera, long firstTick, long lastTick, List<Track> tracks) {
            this(state, camera, firstTick, lastTick, tracks, List.of());
        }
    }

    /** While paused the same figures and lines are used again, so that the view can rest. */
    private record Still(Frame dressed, List<Overlay> traces) {}

    private final LiveWorld live;
    private final GameAudio audio;
    private final Consumer<Status> listener;
    private final WaitingNpcs waiting = new WaitingNpcs();
    private @Nullable Game game;
    private @Nullable GridPicture grids;

    /** It outlives a stop, so that it can still be scrubbed. */
    private @Nullable Playthrough play;

    private Supplier<Controls> controls = () -> Controls.looking(0);
    private boolean isShown;
    private boolean isRunning;
    private boolean awaitsGrids;
    private long drawnAt;
    private @Nullable Still still;
    private double lineScale = 1;

    Theatre(LiveWorld live, GameAudio audio, Consumer<Status> listener) {
        this.audio = audio;
        this.live = live;
        this.listener = listener;
    }

    /** With every edit so far. */
    public Game game() {
        Environment environment = live.design().climate().environment();
        game = Objects.requireNonNullElseGet(game, () -> new Game(live, environment, List.of()));
        game.sync(environment, live.design().campaign().missions().values());
        return game;
    }

    /** On whatever is at a point, or for null where the world usually starts. */
    public Opening openingAt(@Nullable Vector3dc point, Camera camera) {
        return Opening.at(
                point == null
                        ? game().usualStart(camera.position(), camera.forward())
                        : point.add(0, 0.05, 0, new Vector3d()),
                Playthrough.facing(camera.yaw()));
    }

    public void steer(Supplier<Controls> keys) {
        controls = keys;
    }

    /** How wide the lines over a paused game are; for 0 nothing is drawn over it. */
    public void setLineScale(double scale) {
        lineScale = scale;
        still = null;
    }

    public void play(Opening opening) {
        audio.stop();
        play = new Playthrough(new Take(game(), opening)).heardThrough(audio);
        run(true);
    }

    /** Shows a game that was played elsewhere, paused at a tick. */
    public void adopt(Take take, long tick) {
        play = new Playthrough(take).heardThrough(audio);
        scrub(tick);
    }

    /** Throws {@link InputException} if no game has been played. */
    public Take take() {
        if (play == null) {
            throw new InputException("no game has been played yet; press F5");
        }
        return play.take();
    }

    /** Pauses at the nearest tick that there is. */
    public void scrub(long tick) {
        Take take = take();
        take.scrub(Math.max(take.firstTick(), Math.min(take.lastTick(), tick)));
        run(false);
    }

    public void run(boolean runs) {
        isShown = play != null;
        isRunning = runs && isShown;
        if (!isRunning) {
            audio.pause();
        }
        still = null;
        drawnAt = System.nanoTime();
        if (isShown) {
            tell(Optional.empty());
        }
    }

    public void stop() {
        isShown = false;
        isRunning = false;
        audio.stop();
        Optional.ofNullable(game).ifPresent(Game::arrangeAsPlaced);
    }

    /** Plays one of the world's sounds once. {@code choice} picks a variant. */
    @Internal
    public void preview(String sound, long choice) {
        audio.preview(live.soundscape(), sound, choice);
    }

    @Internal
    public void stopPreview() {
        audio.stopPreview();
    }

    private void tell(Optional<Camera> camera) {
        Take take = take();
        listener.accept(
                new Status(take.state(), camera, take.firstTick(), take.lastTick(), take.tracks(), take.animation()));
    }

    @Override
    public Frame direct(Frame wanted, Ground ground) {
        Frame frame = play == null || !isShown
                ? waiting.addTo(wanted, live.characters(), live.entities(), ground::heightAt)
                : played(play, wanted);
        awaitsGrids = false;
        if (frame.view() != ViewMode.NAVIGATION) {
            return frame;
        }
        Game current = game();
        grids = Objects.requireNonNullElseGet(grids, () -> new GridPicture(current.land(), current.navigation()));
        List<Figure> shown = grids.seenFrom(frame.camera());
        awaitsGrids = !grids.isWhole();
        return frame.with(shown);
    }

    private Frame played(Playthrough running, Frame wanted) {
        Game current = game();
        if (!isRunning) {
            still = Objects.requireNonNullElseGet(
                    still, () -> new Still(running.dress(wanted), new GameOverlay(running.take(), lineScale).all()));
            return wanted.at(wanted.seconds(), still.dressed.pushers())
                    .with(still.dressed.figures())
                    .withActors(still.dressed.actors())
                    .among(current.entitiesIn(running.state()));
        }
        long now = System.nanoTime();
        Controls pressed = controls.get();
        running.advance((now - drawnAt) / 1e9, pressed);
        drawnAt = now;
        Frame frame = running.follow(wanted, pressed);
        tell(Optional.of(frame.camera()));
        return frame;
    }

    @Override
    public List<Overlay> overlays() {
        if (play == null || !isShown || lineScale == 0) {
            return List.of();
        }
        return Stream.concat(still == null ? Stream.empty() : still.traces.stream(), Stream.of(play.hud()))
                .toList();
    }

    @Override
    public boolean isBusy() {
        return isRunning || awaitsGrids;
    }
}
