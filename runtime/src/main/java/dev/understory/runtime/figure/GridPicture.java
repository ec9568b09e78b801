package dev.understory.runtime.figure;

import dev.understory.runtime.asset.Swatch;
import dev.understory.runtime.land.ChunkKey;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.nav.Grid;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Shows the navigation grids around a place, as they come. */
public final class GridPicture {
    private static final int RADIUS_CHUNKS = 3;
    private static final double LIFT_METRES = 0.07;

    /** A strip of cells is drawn as one while it is level to within this. */
    private static final double LEVEL_METRES = 0.03;

    private static final int LONGEST_STRIP = 10;

    private final Land land;
    private final Navigation navigation;
    private final Map<Grid, Figure> figures = new WeakHashMap<>();
    private boolean isWhole;

    public GridPicture(Land land, Navigation navigation) {
        this.land = land;
        this.navigation = navigation;
    }

    /** Around where a camera looks. Grids that are not there yet are asked for, and left out. */
    public List<Figure> seenFrom(Camera camera) {
        List<Optional<Grid>> grids =
                chunksSeenFrom(camera).map(navigation::prepare).toList();
        isWhole = grids.stream().allMatch(Optional::isPresent);
        return grids.stream()
                .flatMap(Optional::stream)
                .map(grid -> figures.computeIfAbsent(grid, this::figureOf))
                .toList();
    }

    /** The same, but it waits for them all. */
    public List<Figure> whole(Camera camera) {
        return chunksSeenFrom(camera).map(navigation::grid).map(this::figureOf).toList();
    }

    private Stream<ChunkKey> chunksSeenFrom(Camera camera) {
        Vector3dc eye = camera.position();
        double ahead =
                Math.min(600, Math.abs(eye.y() - land.groundAt(eye.x(), eye.z())) / Math.max(0.1, -camera.forward().y));
        Vector3d point = new Vector3d(eye)
                .fma(Math.min(ahead, 25 + 3 * Math.abs(eye.y() - land.groundAt(eye.x(), eye.z()))), camera.forward());
        WorldPoint middle = land.shape().nearest(new WorldPoint(point.x, point.z));
        return ChunkKey.holding(middle.x(), middle.z()).around(RADIUS_CHUNKS);
    }

    /** Whether the last picture lacked nothing. */
    public boolean isWhole() {
        return isWhole;
    }

    private Figure figureOf(Grid grid) {
        CapsuleMeshBuilder limbs = new CapsuleMeshBuilder(land.manifest());
        Vector3d origin = grid.positionOf(0).setComponent(1, 0);
        for (int first = 0; first < grid.nodeCount(); first++) {
            if (grid.isFloor(first)) {
                int last = first;
                while ((last + 1) % LONGEST_STRIP != 0 && grid.isFloor(last + 1) && continues(grid, first, last + 1)) {
                    last++;
                }
                strip(
                        limbs,
                        grid.positionOf(first).sub(origin),
                        grid.positionOf(last).sub(origin),
                        first < Grid.SIDE * Grid.SIDE ? Swatch.WALKABLE : Swatch.UPPER_FLOOR);
                first = last;
            }
        }
        for (Grid.Portal portal : grid.portals()) {
            limbs.tube(
                    grid.positionOf(portal.node()).sub(origin).add(0, 0.2, 0),
                    portal.to().sub(origin, new Vector3d()).add(0, 0.2, 0),
                    Swatch.PORTAL,
                    0.025,
                    0.025);
        }
        return new Figure(limbs.mesh().build(), origin);
    }

    private static boolean continues(Grid grid, int first, int next) {
        double rise = grid.heightOf(first + 1) - grid.heightOf(first);
        return Math.abs(rise) < Grid.CELL_METRES
                && Math.abs(grid.heightOf(next) - grid.heightOf(first) - rise * (next - first)) < LEVEL_METRES;
    }

    /** Narrower than its cells, so that the ground shows between the rows. */
    private static void strip(CapsuleMeshBuilder limbs, Vector3dc first, Vector3dc last, Swatch colour) {
        for (int corner = 0; corner < 4; corner++) {
            int end = (corner & 1) * 2 - 1;
            limbs.vertex(
                    (end < 0 ? first : last)
                            .add(
                                    end * Grid.CELL_METRES / 2,
                                    LIFT_METRES,
                                    ((corner & 2) - 1) * 0.3 * Grid.CELL_METRES,
                                    new Vector3d()),
                    new Vector3d(0, 1, 0),
                    colour);
        }
        limbs.mesh().sheet(2, 2);
    }
}
