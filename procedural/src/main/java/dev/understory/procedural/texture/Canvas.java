package dev.understory.procedural.texture;

import dev.understory.procedural.library.Rgb;
import dev.understory.runtime.asset.GroundTexture;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A square that repeats, being painted with colour, height and roughness. Lengths are in texels. */
final class Canvas {
    static final int SIDE = GroundTexture.SIDE;
    static final int COUNT = SIDE * SIDE;

    /** Linear red, green and blue. */
    final float[][] albedo = new float[3][COUNT];

    final float[] height = new float[COUNT];
    final float[] roughness = new float[COUNT];

    /** The form of something small, over a square from -1 to 1 whose x runs along it. */
    interface Form {
        /** How high it stands above its base there; not above 0 where it is absent. */
        double heightAt(double along, double across);
    }

    /** Where and how large something small lies. */
    record Spot(double x, double y, double turn, double halfLength, double halfWidth) {}

    static int indexOf(int x, int y) {
        return (y & (SIDE - 1)) * SIDE + (x & (SIDE - 1));
    }

    /** An sRGB colour, 0xRRGGBB, as an albedo. */
    static Vector3d albedoOf(int rgb) {
        Vector3d roots = new Vector3d(new Rgb(rgb).roots());
        return roots.mul(roots);
    }

    static Vector3d between(int from, int to, double share) {
        return albedoOf(from).lerp(albedoOf(to), Math.max(0, Math.min(1, share)));
    }

    static double smooth(double value, double from, double to) {
        double share = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return share * share * (3 - 2 * share);
    }

    void set(int at, Vector3dc colour, double shade, double newHeight, double newRoughness) {
        for (int channel = 0; channel < 3; channel++) {
            albedo[channel][at] = (float) (colour.get(channel) * Math.max(0.05, shade));
        }
        height[at] = (float) newHeight;
        roughness[at] = (float) newRoughness;
    }

    /** Lays something down, {@code lift} above the floor at its middle. It shows where it is highest. */
    void lay(Spot spot, Form form, float[] floor, double lift, Vector3dc colour, float[] grain, double newRoughness) {
        double cos = Math.cos(spot.turn());
        double sin = Math.sin(spot.turn());
        int across = (int) Math.ceil(Math.abs(cos) * spot.halfLength() + Math.abs(sin) * spot.halfWidth());
        int down = (int) Math.ceil(Math.abs(sin) * spot.halfLength() + Math.abs(cos) * spot.halfWidth());
        double base = floor[indexOf((int) spot.x(), (int) spot.y())] + lift;
        for (int y = (int) spot.y() - down; y <= spot.y() + down; y++) {
            for (int x = (int) spot.x() - across; x <= spot.x() + across; x++) {
                double along = ((x - spot.x()) * cos + (y - spot.y()) * sin) / spot.halfLength();
                double aside = ((y - spot.y()) * cos - (x - spot.x()) * sin) / spot.halfWidth();
                double own = Math.abs(along) < 1 && Math.abs(aside) < 1 ? form.heightAt(along, aside) : 0;
                int at = indexOf(x, y);
                if (own > 0 && base + own > height[at]) {
                    set(at, colour, 1 + 0.3 * grain[at], base + own + 0.25 * grain[at], newRoughness);
                }
            }
        }
    }

    /** Adds the normals and the shade of crevices that the heights imply. */
    GroundTexture finish() {
        float[] surroundings = Noises.blurred(height, 5);
        float[] levels = evened(height);
        int[] colour = new int[COUNT];
        int[] surface = new int[COUNT];
        for (int at = 0; at < COUNT; at++) {
            int x = at % SIDE;
            int y = at / SIDE;
            double east = (height[indexOf(x + 1, y)] - height[indexOf(x - 1, y)]) / 2;
            double south = (height[indexOf(x, y + 1)] - height[indexOf(x, y - 1)]) / 2;
            double scale = -0.5 / Math.sqrt(1 + east * east + south * south);
            double open = 1 - Math.max(0, Math.min(0.7, 0.22 * (surroundings[at] - height[at])));
            // Crevices get less of the sun too.
            colour[at] = bytes(
                    Math.sqrt(albedo[0][at] * open),
                    Math.sqrt(albedo[1][at] * open),
                    Math.sqrt(albedo[2][at] * open),
                    levels[at]);
            surface[at] = bytes(0.5 + east * scale, 0.5 + south * scale, open, roughness[at]);
        }
        return GroundTexture.of(colour, surface);
    }

    /** Heights with a mean of one half and the same spread in every texture, so that any two blend fairly. */
    static float[] evened(float[] heights) {
        double sum = 0;
        double squares = 0;
        for (float value : heights) {
            sum += value;
            squares += (double) value * value;
        }
        double mean = sum / COUNT;
        double spread = Math.sqrt(Math.max(0, squares / COUNT - mean * mean)) + 1e-3;
        float[] evened = new float[COUNT];
        for (int at = 0; at < COUNT; at++) {
            evened[at] = (float) (0.5 + 0.15 * (heights[at] - mean) / spread);
        }
        return evened;
    }

    /** Four values from 0 to 1 as a texel, the first lowest. */
    static int bytes(double... values) {
        int texel = 0;
        for (int channel = 0; channel < 4; channel++) {
            texel |= (int) Math.round(255 * Math.max(0, Math.min(1, values[channel]))) << (8 * channel);
        }
        return texel;
    }
}
