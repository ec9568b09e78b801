package dev.understory.editor.cli;

import dev.understory.editor.document.Project;
import dev.understory.procedural.heightmap.Heightmap;
import dev.understory.procedural.heightmap.ImportOptions;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.world.HeightRange;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Creates a world from a GeoTIFF, SRTM, ESRI ASCII, PNG, RAW or EXR heightmap.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class ImportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The heightmap.")
    private Path file;

    @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Option(names = "--cell-size", paramLabel = "M", description = "Metres between samples.")
    private @Nullable Double cellMetres;

    @Option(names = "--height-range", paramLabel = "MIN:MAX", description = "The heights of 0 and of full scale.")
    private @Nullable String heightRange;

    @Option(names = "--encoding", paramLabel = "terrarium|terrain-rgb", description = "How colours hold heights.")
    private @Nullable String encoding;

    @Option(names = "--raw-size", paramLabel = "WxH", description = "A RAW file's samples, if it is not square.")
    private @Nullable String rawSize;

    @Option(
            names = "--raw-bits",
            paramLabel = "8|16|32",
            description = "A RAW file's bits for a sample; 32 is a float.")
    private @Nullable Integer rawBits;

    @Option(names = "--byte-order", paramLabel = "little|big", description = "A RAW file's byte order.")
    private ImportOptions.@Nullable Endian byteOrder;

    @Option(names = "--smooth", description = "Evens out the steps of whole-numbered samples.")
    private boolean smoothsSteps;

    record Result(int columns, int rows, List<Double> cellSize, double min, double max, int voids, String format) {}

    @Override
    int run() {
        ImportOptions options = new ImportOptions(cellMetres, heightRange(), encoding(), raw(), smoothsSteps);
        Project.requireVacant(folder);
        Heightmap heightmap = Heightmap.read(file, options);
        HeightGrid grid = heightmap.grid();
        Project.create(folder, grid);
        heightmap.notes().forEach(this::tell);
        HeightRange range = grid.range();
        List<Double> cell = List.of(grid.cellX(), grid.cellZ());
        print(new Result(
                grid.columns(),
                grid.rows(),
                cell,
                range.lowest(),
                range.highest(),
                heightmap.voids(),
                heightmap.format()));
        return 0;
    }

    private @Nullable HeightRange heightRange() {
        if (heightRange == null) {
            return null;
        }
        double[] ends = numbers("--height-range", heightRange, ":", "MIN:MAX");
        return new HeightRange(ends[0], ends[1]);
    }

    private ImportOptions.@Nullable Encoding encoding() {
        return encoding == null ? null : parsed("--encoding", encoding, ImportOptions.Encoding::parse);
    }

    private ImportOptions.Raw raw() {
        return new ImportOptions.Raw(
                rawSize == null ? null : parsed("--raw-size", rawSize, ImportOptions.Raw::parseSize),
                rawBits,
                byteOrder);
    }
}
