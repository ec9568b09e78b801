package dev.understory.runtime.land;

import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.joml.Vector2d;

/** The ground, the water and the solids of one square and its margin. It never changes, so any thread may use it. */
public final class Chunk {
    /** It answers for this far beyond its square. */
    public static final double MARGIN_METRES = 3.2;

    private static final double BIN_METRES = 1.6;
    private static final int BINS = (int) Math.round((ChunkKey.METRES + 2 * MARGIN_METRES) / BIN_METRES);

    private final ChunkKey key;
    private final WorldShape shape;
    private final List<TileWaterLevels> plots;
    private final WorldRect area;
    private final List<Triangle> triangles;
    private final List<Fittings.Ladder> ladders;
    private final List<List<Triangle>> bins = Stream.<List<Triangle>>generate(ArrayList::new)
            .limit((long) BINS * BINS)
            .toList();

    Chunk(
            ChunkKey key,
            WorldShape shape,
            List<TileWaterLevels> plots,
            List<Triangle> near,
            List<Fittings.Ladder> ladders) {
        this.key = key;
        this.shape = shape;
        this.plots = plots;
        this.ladders = ladders;
        area = key.bounds().widened(MARGIN_METRES);
        triangles = near.stream()
                .filter(triangle -> triangle.bounds().touches(area))
                .toList();
        triangles.forEach(triangle -> visitBins(triangle.bounds(), bin -> bin.add(triangle)));
    }

    private void visitBins(WorldRect part, Consumer<List<Triangle>> visitor) {
        for (int row = binOf(part.minZ() - area.minZ()); row <= binOf(part.maxZ() - area.minZ()); row++) {
            for (int column = binOf(part.minX() - area.minX()); column <= binOf(part.maxX() - area.minX()); column++) {
                visitor.accept(bins.get(row * BINS + column));
            }
        }
    }

    private static int binOf(double metres) {
        return (int) Math.max(0, Math.min(BINS - 1, metres / BIN_METRES));
    }

    public ChunkKey key() {
        return key;
    }

    public WorldShape shape() {
        return shape;
    }

    public List<Triangle> triangles() {
        return triangles;
    }

    /** At least those that touch an area, some of them more than once. */
    public List<Triangle> trianglesNear(WorldRect part) {
        List<Triangle> near = new ArrayList<>();
        visitBins(part, near::addAll);
        return near;
    }

    public List<Fittings.Ladder> ladders() {
        return ladders;
    }

    private TileWaterLevels plotAt(double x, double z) {
        if (plots.size() > 1) {
            TileKey wanted = shape.tileAt(0, x, z);
            for (TileWaterLevels plot : plots) {
                if (plot.tile().key().equals(wanted)) {
                    return plot;
                }
            }
        }
        return plots.get(0);
    }

    /** From the very heights that are drawn. */
    public double groundAt(double x, double z) {
        return plotAt(x, z).tile().heightAt(x, z);
    }

    /** How many metres the ground rises for each metre to the east, and to the south. */
    public Vector2d slopeAt(double x, double z) {
        return new Vector2d(
                        groundAt(x + 0.25, z) - groundAt(x - 0.25, z), groundAt(x, z + 0.25) - groundAt(x, z - 0.25))
                .mul(2);
    }

    /** The same for the face of a solid that is underfoot, if that is too steep to walk and more than a step high; else zero. */
    public Vector2d steepFaceAt(double x, double z, double feet, double stepMetres) {
        double floor = floorAt(x, z, feet + stepMetres);
        boolean isOnSteepFace = floor > feet - 0.05
                && bins.get(binOf(z - area.minZ()) * BINS + binOf(x - area.minX())).stream()
                        .anyMatch(triangle -> !triangle.isWalkable() && triangle.heightAt(x, z) == floor);
        if (!isOnSteepFace) {
            return new Vector2d();
        }
        DoubleBinaryOperator near = (east, south) -> Math.max(floor - 1, floorAt(x + east, z + south, floor + 1));
        return new Vector2d(
                        near.applyAsDouble(0.25, 0) - near.applyAsDouble(-0.25, 0),
                        near.applyAsDouble(0, 0.25) - near.applyAsDouble(0, -0.25))
                .mul(2);
    }

    public boolean isHole(double x, double z) {
        return plotAt(x, z).tile().isHoleAt(x, z);
    }

    public double waterLevelAt(double x, double z) {
        return plotAt(x, z).waterLevelAt(x, z);
    }

    /** The highest thing to stand on at a place that is no higher than {@code ceiling}. The ground always counts, unless it has a hole. */
    public double floorAt(double x, double z, double ceiling) {
        double floor = isHole(x, z) ? Double.NEGATIVE_INFINITY : groundAt(x, z);
        for (Triangle triangle : bins.get(binOf(z - area.minZ()) * BINS + binOf(x - area.minX()))) {
            double height = triangle.levelness() > 0.45 ? triangle.heightAt(x, z) : Double.NaN;
            floor = height > floor && height <= ceiling ? height : floor;
        }
        return floor;
    }
}
