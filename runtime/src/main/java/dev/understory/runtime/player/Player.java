package dev.understory.runtime.player;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;

import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.figure.Playthrough;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuUnavailableException;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.MovingResolution;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Plays a baked world in a window of its own. */
public final class Player {

    /**
     * How to play.
     *
     * @param quality null for the one that suits the GPU
     * @param environment changes the world's own
     * @param frames after which it ends by itself
     */
    public record Options(
            GameWindow.Size size, @Nullable Quality quality, UnaryOperator<Environment> environment, long frames) {
        public static final Options USUAL =
                new Options(new GameWindow.Size(1280, 720), null, UnaryOperator.identity(), Long.MAX_VALUE);
    }

    /** {@code player} is where the feet were at the end. */
    public record Result(long frames, double meanFrameMs, long tick, List<Double> player) {}

    private Player() {}

    /** The entry of a game that ships without the editor. It takes the folder of packs. */
    public static void main(String[] args) {
        if (args.length != 1) {
            System.err.println("Give one argument: the folder of packs.");
            System.exit(2);
        }
        // AWT only draws the lettering.
        System.setProperty("java.awt.headless", "true");
        try {
            play(Path.of(args[0]), Options.USUAL);
        } catch (InputException | GpuUnavailableException e) {
            System.err.println("understory: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Returns when the window has closed. */
    public static Result play(Path packs, Options options) {
        PackedWorld world = new PackedWorld(packs);
        GameWindow window = new GameWindow("Understory", options.size);
        try (Gpu gpu = Gpu.openIn(window);
                Renderer renderer =
                        new Renderer(gpu, world, Objects.requireNonNullElse(options.quality, Quality.suitedTo(gpu)))) {
            return loop(window, gpu, renderer, world, options);
        }
    }

    /** How long a frame spends on bringing in tiles, and then as long on pages. */
    public static long streamingNanos(Gpu gpu) {
        return gpu.isSoftware() ? 15_000_000 : 3_000_000;
    }

    private static Result loop(GameWindow window, Gpu gpu, Renderer renderer, PackedWorld world, Options options) {
        Camera first = world.settings().startView();
        Keys keys = new Keys(window, first.yaw());
        MovingResolution resolution = new MovingResolution(gpu.isSoftware());
        Environment environment = options.environment.apply(world.settings().environment());
        Game game = new Game(world, environment, world.missions());
        Playthrough play = new Playthrough(new Take(
                game, Opening.at(game.usualStart(first.position(), first.forward()), Playthrough.facing(first.yaw()))));
        long start = System.nanoTime();
        long frames = 0;
        double seconds = 0;
        double step = 0;
        while (frames < options.frames && window.poll() && !window.isDown(GLFW_KEY_ESCAPE)) {
            GameWindow.Size size = window.size();
            Controls controls = keys.read();
            play.advance(step, controls);
            Frame frame = play.follow(new Frame(first, size.width(), size.height(), environment, Set.of()), controls);
            renderer.stream(frame, streamingNanos(gpu));
            renderer.draw(resolution.reduce(frame), 0, true);
            window.show(gpu, renderer.present(size.width(), size.height(), List.of(play.hud())));
            step = (System.nanoTime() - start) / 1e9 - seconds;
            if ((long) (seconds + step) > (long) seconds) {
                window.setTitle(String.format(Locale.ROOT, "Understory - %.0f ms - %s", 1000 * step, Keys.HELP));
            }
            seconds += step;
            resolution.record(1000 * step);
            frames++;
        }
        Vector3dc feet = play.state().player().position();
        return new Result(
                frames,
                Math.round(1e4 * seconds / Math.max(1, frames)) / 10.0,
                play.state().tick(),
                List.of(feet.x(), feet.y(), feet.z()));
    }
}
