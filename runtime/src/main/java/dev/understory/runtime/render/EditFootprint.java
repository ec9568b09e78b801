package dev.understory.runtime.render;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4f;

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
        return least.isFinite() ? project(frame, least, most) : PixelRect.EMPTY;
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

    private static PixelRect project(Frame frame, Vector3dc least, Vector3dc most) {
        Matrix4f clip = frame.clipFromEye();
        Vector2d topLeft = new Vector2d(Double.POSITIVE_INFINITY);
        Vector2d bottomRight = new Vector2d(Double.NEGATIVE_INFINITY);
        int behind = 0;
        for (int index = 0; index < 8; index++) {
            Vector3d corner = new Vector3d(
                            (index & 1) == 0 ? least.x() : most.x(),
                            (index & 2) == 0 ? least.y() : most.y(),
                            (index & 4) == 0 ? least.z() : most.z())
                    .sub(frame.camera().position());
            Vector4f seen = clip.transform(new Vector4f((float) corner.x, (float) corner.y, (float) corner.z, 1));
            behind += seen.w < Camera.NEAR_METRES ? 1 : 0;
            Vector2d pixel = new Vector2d(seen.x, seen.y)
                    .div(Math.max(seen.w, Camera.NEAR_METRES))
                    .add(1, 1)
                    .mul(frame.width() / 2.0, frame.height() / 2.0);
            topLeft.min(pixel);
            bottomRight.max(pixel);
        }
        return behind == 8
                ? PixelRect.EMPTY
                : new PixelRect((int) (topLeft.x - 2), (int) (topLeft.y - 2), (int) (bottomRight.x + 3), (int)
                                (bottomRight.y + 3))
                        .intersection(Renderer.wholeOf(frame));
    }
}
