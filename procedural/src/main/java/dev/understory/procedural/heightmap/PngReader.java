package dev.understory.procedural.heightmap;

import dev.understory.procedural.text.Names;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Reads a PNG's samples as they are stored, with no colour conversion, so 16 bits stay 16. */
final class PngReader {
    private PngReader() {}

    static Samples read(Path file, ImportOptions.@Nullable Encoding encoding) {
        BufferedImage image =
                Rasters.open(file, ImageIO.getImageReadersByFormatName("png").next(), reader -> reader.read(0));
        Raster raster = image.getColorModel() instanceof IndexColorModel palette
                ? palette.convertToIntDiscrete(image.getRaster(), false).getRaster()
                : image.getRaster();
        double fullScale = (1 << raster.getSampleModel().getSampleSize(0)) - 1;
        String format =
                "PNG, " + (encoding == null ? raster.getSampleModel().getSampleSize(0) + "-bit" : Names.of(encoding));
        return new Samples(
                format,
                raster.getWidth(),
                raster.getHeight(),
                Rasters.values(raster, encoding),
                null,
                fullScale,
                encoding != null);
    }
}
