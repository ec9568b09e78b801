package dev.understory.editor.document;

import dev.understory.procedural.generator.Template;
import dev.understory.procedural.heightmap.Heightmap;
import dev.understory.procedural.heightmap.ImportOptions;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Images for the stamp brush, with their values stretched from 0 to 1. */
public final class Stamps {
    private static final int MOST_LINES = 1025;
    private static final Map<float[], Path> FILES = Collections.synchronizedMap(new WeakHashMap<>());

    /** A stamp that is being dragged is asked for again with each move. */
    private record Read(Path file, long modified, long bytes, HeightGrid image) {}

    private static volatile @Nullable Read last;

    private static final class BuiltIn {
        static final HeightGrid MOUNTAIN =
                normalised(((Base.Generated) Template.ISLAND.preview(WorldShape.square(4000), 3)).grid(), true);
    }

    private Stamps() {}

    public static HeightGrid mountain() {
        return BuiltIn.MOUNTAIN;
    }

    /** Any heightmap will do. Its own scale means nothing here. */
    public static HeightGrid read(Path file) {
        Path whole = file.toAbsolutePath();
        long modified = whole.toFile().lastModified();
        long bytes = whole.toFile().length();
        Read known = last;
        if (known != null && known.file.equals(whole) && known.modified == modified && known.bytes == bytes) {
            return known.image;
        }
        HeightGrid image =
                normalised(Heightmap.read(file, ImportOptions.NONE.withCell(1)).grid(), false);
        FILES.put(image.heights(), whole);
        last = new Read(whole, modified, bytes, image);
        return image;
    }

    /** The file that an image was read from. */
    @Internal
    public static Optional<Path> fileOf(HeightGrid image) {
        return Optional.ofNullable(FILES.get(image.heights()));
    }

    private static HeightGrid normalised(HeightGrid grid, boolean dropsSea) {
        HeightRange range = grid.range();
        double lowest = dropsSea ? 0 : range.lowest();
        double stride = Math.max(1, (Math.max(grid.columns(), grid.rows()) - 1.0) / (MOST_LINES - 1));
        int columns = Math.max(2, (int) ((grid.columns() - 1) / stride) + 1);
        int rows = Math.max(2, (int) ((grid.rows() - 1) / stride) + 1);
        float[] values = new float[columns * rows];
        for (int i = 0; i < values.length; i++) {
            double height = grid.bilinear(
                    (i % columns) * stride * grid.cellX(), Math.floorDiv(i, columns) * stride * grid.cellZ());
            values[i] =
                    range.highest() == lowest ? 1 : (float) Math.max(0, (height - lowest) / (range.highest() - lowest));
        }
        return new HeightGrid(columns, rows, 1, 1, values);
    }
}
