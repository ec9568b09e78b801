package dev.understory.procedural.heightmap;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import org.jspecify.annotations.Nullable;

/** What the user says about a heightmap. Each overrides the file, or a default where the file is silent. */
public record ImportOptions(
        @Nullable Double cellMetres,
        @Nullable HeightRange heightRange,
        @Nullable Encoding encoding) {
    public static final ImportOptions NONE = new ImportOptions(null, null, null);

    /** Ways to pack a height into red, green and blue. */
    public enum Encoding {
        TERRARIUM,
        TERRAIN_RGB;

        double decode(int red, int green, int blue) {
            return this == TERRARIUM
                    ? red * 256.0 + green + blue / 256.0 - 32768
                    : -10000 + (red * 65536.0 + green * 256.0 + blue) * 0.1;
        }
    }

    public ImportOptions {
        if (cellMetres != null) {
            InputException.requireRange("the cell size in metres", cellMetres, 0.01, 100_000);
        }
        if (heightRange != null) {
            double most = WorldShape.HIGHEST_METRES;
            InputException.requireRange("the height range's minimum", heightRange.lowest(), -most, most);
            InputException.requireRange("the height range's maximum", heightRange.highest(), -most, most);
            if (heightRange.highest() <= heightRange.lowest()) {
                throw new InputException("the height range's maximum must be above its minimum");
            }
        }
    }
}
