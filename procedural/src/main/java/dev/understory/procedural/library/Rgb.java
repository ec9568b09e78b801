package dev.understory.procedural.library;

import dev.understory.runtime.io.InputException;
import java.util.Locale;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** An sRGB colour, as 0xRRGGBB. */
public record Rgb(int bits) {
    public static Rgb parse(String what, String text) {
        if (!text.matches("#[0-9a-fA-F]{6}")) {
            throw new InputException(what + " must be a colour such as \"#4a6b2f\", not \"" + text + "\"");
        }
        return new Rgb(Integer.parseInt(text.substring(1), 16));
    }

    /** From 0xRRGGBB in which each byte is the square root of a linear value. */
    public static Rgb ofRoots(int roots) {
        return new Rgb(IntStream.of(16, 8, 0)
                .map(shift -> (int) Math.round(255 * Math.pow((roots >> shift & 255) / 255.0, 1 / 1.1)) << shift)
                .sum());
    }

    /** The reverse of {@link #roots}. */
    public static Rgb ofRoots(Vector3dc roots) {
        return new Rgb(IntStream.range(0, 3)
                .map(channel -> (int) Math.round(255 * Math.pow(roots.get(channel), 1 / 1.1)) << (16 - 8 * channel))
                .sum());
    }

    public String hex() {
        return String.format(Locale.ROOT, "#%06x", bits);
    }

    /** The square roots of linear red, green and blue, which is how shaders store colours. */
    public double[] roots() {
        return IntStream.of(16, 8, 0)
                .mapToDouble(shift -> Math.pow(((bits >> shift) & 255) / 255.0, 1.1))
                .toArray();
    }
}
