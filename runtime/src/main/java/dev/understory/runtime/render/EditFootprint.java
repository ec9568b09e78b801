package dev.understory.runtime.render;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.render.pass.ScreenBounds;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import org.joml.Vector3d;

/** Finds the part of a picture that an area of the world covers, with all that grows on it. */
final class EditFootprint {
    /** Room for grass, and for placed things, which are not measured. */
    private static final double LEAST_HEIGHT_METRES = 6;

    private EditFootprint() {}

    static PixelRect of(Frame frame, Ground ground, Manifest models, WorldRect area) {
        Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d most = new Vector3d(Double.NEGATIVE_INFINITY);
        for (Tile tile : finestUnder(ground, area)) {
            HeightRange heights = tile.rangeIn(area);
            least.min(new Vector3d(area.minX(), heights.lowest(), area.minZ()));
            most.max(new Vector3d(area.maxX(), heights.highest() + LEAST_HEIGHT_METRES, area.maxZ()));
            addPlants(tile, models, area, least, most);
        }
        return least.isFinite() ? ScreenBounds.of(frame, least, most) : PixelRect.EMPTY;
    }

    /** Those of the finest level that holds all of it. */
    private static List<Tile> finestUnder(Ground ground, WorldRect area) {
        for (int level = 0; level <= ground.shape().rootLevel(); level++) {
            List<TileKey> keys = ground.shape().tilesIn(level, area);
            if (ground.tiles().keySet().containsAll(keys)) {
                return keys.stream().map(ground.tiles()::get).toList();
            }
        }
        return List.of();
    }

    private static void addPlants(Tile tile, Manifest models, WorldRect area, Vector3d least, Vector3d most) {
        Instances plants = tile.instances();
        WorldRect bounds = tile.key().bounds();
        Vector3d corner = new Vector3d();
        for (int index = 0; index < plants.count(); index++) {
            double x = bounds.minX() + plants.x(index);
            double z = bounds.minZ() + plants.z(index);
            if (area.contains(x, z)) {
                Extent extent = models.models().get(plants.model(index)).extent();
                double radius = plants.scale(index) * extent.radius();
                double top = plants.y(index) + plants.scale(index) * (extent.centreY() + extent.halfHeight());
                least.min(corner.set(x - radius, plants.y(index), z - radius));
                most.max(corner.set(x + radius, top, z + radius));
            }
        }
    }
}
