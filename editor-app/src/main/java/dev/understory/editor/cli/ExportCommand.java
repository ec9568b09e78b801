package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.export.Export;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.WorldRect;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a world, or a region of it, for other engines.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The world.")
    private Path folder;

    @Option(
            names = "--heightmap",
            paramLabel = "F",
            description = "A .png, .r16, .r32, .exr or .tif, with F.json for its scale.")
    private @Nullable Path heightmap;

    @Option(names = "--masks", paramLabel = "FOLDER", description = "A grey PNG for each biome.")
    private @Nullable Path masks;

    @Option(names = "--instances", paramLabel = "F.csv", description = "Every plant.")
    private @Nullable Path instances;

    @Option(names = "--gltf", paramLabel = "F.glb", description = "The ground and the plants as a model.")
    private @Nullable Path gltf;

    @Option(names = "--region", paramLabel = "X0,Z0,X1,Z1", description = "Default: the whole world.")
    private @Nullable String region;

    @Option(names = "--resolution", paramLabel = "N", description = "Samples along the longer side.")
    private @Nullable Integer lines;

    @Override
    int run() {
        if (heightmap == null && masks == null && instances == null && gltf == null) {
            throw badUsage("Give at least one of --heightmap, --masks, --instances and --gltf");
        }
        double[] corners = region == null ? null : numbers("--region", region, ",", "X0,Z0,X1,Z1");
        WorldRect area = corners == null ? null : new WorldRect(corners[0], corners[1], corners[2], corners[3]);
        loadPlugins(folder);
        Project project = Project.open(folder);
        try (Gpu gpu = openGpu();
                Document document = new Document(gpu, project)) {
            document.requireSound();
            print(new Export(area, lines, heightmap, masks, instances, gltf)
                    .run(document.live(), progress("% of this file")));
        }
        return 0;
    }
}
