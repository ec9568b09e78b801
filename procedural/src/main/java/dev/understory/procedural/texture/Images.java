package dev.understory.procedural.texture;

import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.io.InputException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads users' images, and keeps a project's textures as two PNG files each. */
public final class Images {
    private static final int LARGEST_SIDE = 8192;
    private static final int SIDE = Canvas.SIDE;

    private Images() {}

    /** Red, green, blue and alpha from 0 to 1, as stored, each averaged down or stretched to a canvas. */
    static float[][] readChannels(Path file) {
        BufferedImage image = decode(file);
        int width = image.getWidth();
        int height = image.getHeight();
        float[][] channels = new float[4][Canvas.COUNT];
        for (int y = 0; y < SIDE; y++) {
            int top = y * height / SIDE;
            int rows = Math.max(1, (y + 1) * height / SIDE - top);
            float[] strip = strip(image, top, rows);
            for (int x = 0; x < SIDE; x++) {
                int left = x * width / SIDE;
                int columns = Math.max(1, (x + 1) * width / SIDE - left);
                for (int i = 0; i < 4 * columns * rows; i++) {
                    int texel = i / 4 / columns * width + left + i / 4 % columns;
                    channels[i % 4][y * SIDE + x] += strip[4 * texel + i % 4] / (columns * rows);
                }
            }
        }
        return channels;
    }

    /** Whole rows as RGBA. Grey is read from the samples, since Java's own conversion would brighten it. */
    private static float[] strip(BufferedImage image, int top, int rows) {
        int width = image.getWidth();
        float[] strip = new float[4 * width * rows];
        ColorModel model = image.getColorModel();
        if (model.getNumColorComponents() == 1) {
            boolean isFloat = model.getTransferType() == DataBuffer.TYPE_FLOAT;
            float full = isFloat ? 1 : (1L << model.getComponentSize(0)) - 1;
            float[] grey = image.getRaster().getSamples(0, top, width, rows, 0, new float[width * rows]);
            for (int i = 0; i < strip.length; i++) {
                strip[i] = i % 4 == 3 ? 1 : grey[i / 4] / full;
            }
            return strip;
        }
        int[] argb = image.getRGB(0, top, width, rows, null, 0, width);
        for (int i = 0; i < strip.length; i++) {
            strip[i] = (swapped(argb[i / 4]) >>> (8 * (i % 4)) & 255) / 255f;
        }
        return strip;
    }

    private static BufferedImage decode(Path file) {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new InputException(file, "it is not an image, or it is damaged");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > LARGEST_SIDE) {
                throw new InputException(file, "it is larger than the limit of " + LARGEST_SIDE + " pixels a side");
            }
            return reader.read(0);
        } catch (IIOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(file, "the image is damaged or cut short: " + e.getMessage());
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    public static GroundTexture read(Path colour, Path surface) {
        return GroundTexture.of(texels(colour), texels(surface));
    }

    private static int[] texels(Path file) {
        BufferedImage image = decode(file);
        if (image.getWidth() != SIDE || image.getHeight() != SIDE) {
            throw new InputException(file, "a project's texture must be " + SIDE + " pixels a side");
        }
        return Arrays.stream(image.getRGB(0, 0, SIDE, SIDE, null, 0, SIDE))
                .map(Images::swapped)
                .toArray();
    }

    public static void write(OutputStream out, Image texels) throws IOException {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(
                0,
                0,
                SIDE,
                SIDE,
                Arrays.stream(texels.levels().get(0)).map(Images::swapped).toArray(),
                0,
                SIDE);
        ImageIO.write(image, "png", out);
    }

    /** Between ARGB and a texel, whose lowest byte is red. */
    private static int swapped(int word) {
        return Integer.rotateRight(Integer.reverseBytes(word), 8);
    }
}
