package dev.understory.runtime.player;

import dev.understory.runtime.audio.AudioDevice;
import dev.understory.runtime.audio.GameAudio;
import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.figure.Playthrough;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTimer;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.input.PlaySettings;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.MovingResolution;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.joml.Vector3dc;

/** The player's frames. The game outlives the renderer, so it goes on where it was if that has to be made again. */
final class PlayerLoop implements AutoCloseable {
    private final GameWindow window;
    private final Gpu gpu;
    private final PackedWorld world;
    private final long mostFrames;
    private final PlayerInterface user;
    private final MovingResolution resolution;
    private final Environment environment;
    private final Playthrough play;
    private final GameAudio audio;
    private long frames;
    private double seconds;

    PlayerLoop(GameWindow window, Gpu gpu, PackedWorld world, Player.Options options) {
        this.window = window;
        this.gpu = gpu;
        this.world = world;
        mostFrames = options.frames();
        Camera first = world.settings().startView();

        resolution = new MovingResolution(gpu.isSoftware());
        environment = options.environment().apply(world.settings().environment());
        Game game = new Game(world, environment, world.missions());
        play = new Playthrough(new Take(
                game, Opening.at(game.usualStart(first.position(), first.forward()), Playthrough.facing(first.yaw()))));
        user = new PlayerInterface(window, first.yaw(), play.take()::recording);
        audio = new GameAudio(AudioDevice::speakers, user::report);
        play.heardThrough(audio);
    }

    Recording recording() {
        return play.take().recording();
    }

    @Override
    public void close() {
        audio.close();
        user.close();
    }

    Player.Result run(Quality quality) {
        try (Renderer renderer = new Renderer(gpu, world, quality);
                GpuTimer timer = new GpuTimer()) {
            double step = 0;
            while (frames < mostFrames && window.poll() && !user.hasQuit()) {
                long start = System.nanoTime();
                showFrame(renderer, timer, step);
                step = (System.nanoTime() - start) / 1e9;
                if ((long) (seconds + step) > (long) seconds) {
                    window.setTitle(String.format(Locale.ROOT, "Understory - %.0f ms - %s", 1000 * step, user.help()));
                }
                seconds += step;
                frames++;
            }
        }
        Vector3dc feet = play.state().player().position();
        return new Player.Result(
                frames,
                Math.round(1e4 * seconds / Math.max(1, frames)) / 10.0,
                play.state().tick(),
                List.of(feet.x(), feet.y(), feet.z()));
    }

    private void showFrame(Renderer renderer, GpuTimer timer, double stepSeconds) {
        GameWindow.Size size = window.size();
        Controls controls = user.nextFrame(size, stepSeconds);
        PlaySettings.Volumes volumes = user.settings().volumes();
        audio.setVolumes(volumes.master(), volumes.effects(), volumes.ambience(), volumes.voices());
        if (user.isPaused()) {
            audio.pause();
        } else {
            play.advance(stepSeconds, controls);
        }
        Frame frame = play.follow(
                new Frame(world.settings().startView(), size.width(), size.height(), environment, Set.of()), controls);
        renderer.stream(frame, Player.streamingNanos(gpu));
        resolution.follow(timer);
        timer.time(() -> renderer.draw(resolution.reduce(frame), 0, true));
        window.show(gpu, renderer.present(size.width(), size.height(), user.over(play.hud())));
        gpu.requireAlive();
    }
}
