package dev.understory.runtime.near;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** The finest tiles around the eye, at most three by three, each in the layer that its place gives it. */
public final class NearGround implements AutoCloseable {
    private static final int ACROSS = 3;

    private final GpuTexture samples;
    private final GpuTexture waterLevels;
    private final Map<Integer, Tile> layers = new HashMap<>();
    private List<Tile> tiles = List.of();
    private List<Water> flooded = List.of();

    public NearGround(Gpu gpu, WorldShape shape) {
        samples = GpuTexture.array(gpu, Format.RGBA32UI, shape.cellsPerTile() + 1, ACROSS * ACROSS, 1);
        waterLevels = GpuTexture.array(gpu, Format.R32F, shape.cellsPerTile() + 1, ACROSS * ACROSS, 1);
    }

    /** Uploads what is new of the tiles within {@code reachMetres}, at most 200, of the eye. */
    public void mirror(Ground ground, List<Water> waters, Vector3dc eye, double reachMetres) {
        tiles = ground.shape().tilesIn(0, WorldRect.around(new WorldPoint(eye.x(), eye.z()), reachMetres)).stream()
                .flatMap(key -> Stream.ofNullable(ground.tiles().get(key)))
                .toList();
        if (!waters.equals(flooded)) {
            flooded = waters;
            layers.clear();
        }
        for (Tile tile : tiles) {
            int layer = tile.key().z() % ACROSS * ACROSS + tile.key().x() % ACROSS;
            if (!tile.equals(layers.put(layer, tile))) {
                samples.writeWords(layer, NearMaps.samples(tile));
                waterLevels.write(
                        layer, NearMaps.waterLevels(tile, ground.shape().seaLevelMetres(), waters));
            }
        }
    }

    /** Those that were last mirrored. */
    public List<Tile> tiles() {
        return tiles;
    }

    public List<Use> reads() {
        return List.of(Use.sampled(0, samples), Use.sampled(1, waterLevels));
    }

    @Override
    public void close() {
        samples.close();
        waterLevels.close();
    }
}
