package dev.understory.procedural.heightmap;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** Reads a TIFF's first image, and the GeoTIFF tags that say what its samples mean. */
final class GeoTiffReader {

    private GeoTiffReader() {}

    static Samples read(Path file, ImportOptions.@Nullable Encoding encoding) {
        return Rasters.open(file, new TIFFImageReaderSpi().createReaderInstance(null), reader -> {
            GeoTags tags = new GeoTags(directory(file));
            tags.requireDataWithin(Files.size(file));
            TiffBlocks blocks = new TiffBlocks(tags);
            return samples(blocks.areNeeded() ? blocks.read(file) : reader.readRaster(0, null), tags, encoding);
        });
    }

    private static Directory directory(Path file) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            return new TIFFReader().read(in);
        }
    }

    private static Samples samples(Raster raster, GeoTags tags, ImportOptions.@Nullable Encoding encoding) {
        float[] values = Rasters.values(raster, encoding);
        boolean isSigned = tags.isSigned();
        boolean isFloat = tags.isFloat();
        double span = Math.pow(2, tags.bitsPerSample());
        float noData = (float) tags.noData();
        // Half floats cannot hold a marker such as -9999 exactly.
        float slack = isFloat && tags.bitsPerSample() == 16 ? Math.abs(noData) / 1024 : 0;
        double scale = tags.heightScale();
        double offset = tags.heightOffset();
        for (int i = 0; i < values.length; i++) {
            // The decoder hands some signed samples over as unsigned.
            float value = isSigned && values[i] >= span / 2 ? (float) (values[i] - span) : values[i];
            values[i] =
                    value == noData || Math.abs(value - noData) < slack ? Float.NaN : (float) (value * scale + offset);
        }
        Vector2dc cell = tags.cellMetres(raster.getHeight());
        double fullScale = isFloat ? 1 : (isSigned ? span / 2 : span) - 1;
        boolean areMetres = cell != null || encoding != null || isSigned || isFloat;
        if (tags.runsNorthwards()) {
            flipRows(values, raster.getWidth());
        }
        String type = tags.bitsPerSample() + "-bit" + (isFloat ? " float" : "");
        return new Samples(
                (cell == null ? "TIFF, " : "GeoTIFF, ") + type + tags.unitNote(),
                raster.getWidth(),
                raster.getHeight(),
                values,
                cell,
                fullScale,
                areMetres);
    }

    private static void flipRows(float[] values, int columns) {
        for (int top = 0, bottom = values.length - columns; top < bottom; top += columns, bottom -= columns) {
            float[] row = Arrays.copyOfRange(values, top, top + columns);
            System.arraycopy(values, bottom, values, top, columns);
            System.arraycopy(row, 0, values, bottom, columns);
        }
    }
}
