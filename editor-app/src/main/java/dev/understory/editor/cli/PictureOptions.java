package dev.understory.editor.cli;

import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.render.Environment;
import dev.understory.runtime.render.Quality;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws. */
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class PictureOptions {
    private static final int LARGEST_SIDE = 8192;

    @Option(names = "--size", paramLabel = "WxH", defaultValue = "1280x720", description = "Default: 1280x720.")
    private String size;

    @Option(names = "--time", paramLabel = "HOURS", description = "From 0 to 24. Default: 16.")
    private @Nullable Double hour;

    @Option(names = "--weather", paramLabel = "clear|fog", defaultValue = "clear", description = "Default: clear.")
    private Environment.Weather weather;

    @Option(names = "--quality", paramLabel = "low|medium|high", description = "Default: low without a GPU, else high.")
    @Nullable
    Quality quality;

    GameWindow.Size size(Subcommand command) {
        double[] pixels = command.numbers("--size", size, "[xX]", "WxH");
        if (Arrays.stream(pixels).anyMatch(side -> side != Math.rint(side) || side < 1 || side > LARGEST_SIDE)) {
            throw command.badUsage("--size must be whole numbers from 1 to " + LARGEST_SIDE + ", not '" + size + "'");
        }
        return new GameWindow.Size((int) pixels[0], (int) pixels[1]);
    }

    Environment environment() {
        return new Environment(hour == null ? Environment.AFTERNOON.hour() : hour, weather);
    }
}
