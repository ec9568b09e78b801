package dev.understory.runtime.asset;

import java.util.List;
import org.joml.Vector3d;

/** The ground's materials, which tiles and decals refer to by index, and their textures. */
public record Palette(List<GroundMaterial> materials, List<GroundTexture> textures) {
    /** An index takes one byte, and every OpenGL 4.5 driver has room for a table of this many. */
    public static final int MOST_MATERIALS = 255;

    /** For a world whose tiles bring only colours. */
    public static final Palette PLAIN = new Palette(
            List.of(new GroundMaterial(0, new Vector3d(0.5), 4, 0, 1, 0, false)),
            List.of(new GroundTexture(
                    new Image(1, List.of(new int[] {0x80808080})), new Image(1, List.of(new int[] {0xFFFF8080})))));
}
