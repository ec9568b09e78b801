package dev.understory.procedural.texture;

import dev.understory.procedural.image.ImageDecoder;
import dev.understory.procedural.image.Pixels;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.io.InputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** Keeps a texture that has no source as two PNG files. */
public final class Images {

    private static final int SIDE = Canvas.SIDE;

    private Images() {}

    private static Pixels decode(Path file) {
        try {
            return ImageDecoder.decode(Files.readAllBytes(file), false);
        } catch (IOException e) {
            throw new InputException(file, e);
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    public static GroundTexture read(Path colour, Path surface) {
        return GroundTexture.of(texels(colour), texels(surface));
    }

    private static int[] texels(Path file) {
        Pixels image = decode(file);
        if (image.width() != SIDE || image.height() != SIDE) {
            throw new InputException(file, "a project's texture must be " + SIDE + " pixels a side");
        }
        return image.texels();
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
