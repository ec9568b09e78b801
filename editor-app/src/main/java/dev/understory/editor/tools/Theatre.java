package dev.understory.editor.tools;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.figure.GridPicture;
import dev.understory.runtime.figure.Playthrough;
import dev.understory.runtime.figure.Staging;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.viewport.loop.Director;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Adds to the view what is no part of the world: the game while it is played, NPCs where they wait, and the navigation grids. It belongs to the GL thread. */
public final class Theatre implements Director {

    /** What the window shows of a game. */
    public record Status(GameState state, Camera camera) {}

    private record Waiting(Entity entity, Vector3dc feet) {}

    private final LiveWorld live;
    private final Consumer<Status> listener;
    private Map<Waiting, Figure> waiting = Map.of();
    private @Nullable Game game;
    private @Nullable GridPicture grids;
    private @Nullable Playthrough play;
    private Supplier<Controls> controls = () -> Controls.looking(0);
    private boolean isRunning;
    private boolean awaitsGrids;
    private long drawnAt;

    /** While paused the same figures are used again, so that the view can rest. */
    private @Nullable Frame still;

    Theatre(LiveWorld live, Consumer<Status> listener) {
        this.live = live;
        this.listener = listener;
    }

    /** With every edit so far. */
    public Game game() {
        Environment environment = live.design().climate().environment();
        game = Objects.requireNonNullElseGet(game, () -> new Game(live, environment));
        game.sync(environment);
        return game;
    }

    /** Starts on whatever is at a point, or for null where the world usually starts. */
    public void play(@Nullable Vector3dc point, Camera camera, Supplier<Controls> keys) {
        Game current = game();
        Vector3dc feet = point == null
                ? current.usualStart(camera.position(), camera.forward())
                : point.add(0, 0.05, 0, new Vector3d());
        play = new Playthrough(current, feet, camera.yaw());
        controls = keys;
        run(true);
    }

    public void run(boolean runs) {
        isRunning = runs;
        still = null;
        drawnAt = System.nanoTime();
    }

    public void stop() {
        play = null;
        run(false);
    }

    @Override
    public Frame direct(Frame wanted, Ground ground) {
        Frame frame =
                play == null ? wanted.with(waitingNpcs(wanted.camera().position(), ground)) : played(play, wanted);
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
        if (!isRunning) {
            still = Objects.requireNonNullElseGet(still, () -> running.dress(wanted));
            return wanted.at(wanted.seconds(), still.pushers()).with(still.figures());
        }
        game();
        long now = System.nanoTime();
        Controls pressed = controls.get();
        running.advance((now - drawnAt) / 1e9, pressed);
        drawnAt = now;
        Frame frame = running.follow(wanted, pressed);
        listener.accept(new Status(running.state(), frame.camera()));
        return frame;
    }

    private List<Figure> waitingNpcs(Vector3dc eye, Ground ground) {
        Map<Waiting, Figure> now = new LinkedHashMap<>();
        live.entities()
                .in(WorldRect.around(new WorldPoint(eye.x(), eye.z()), Staging.FARTHEST_METRES))
                .forEach(entity -> {
                    if (entity.kind() instanceof Entity.Npc npc) {
                        Waiting key =
                                new Waiting(entity, entity.pose().footing().on(ground::heightAt));
                        now.put(
                                key,
                                Objects.requireNonNullElseGet(
                                        waiting.get(key),
                                        () -> Staging.standing(
                                                live.assets().manifest(),
                                                npc,
                                                key.feet,
                                                entity.pose().yawDegrees())));
                    }
                });
        waiting = now;
        return now.values().stream()
                .sorted(Comparator.comparingDouble(figure -> figure.position().distanceSquared(eye)))
                .toList();
    }

    @Override
    public boolean isBusy() {
        return isRunning || awaitsGrids;
    }
}
