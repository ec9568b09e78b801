package dev.understory.runtime.near;

import dev.understory.runtime.asset.GrassType;
import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;

/** The grass density sampler. How much grass there is at a place, from the same maps and by the same measure as shaders/grass/generate.comp. */
public final class Sward {
    /** Grass starts this far from a road or a bare decal, and has its full height a metre farther. */
    static final double BARE_METRES = 0.15;

    /** A tile's relief holds the painted factor on the grass's height in this many steps to 1. */
    public static final int STEPS_OF_SCALE = 100;

    private Sward() {}

    /** The mean height of the tips in still air, times the share of the ground that has blades. {@code relief} goes with the surfacing. */
    public static double depthAt(WorldPoint place, Surfacing surfacing, int[] relief, List<GroundMaterial> materials) {
        double clearance = surfacing.decals().stream()
                .filter(decal -> decal.style().isBare())
                .mapToDouble(decal -> clearance(decal, place))
                .min()
                .orElse(9);
        if (clearance < BARE_METRES) {
            return 0;
        }
        double u = (place.x() - surfacing.corner().x()) / surfacing.cellMetres();
        double v = (place.z() - surfacing.corner().z()) / surfacing.cellMetres();
        int column = Math.min((int) u, surfacing.columns() - 2);
        int row = Math.min((int) v, relief.length / surfacing.columns() - 2);
        double depth = 0;
        double scale = 0;
        for (int corner = 0; corner < 4; corner++) {
            int at = (row + corner / 2) * surfacing.columns() + column + corner % 2;
            double share = (corner % 2 == 0 ? 1 - (u - column) : u - column) * (corner < 2 ? 1 - (v - row) : v - row);
            depth += share * depthOf(surfacing.materials()[at], surfacing.weights()[at], materials);
            scale += share * (relief[at] >>> 24) / STEPS_OF_SCALE;
        }
        return depth * scale * (0.4 + 0.6 * Math.min(1, clearance - BARE_METRES));
    }

    /** A decal narrower than a cell could slip between the samples that the GPU reads, so it counts as wider. */
    static double clearance(Decal decal, WorldPoint place) {
        return Math.min(decal.outside(place), decal.distance(place) - 0.55);
    }

    /** Of the three strongest materials, as in the pages. */
    private static double depthOf(int indices, int weights, List<GroundMaterial> materials) {
        double grassy = 0;
        double heights = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            GrassType type = materials
                    .get(Math.min(materials.size() - 1, (indices >> shift) & 255))
                    .grass();
            double weight = type == null ? 0 : ((weights >> shift) & 255) / 255.0;
            grassy += weight;
            heights += type == null ? 0 : weight * type.heightMetres();
        }
        return heights / Math.max(grassy, 1e-9) * Math.max(0, Math.min(1, (grassy - 0.3) / 0.4));
    }
}
