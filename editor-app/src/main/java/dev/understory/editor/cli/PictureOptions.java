package dev.understory.editor.cli;

import dev.understory.editor.tools.Shoot;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.world.Environment;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws. */
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class PictureOptions {
    private static final int LARGEST_SIDE = Shoot.LARGEST_SIDE;

    @Option(names = "--size", paramLabel = "WxH", defaultValue = "1280x720", description = "Default: 1280x720.")
    private String size;

    @Option(names = "--time", paramLabel = "HOURS", description = "From 0 to 24. Default: the world's.")
    private @Nullable Double hour;

    @Option(names = "--weather", paramLabel = "clear|rain|snow|fog", description = "Default: the world's.")
    private Environment.@Nullable Weather weather;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "Default: the world's.")
    private @Nullable String date;

    @Option(names = "--latitude", paramLabel = "DEGREES", description = "Default: the world's.")
    private @Nullable Double latitude;

    @Option(
            names = "--quality",
            paramLabel = "low|medium|high",
            description = "Default: by the graphics card and its memory.")
    @Nullable
    Quality quality;

    GameWindow.Size size(Subcommand command) {
        double[] pixels = command.numbers("--size", size, "[xX]", "WxH");
        if (Arrays.stream(pixels).anyMatch(side -> side != Math.rint(side) || side < 1 || side > LARGEST_SIDE)) {
            throw command.badUsage("--size must be whole numbers from 1 to " + LARGEST_SIDE + ", not '" + size + "'");
        }
        return new GameWindow.Size((int) pixels[0], (int) pixels[1]);
    }

    /** A world's own, with what the options change. */
    Environment environment(Environment own) {
        Environment changed = own.at(Objects.requireNonNullElse(hour, own.hour()))
                .in(Objects.requireNonNullElse(weather, own.weather()));
        return EnvironmentJson.read(
                new Fields(Json.object()
                        .put("date", date)
                        .put("latitude", Objects.requireNonNullElse(latitude, own.latitudeDegrees()))),
                changed);
    }
}
