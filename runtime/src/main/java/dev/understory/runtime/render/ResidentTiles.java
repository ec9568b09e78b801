package dev.understory.runtime.render;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The GPU's copy of the resident tiles: a layer in each of three texture arrays, and a buffer of instances. */
final class ResidentTiles implements AutoCloseable {
    private static final int LAYER_STEP = 32;

    /** A tile as it was uploaded. */
    record Slot(Tile tile, int layer, GpuBuffer instances, List<InstanceRuns.Run> runs) {
        /** Where its level draws instances. */
        Band ring(Scene scene) {
            return new Band(
                    scene.ranges().tileEnd(tile.key().level() - 1),
                    scene.ranges().tileEnd(tile.key().level()));
        }

        boolean hasInstancesIn(Scene scene, Band band) {
            return tile.instances().count() > 0 && band.meets(scene, tile.key().bounds());
        }

        /** Sets the uniforms of shaders/culling/placing.glsl. */
        Program describe(Program program, Scene scene, int firstId) {
            WorldRect bounds = tile.key().bounds();
            return program.ints("tileInstances", tile.instances().count(), firstId)
                    .floats(
                            "tileCorner",
                            bounds.minX() - scene.eye().x(),
                            bounds.minZ() - scene.eye().z());
        }
    }

    private record Maps(GpuTexture heights, GpuTexture relief, GpuTexture colour, int layers) {
        static Maps create(Gpu gpu, int side, int layers) {
            return new Maps(
                    GpuTexture.array(gpu, Format.R32F, side, layers, 1),
                    GpuTexture.array(gpu, Format.RGBA8, side, layers, 1).smooth(),
                    GpuTexture.array(gpu, Format.RGBA8, side, layers, 1).smooth(),
                    layers);
        }

        void close() {
            heights.close();
            relief.close();
            colour.close();
        }
    }

    private final Gpu gpu;
    private final Supplier<Manifest> models;
    private final BitSet usedLayers = new BitSet();

    /** Sorted, so that a frame does not depend on the order in which tiles came. */
    private final Map<TileKey, Slot> slots = new TreeMap<>(
            Comparator.comparingInt(TileKey::level).thenComparingInt(TileKey::z).thenComparingInt(TileKey::x));

    private Maps maps;

    ResidentTiles(Gpu gpu, WorldShape shape, Supplier<Manifest> models) {
        this.models = models;
        this.gpu = gpu;
        maps = Maps.create(gpu, shape.cellsPerTile() + 1, 1);
    }

    /** Uploads what is new in {@code ground}, and returns those tiles. */
    List<Tile> mirror(Ground ground) {
        for (TileKey key : List.copyOf(slots.keySet())) {
            if (!ground.tiles().containsKey(key)) {
                remove(key);
            }
        }
        if (ground.tiles().size() > maps.layers()) {
            grow(ground.tiles().size());
        }
        List<Tile> changed = new ArrayList<>();
        for (Tile tile : ground.tiles().values()) {
            Slot old = slots.get(tile.key());
            if (old == null || !old.tile().equals(tile)) {
                int layer = old == null ? usedLayers.nextClearBit(0) : old.layer();
                GpuBuffer instances = old == null ? new GpuBuffer(gpu) : old.instances();
                InstanceRuns sorted = InstanceRuns.of(tile, models.get());
                Slot slot = new Slot(tile, layer, instances.set(sorted.words()), sorted.runs());
                usedLayers.set(layer);
                slots.put(tile.key(), slot);
                uploadMaps(slot);
                changed.add(tile);
            }
        }
        return changed;
    }

    private void grow(int tiles) {
        int side = maps.heights().width();
        maps.close();
        maps = Maps.create(gpu, side, (tiles / LAYER_STEP + 1) * LAYER_STEP);
        slots.values().forEach(this::uploadMaps);
    }

    private void uploadMaps(Slot slot) {
        maps.heights().write(slot.layer(), slot.tile().heights());
        maps.relief().write(slot.layer(), 0, slot.tile().relief());
        maps.colour().write(slot.layer(), 0, slot.tile().colour());
    }

    private void remove(TileKey key) {
        Slot slot = Objects.requireNonNull(slots.remove(key));
        usedLayers.clear(slot.layer());
        slot.instances().close();
    }

    @Nullable
    Slot find(TileKey key) {
        return slots.get(key);
    }

    Collection<Slot> all() {
        return slots.values();
    }

    List<Use> mapReads() {
        return List.of(Use.sampled(0, maps.heights()), Use.sampled(1, maps.relief()), Use.sampled(2, maps.colour()));
    }

    @Override
    public void close() {
        List.copyOf(slots.keySet()).forEach(this::remove);
        maps.close();
    }
}
