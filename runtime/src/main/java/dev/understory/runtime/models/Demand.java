package dev.understory.runtime.models;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.textures.TextureStreamer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How large the models around the eye are on the screen.
 *
 * @param nearest for each model, the least distance for each unit of its scale, and then the least in radii
 * @param fineRadii where fine meshes end, and {@code coarseRadii} where impostors start
 */
public record Demand(float[] nearest, double pixelsPerRadian, double fineRadii, double coarseRadii) {
    /** An instance's own change of level comes up to this much later, and a mesh is fetched a little early. */
    private static final double SLACK = 1.35;

    /** Each step of {@code penalty} halves the side of every texture, and the reach of fine meshes. */
    int[] sides(Manifest manifest, int penalty) {
        double[] needed = new double[manifest.textures().size()];
        for (int index = 0; index < manifest.models().size(); index++) {
            Manifest.ModelEntry model = manifest.models().get(index);
            double radius = model.extent().sphereRadius();
            double away = nearest[2 * index];
            // Instances of several sizes share an impostor, and the largest is one from the fewest metres for its size.
            double impostor =
                    Model.IMPOSTOR_VIEWS * 2 * radius * pixelsPerRadian / Math.max(away, 0.8 * coarseRadii * radius);
            needed[model.impostorTexture()] = impostor;
            needed[model.impostorTexture() + 1] = Math.min(impostor, TextureStreamer.PLAIN_SIDE - 1) / 2;
            if (nearest[2 * index + 1] < SLACK * coarseRadii) {
                // The eye may have come a step nearer since this was measured, which only a large texture would show.
                double gap = model.detail() == null ? Math.max(away - radius, 0.5) : Math.max(away - radius - 1, 0.2);
                double pixelsPerMetre = pixelsPerRadian / gap;
                for (Manifest.Density density : model.densities()) {
                    for (int texture = density.texture();
                            texture <= density.texture() + (density.hasSurfaceMap() ? 1 : 0);
                            texture++) {
                        needed[texture] = Math.max(needed[texture], pixelsPerMetre / density.repeatsPerMetre());
                    }
                }
            }
        }
        return IntStream.range(0, needed.length)
                .map(index -> {
                    int whole = manifest.textures().get(index).side();
                    int side = Math.min(whole, 2 * Integer.highestOneBit((int) Math.min(needed[index], whole)));
                    boolean isCompressed = manifest.textures().get(index).isCompressed();
                    return Math.max(
                            Manifest.TAIL_SIDE,
                            (isCompressed ? side : Math.min(side, TextureStreamer.PLAIN_SIDE)) >> penalty);
                })
                .toArray();
    }

    boolean wantsFine(int model, int penalty) {
        return nearest[2 * model + 1] * (1 << penalty) < SLACK * fineRadii;
    }

    /** The finest of a model's levels of detail that shows; their number, if it is so far that only its impostor does. */
    int finestLevel(int model, Extent extent, List<ModelDetail.Level> levels, int penalty) {
        if (nearest[2 * model + 1] >= 1.5 * SLACK * coarseRadii) {
            return levels.size();
        }
        double radii = Math.max(0, nearest[2 * model] - 1) / extent.sphereRadius() * (1 << penalty);
        return (int) levels.stream()
                .skip(1)
                .filter(level -> radii >= SLACK * level.fromRadii() * fineRadii / ModelDetail.USUAL_FINE_RADII)
                .count();
    }
}
