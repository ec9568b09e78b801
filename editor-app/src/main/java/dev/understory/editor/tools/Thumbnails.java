package dev.understory.editor.tools;

import dev.understory.procedural.library.Species;
import dev.understory.procedural.library.Turntable;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.asset.Palette;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Pictures of the ground's materials, and of the species, lit and tinted from the side view of each one's impostor. */
public final class Thumbnails {
    private static final Vector3dc LIGHT = new Vector3d(-0.5, 0.6, 0.62).normalize();

    /** ARGB pixels, row by row, to be shown stretched to {@code aspect}, which is width over height. */
    public record Thumbnail(int side, int[] pixels, double aspect) {}

    private Thumbnails() {}

    public static Thumbnail of(Species species, ModelLibrary library) {
        Model model = library.models().get(species.firstModel());
        Extent extent = model.extent();
        int atlasSide = model.impostorColour().side();
        int side = atlasSide / Model.IMPOSTOR_VIEWS;
        int[] colours = model.impostorColour().levels().get(0);
        int[] surfaces = model.impostorSurface().levels().get(0);
        double[] tint = species.tintTo().roots();
        // What is built is seen from a little above, which is the impostor's second row.
        boolean isFromAbove = species.origin() == Species.Origin.KIT
                || (species.origin() == Species.Origin.IMPORTED && species.crownMetres() == 0);
        int first = isFromAbove ? side * atlasSide : 0;
        double halfHeight = isFromAbove ? halfHeightFromAbove(extent) : extent.halfHeight();
        int[] pixels = new int[side * side];
        Arrays.setAll(
                pixels,
                i -> shade(
                        colours[first + i / side * atlasSide + i % side],
                        surfaces[first + i / side * atlasSide + i % side],
                        tint));
        return new Thumbnail(side, pixels, extent.radius() / halfHeight);
    }

    private static double halfHeightFromAbove(Extent extent) {
        return Math.min(extent.sphereRadius(), 0.42 * extent.radius() + 0.91 * extent.halfHeight());
    }

    /** One for each of its views. */
    @Internal
    public static List<Thumbnail> of(Species species, Turntable turntable) {
        double aspect = turntable.extent().radius() / halfHeightFromAbove(turntable.extent());
        double[] tint = species.tintTo().roots();
        return turntable.views().stream()
                .map(view -> new Thumbnail(
                        turntable.side(),
                        IntStream.range(0, view.colours().length)
                                .map(at -> shade(view.colours()[at], view.surfaces()[at], tint))
                                .toArray(),
                        aspect))
                .toList();
    }

    /** A quarter of its texture, tinted. */
    public static Thumbnail of(Palette palette, int index) {
        GroundMaterial material = palette.materials().get(index);
        GroundTexture texture = palette.textures().get(material.texture());
        Vector3d tint = material.colour().div(texture.mean(), new Vector3d());
        int[] texels = texture.colour().levels().get(2);
        int side = GroundTexture.SIDE / 8;
        int[] pixels = new int[side * side];
        Arrays.fill(pixels, 255);
        for (int i = 0; i < 3 * pixels.length; i++) {
            int at = i / 3;
            double root = channel(texels[at / side * 2 * side + at % side], i % 3) * tint.get(i % 3);
            pixels[at] = pixels[at] << 8 | (int) (255 * Math.min(1, 1.25 * root));
        }
        return new Thumbnail(side, pixels, 1);
    }

    private static int shade(int colour, int surface, double[] tint) {
        double right = channel(surface, 0) * 2 - 1;
        double up = channel(surface, 1) * 2 - 1;
        double facing = LIGHT.dot(right, up, Math.sqrt(Math.max(0, 1 - right * right - up * up)));
        double light = (0.6 + 2 * Math.max(0, facing)) * (0.3 + 0.7 * channel(surface, 2));
        int pixel = colour >>> 24;
        for (int index = 0; index < 3; index++) {
            double tinted = 1 + (2 * tint[index] * tint[index] - 1) * channel(surface, 3);
            pixel = pixel << 8 | (int) (255 * Math.min(1, channel(colour, index) * Math.sqrt(tinted * light)));
        }
        return pixel;
    }

    private static double channel(int texel, int index) {
        return ((texel >>> (8 * index)) & 255) / 255.0;
    }
}
