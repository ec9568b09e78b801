package dev.understory.runtime.player;

import dev.understory.runtime.device.WindowThread;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuUnavailableException;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.plugin.GamePlugins;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.world.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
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
            WindowThread.serve(() -> play(Path.of(args[0]), Options.USUAL));
        } catch (InputException | GpuUnavailableException e) {
            System.err.println("understory: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Runs the plug-ins that were baked with the packs too. Returns when the window has closed. */
    public static Result play(Path packs, Options options) {
        return play(packs, options, null);
    }

    /** The same, and writes the game's recording to {@code recordingFile} at the end, even if that is a failure. */
    public static Result play(Path packs, Options options, @Nullable Path recordingFile) {
        PackedWorld world = new PackedWorld(packs);
        GameWindow window = new GameWindow("Understory", options.size);
        try (Owner plugins = new Owner();
                Gpu gpu = Gpu.openIn(window)) {
            plugins.own(new GamePlugins(packs, message -> System.err.println("understory: " + message)));
            if (!gpu.device().note().isEmpty()) {
                System.err.println(gpu.device().note());
            }
            try (PlayerLoop loop = new PlayerLoop(window, gpu, world, options)) {
                // A file that cannot be written is told of before the game, and not after it.
                record(loop, recordingFile);
                try {
                    return Objects.requireNonNullElse(options.quality, Quality.suitedTo(gpu))
                            .orLower(loop::run, lowered -> System.err.println(lowered.loweredNotice()));
                } finally {
                    record(loop, recordingFile);
                }
            }
        }
    }

    private static void record(PlayerLoop loop, @Nullable Path file) {
        if (file != null) {
            RecordingWriter.write(file, loop.recording());
        }
    }

    /** How long a frame spends on bringing in tiles, and then as long on pages. */
    public static long streamingNanos(Gpu gpu) {
        return gpu.isSoftware() ? 15_000_000 : 3_000_000;
    }
}
