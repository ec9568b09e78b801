package dev.understory.runtime.bodies;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A smooth tube through some cross-sections. Each has its own colour and joint, and both blend along it. */
public final class Loft {
    /**
     * An ellipse across the tube.
     *
     * @param across its radius along x, or as near to that as the tube's direction allows
     * @param colour 0xRRGGBB, in sRGB
     */
    record Section(Vector3fc centre, float across, float deep, int colour, String joint) {}

    /** Changes a vertex's colour by where it lies. Colours are square roots. */
    interface Painter {
        void paint(Vector3fc position, Vector3fc normal, Vector3f colour);
    }

    final Finish finish;
    final List<Section> sections = new ArrayList<>();
    Painter painter = (position, normal, colour) -> {};

    /** How far each side of a skirt follows the thigh under it. */
    double followsThighs;

    /** How deep its folds are, as a share of its radius. */
    double folds;

    private int colour;
    private String joint = "";

    Loft(Finish finish) {
        this.finish = finish;
    }

    /** For the sections that follow. */
    public Loft in(int newColour) {
        colour = newColour;
        return this;
    }

    /** The same. */
    public Loft on(String newJoint) {
        joint = newJoint;
        return this;
    }

    public Loft at(double x, double y, double z, double across, double deep) {
        sections.add(new Section(new Vector3f().set(x, y, z), (float) across, (float) deep, colour, joint));
        return this;
    }

    public Loft at(double x, double y, double z, double radius) {
        return at(x, y, z, radius, radius);
    }

    /** An ellipsoid. */
    public Loft ball(double x, double y, double z, double across, double tall, double deep) {
        for (double share : new double[] {-1, -0.72, 0, 0.72, 1}) {
            double width = Math.sqrt(1 - share * share);
            at(x, y + share * tall, z, width * across, width * deep);
        }
        return this;
    }

    Loft painted(Painter other) {
        painter = other;
        return this;
    }

    Loft draped(double thighs, double foldShare) {
        followsThighs = thighs;
        folds = foldShare;
        return this;
    }

    static Vector3f rootsOf(int colour) {
        return new Vector3f()
                .set(
                        StrictMath.pow((colour >> 16 & 255) / 255.0, 1.1),
                        StrictMath.pow((colour >> 8 & 255) / 255.0, 1.1),
                        StrictMath.pow((colour & 255) / 255.0, 1.1));
    }
}
