package dev.understory.procedural.climate;

import dev.understory.runtime.world.Lut;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The built-in colour grades. */
public final class Grades {
    public static final List<Lut> BUILT_IN = List.of(
            toned("cool", new Vector3d(-0.02, 0, 0.035), new Vector3d(-0.03, 0, 0.02), 0.88, 0.1),
            toned("faded", new Vector3d(0.06, 0.06, 0.07), new Vector3d(-0.02, -0.03, -0.05), 0.7, -0.1),
            toned("vivid", new Vector3d(), new Vector3d(), 1.25, 0.3),
            toned("warm", new Vector3d(0, 0.003, 0.012), new Vector3d(0.05, 0.005, -0.07), 1.06, 0.2));

    private Grades() {}

    /** Adds one colour to the shadows and another to the highlights, after bending the tones into an S. */
    private static Lut toned(String id, Vector3dc shadows, Vector3dc highlights, double saturation, double contrast) {
        return Lut.of(id, 17, colour -> {
            double grey = colour.dot(0.25, 0.65, 0.1);
            double bent = grey + contrast * (grey * grey * (3 - 2 * grey) - grey);
            return colour.sub(grey, grey, grey)
                    .mul(saturation)
                    .add(bent, bent, bent)
                    .fma(1 - grey, shadows)
                    .fma(grey, highlights);
        });
    }
}
