package dev.understory.editor.cli;

import dev.understory.runtime.player.Player;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "play", description = "Shows baked packs in the standalone player.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class PlayCommand extends Subcommand {
    @Parameters(paramLabel = "PACKS", description = "A folder that bake wrote.")
    private Path folder;

    @Mixin
    private PictureOptions picture;

    @Option(names = "--frames", paramLabel = "N", description = "Ends after this many frames.")
    private long frames = Long.MAX_VALUE;

    @Option(names = "--record", paramLabel = "FILE", description = "Writes the game's recording there at the end.")
    private @Nullable Path recording;

    @Override
    int run() {
        if (frames < 1) {
            throw badUsage("--frames must be at least 1");
        }
        print(Player.play(
                folder,
                new Player.Options(picture.size(this), picture.quality, picture::environment, frames),
                recording));
        return 0;
    }
}
