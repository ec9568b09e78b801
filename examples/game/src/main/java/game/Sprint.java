package game;

import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.figure.Playthrough;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.game.Quest;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.player.Player;
import dev.understory.runtime.plugin.GamePlugins;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A game with rules of its own: you cannot stop running, A and D steer, and it ends with the first mission that does. */
public final class Sprint {
    private static final int KEY_ESCAPE = 256;
    private static final double RADIANS_PER_SECOND = 2;

    private Sprint() {}

    /** Takes the folder of packs. */
    public static void main(String[] args) {
        // AWT only draws the lettering.
        System.setProperty("java.awt.headless", "true");
        Path packs = Path.of(args[0]);
        GamePlugins plugins = new GamePlugins(packs, System.err::println);
        PackedWorld world = new PackedWorld(packs);
        GameWindow window = new GameWindow("Sprint", new GameWindow.Size(640, 360));
        try (plugins;
                Gpu gpu = Gpu.openIn(window);
                Renderer renderer = new Renderer(gpu, world, Quality.suitedTo(gpu))) {
            Playthrough play = begin(world);
            Controls controls = Controls.looking(0).pressing(1, 0, button -> button == Input.Button.RUN);
            long last = System.nanoTime();
            while (window.poll() && !window.isDown(KEY_ESCAPE) && outcome(play).isEmpty()) {
                double seconds = (System.nanoTime() - last) / 1e9;
                last = System.nanoTime();
                int steering = (window.isDown('D') ? 1 : 0) - (window.isDown('A') ? 1 : 0);
                controls = controls.turned(steering * RADIANS_PER_SECOND * seconds, 0);
                play.advance(seconds, controls);
                GameWindow.Size size = window.size();
                PackedWorld.Settings settings = world.settings();
                Frame view =
                        new Frame(settings.startView(), size.width(), size.height(), settings.environment(), Set.of());
                Frame frame = play.follow(view, controls);
                renderer.stream(frame, Player.streamingNanos(gpu));
                renderer.draw(frame, 0, true);
                window.show(gpu, renderer.present(size.width(), size.height(), List.of(play.hud())));
            }
            outcome(play).forEach(System.out::println);
            System.out.println(play.state().story().behaviours());
        }
    }

    /** At the nearest respawn point, facing north. */
    private static Playthrough begin(PackedWorld world) {
        Game game = new Game(world, world.settings().environment(), world.missions());
        Camera view = world.settings().startView();
        Opening opening = Opening.at(game.usualStart(view.position(), view.forward()), Playthrough.facing(0));
        return new Playthrough(new Take(game, opening));
    }

    private static List<String> outcome(Playthrough play) {
        return play.state().story().quests().values().stream()
                .filter(quest -> quest.status() != Quest.Status.ACTIVE)
                .map(quest -> quest.title() + ": " + quest.status() + ", since " + quest.reason())
                .toList();
    }
}
