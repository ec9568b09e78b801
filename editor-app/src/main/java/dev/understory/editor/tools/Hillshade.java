package dev.understory.editor.tools;

import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;

/** A map of some ground, lit from the north-west, as ARGB pixels row by row. */
public record Hillshade(int width, int height, int[] pixels) {
    private static final Vector3dc LIGHT = new Vector3d(-1, 1.3, -1).normalize();

    /** From low to high. */
    private static final List<Vector3dc> TINTS = List.of(
            new Vector3d(0.36, 0.5, 0.3),
            new Vector3d(0.55, 0.58, 0.36),
            new Vector3d(0.6, 0.53, 0.43),
            new Vector3d(0.88, 0.87, 0.85));

    /** A base's heights, tinted by height. */
    public static Hillshade of(Base base, WorldShape shape, int longerSide) {
        if (base instanceof Base.Flat flat) {
            return draw(shape, longerSide, (x, z) -> flat.heightMetres(), place -> TINTS.get(0));
        }
        HeightGrid grid = base instanceof Base.Generated generated ? generated.grid() : ((Base.Imported) base).grid();
        HeightRange range = grid.range();
        double lowest = Math.max(range.lowest(), shape.seaLevelMetres());
        return draw(shape, longerSide, grid::bilinear, place -> {
            double share = (grid.bilinear(place.x(), place.z()) - lowest) / Math.max(1e-6, range.highest() - lowest);
            double at = Math.max(0, Math.min(0.999, share)) * (TINTS.size() - 1);
            return TINTS.get((int) at).lerp(TINTS.get((int) at + 1), at % 1, new Vector3d());
        });
    }

    /** The whole world in its own colours, from the tile that covers it. */
    public static Hillshade of(Tile root, WorldShape shape, int longerSide) {
        return draw(shape, longerSide, root::heightAt, place -> {
            Vector3fc albedo = root.surfaceAt(place.x(), place.z()).albedo();
            return new Vector3d(Math.sqrt(albedo.x()), Math.sqrt(albedo.y()), Math.sqrt(albedo.z())).mul(1.45);
        });
    }

    private static Hillshade draw(
            WorldShape shape, int longerSide, DoubleBinaryOperator heightAt, Function<WorldPoint, Vector3dc> tintAt) {
        double cell = Math.max(shape.widthMetres(), shape.depthMetres()) / longerSide;
        int width = (int) Math.max(1, Math.round(shape.widthMetres() / cell));
        int height = (int) Math.max(1, Math.round(shape.depthMetres() / cell));
        int[] pixels = new int[width * height];
        Arrays.setAll(pixels, i -> {
            double x = (i % width + 0.5) * cell;
            double z = (Math.floorDiv(i, width) + 0.5) * cell;
            double depth = shape.seaLevelMetres() - heightAt.applyAsDouble(x, z);
            if (depth > 0) {
                return argb(new Vector3d(0.3, 0.5, 0.56).lerp(new Vector3d(0.14, 0.24, 0.37), Math.min(1, depth / 20)));
            }
            Vector3d normal = new Vector3d(
                    heightAt.applyAsDouble(x - cell, z) - heightAt.applyAsDouble(x + cell, z),
                    1.3 * cell,
                    heightAt.applyAsDouble(x, z - cell) - heightAt.applyAsDouble(x, z + cell));
            return argb(new Vector3d(tintAt.apply(new WorldPoint(x, z)))
                    .mul(0.35 + 0.95 * Math.max(0, normal.normalize().dot(LIGHT))));
        });
        return new Hillshade(width, height, pixels);
    }

    private static int argb(Vector3d colour) {
        colour.min(new Vector3d(1)).mul(255);
        return 0xFF000000 | (int) colour.x << 16 | (int) colour.y << 8 | (int) colour.z;
    }
}
