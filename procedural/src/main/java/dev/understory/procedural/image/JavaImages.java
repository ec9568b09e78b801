package dev.understory.procedural.image;

import dev.understory.runtime.io.InputException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The formats that are read through ImageIO: TIFF and WebP. */
final class JavaImages {
    private JavaImages() {}

    static Pixels decode(byte[] bytes, boolean isColour) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new InputException("it is not an image, or it is damaged");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            ImageDecoder.requireSize(reader.getWidth(0), reader.getHeight(0));
            return pixelsOf(reader.read(0), isColour);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new InputException("the image is damaged or cut short: " + e.getMessage());
        }
    }

    /** Grey and RGB are read from the samples, since Java's own conversion would brighten them. */
    private static Pixels pixelsOf(BufferedImage image, boolean isColour) {
        int width = image.getWidth();
        ColorModel model = image.getColorModel();
        int colours = model.getNumColorComponents();
        if (model instanceof IndexColorModel || model.isAlphaPremultiplied() || colours > 3) {
            int[] texels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
            Arrays.setAll(texels, at -> Integer.rotateRight(Integer.reverseBytes(texels[at]), 8));
            return new Pixels(width, image.getHeight(), texels);
        }
        boolean isFloat =
                model.getTransferType() == DataBuffer.TYPE_FLOAT || model.getTransferType() == DataBuffer.TYPE_DOUBLE;
        int[] texels = new int[width * image.getHeight()];
        float[] row = new float[width];
        for (int channel = 0; channel < 4; channel++) {
            int band = channel == 3 ? colours : Math.min(channel, colours - 1);
            boolean isThere = channel < 3 || model.hasAlpha();
            double full = isFloat || !isThere ? 1 : (1L << model.getComponentSize(band)) - 1.0;
            Arrays.fill(row, 1);
            for (int y = 0; y < image.getHeight(); y++) {
                if (isThere) {
                    image.getRaster().getSamples(0, y, width, 1, band, row);
                }
                for (int x = 0; x < width; x++) {
                    texels[y * width + x] |=
                            ImageDecoder.byteOf(row[x] / full, isFloat && isColour && channel < 3) << (8 * channel);
                }
            }
        }
        return new Pixels(width, image.getHeight(), texels);
    }
}
