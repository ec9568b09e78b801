package dev.understory.procedural.heightmap;

import dev.understory.runtime.io.InputException;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** What the readers of image formats share. */
final class Rasters {
    private Rasters() {}

    /** Reads something from an image. */
    interface Reading<T> {
        T readFrom(ImageReader reader) throws IOException;
    }

    /** Opens a file with a reader, checks its size, and turns whatever a decoder throws into a plain message. */
    static <T> T open(Path file, ImageReader reader, Reading<T> reading) {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            Samples.checkSize(reader.getWidth(0), reader.getHeight(0));
            return reading.readFrom(reader);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
            throw new InputException("it is truncated or damaged, or in a form that cannot be decoded" + detail);
        } finally {
            reader.dispose();
        }
    }

    /** The heights of a grey raster, or of a coloured one in an encoding. */
    static float[] values(Raster raster, ImportOptions.@Nullable Encoding encoding) {
        int columns = raster.getWidth();
        int bands = raster.getNumBands();
        if (encoding != null && (bands < 3 || raster.getSampleModel().getSampleSize(0) != 8)) {
            throw new InputException("an encoding needs an 8-bit colour image, and this is not one; leave it out");
        }
        float[] values = new float[columns * raster.getHeight()];
        float[] row = new float[columns * bands];
        for (int z = 0; z < raster.getHeight(); z++) {
            raster.getPixels(0, z, columns, 1, row);
            for (int x = 0; x < columns; x++) {
                values[z * columns + x] = valueAt(row, x * bands, bands, encoding);
            }
        }
        return values;
    }

    private static float valueAt(float[] row, int at, int bands, ImportOptions.@Nullable Encoding encoding) {
        if (encoding != null) {
            return (float) encoding.decode((int) row[at], (int) row[at + 1], (int) row[at + 2]);
        }
        if (bands >= 3 && (Math.abs(row[at] - row[at + 1]) > 1 || Math.abs(row[at] - row[at + 2]) > 1)) {
            throw new InputException("it is in colour, not grey; if it packs heights into colours, set the encoding"
                    + " (--encoding terrarium or --encoding terrain-rgb)");
        }
        return row[at];
    }
}
