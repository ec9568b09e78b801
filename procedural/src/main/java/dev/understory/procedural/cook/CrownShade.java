package dev.understory.procedural.cook;

import dev.understory.procedural.scene.Geometry;
import dev.understory.runtime.asset.Box;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** How much of the sky each place in a plant sees through its own leaves, from a coarse grid of how dense they are. */
final class CrownShade implements ToDoubleFunction<Vector3dc> {
    private static final int CELLS = 20;
    private static final int RAYS = 24;
    /** Cards are partly clear, seldom face a ray squarely, and pass some light on. */
    private static final double BLOCKING = 0.16;

    private static final double DARKEST = 0.3;

    private final Box box;
    private final double cellMetres;
    /** The area of leaves in each cell, over that of its side. */
    private final double[] density = new double[CELLS * CELLS * CELLS];

    private final double[] sky = new double[CELLS * CELLS * CELLS];

    CrownShade(List<Geometry> leaves, Box box) {
        this.box = box;
        cellMetres = box.size().get(box.size().maxComponent()) / (CELLS - 0.01);
        for (Geometry part : leaves) {
            for (int first = 0; first < part.indices().length; first += 3) {
                add(
                        Geometry.vector(part.positions(), 3 * part.indices()[first]),
                        Geometry.vector(part.positions(), 3 * part.indices()[first + 1]),
                        Geometry.vector(part.positions(), 3 * part.indices()[first + 2]));
            }
        }
        Arrays.fill(sky, Double.NaN);
    }

    /** A card may span several cells, so a quarter of it goes to each of four places. */
    private void add(Vector3d a, Vector3d b, Vector3d c) {
        double area = b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d())).length() / 2;
        Vector3d middle = new Vector3d(a).add(b).add(c).div(3);
        Stream.of(middle, a.lerp(middle, 0.5), b.lerp(middle, 0.5), c.lerp(middle, 0.5))
                .mapToInt(this::cellOf)
                .filter(cell -> cell >= 0)
                .forEach(cell -> density[cell] += area / 4 / (cellMetres * cellMetres));
    }

    /** -1 outside of the grid. */
    private int cellOf(Vector3dc place) {
        Vector3d cell = place.sub(box.least(), new Vector3d()).div(cellMetres).floor();
        return Math.min(cell.x, Math.min(cell.y, cell.z)) < 0 || Math.max(cell.x, Math.max(cell.y, cell.z)) >= CELLS
                ? -1
                : (int) ((cell.z * CELLS + cell.y) * CELLS + cell.x);
    }

    @Override
    public double applyAsDouble(Vector3dc place) {
        int cell = cellOf(place);
        if (cell < 0) {
            return 1;
        }
        sky[cell] = Double.isNaN(sky[cell])
                ? IntStream.range(0, RAYS)
                        .mapToDouble(ray -> passing(place, ray))
                        .average()
                        .orElseThrow()
                : sky[cell];
        return DARKEST + (1 - DARKEST) * sky[cell];
    }

    /** The rays spiral down from the zenith to the horizon. */
    private double passing(Vector3dc place, int ray) {
        double up = 1 - (ray + 0.5) / RAYS;
        Vector3d step = new Vector3d(Math.cos(2.4 * ray), 0, Math.sin(2.4 * ray))
                .mul(Math.sqrt(1 - up * up))
                .add(0, up, 0)
                .mul(cellMetres);
        double depth = 0;
        for (Vector3d at = new Vector3d(place).add(step); cellOf(at) >= 0; at.add(step)) {
            depth += density[cellOf(at)];
        }
        return Math.exp(-BLOCKING * depth);
    }
}
