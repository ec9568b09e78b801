package dev.understory.runtime.bodies;

import dev.understory.runtime.asset.PbrMaterial;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;

/** The materials of generated meshes. */
public enum Finish {
    CLOTH(0.95),
    SKIN(0.62),
    LEATHER(0.6),
    STEEL(0.32),
    /** The only one that grows fur. */
    COAT(0.72);

    private final double roughness;

    Finish(double roughness) {
        this.roughness = roughness;
    }

    PbrMaterial material() {
        return new PbrMaterial(
                name().toLowerCase(Locale.ROOT),
                new Vector3d(1),
                1,
                PbrMaterial.AlphaMode.OPAQUE,
                0.5,
                0,
                roughness,
                new Vector3d(),
                1,
                1,
                0,
                true,
                false,
                false,
                List.of());
    }
}
