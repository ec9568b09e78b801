package dev.understory.runtime.render.resident;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The GPU's copy of the resident tiles: a layer in each of three texture arrays, and a buffer of instances. */
public final class ResidentTiles implements AutoCloseable {
    private static final int LAYER_STEP = 32;

    /** A tile as it was uploaded. */
    public record Slot(Tile tile, int layer, GpuBuffer instances, List<InstanceRuns.Run> runs, Props props) {
        /** With its props. */
        public int count() {
            return tile.instances().count() + props.instances().count();
        }
        /** Its plants and its props. */
        Instances all() {
            return tile.instances().plus(props.instances());
        }

        /** Where its level draws instances. */
        public DistanceBand ring(Scene scene) {
            return new DistanceBand(
                    scene.ranges().tileEnd(tile.key().level() - 1),
                    scene.ranges().tileEnd(tile.key().level()));
        }

        public boolean hasInstancesIn(Scene scene, DistanceBand band) {
            return count() > 0 && band.meets(scene, tile.key().bounds());
        }

        /** Sets the uniforms of shaders/culling/placing.glsl. */
        public Program describe(Program program, Scene scene, int firstId) {
            WorldRect bounds = tile.key().bounds();
            return program.ints("tileInstances", count(), firstId)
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
    private final Manifest models;
    private Entities entities = Entities.NONE;
    private final BitSet usedLayers = new BitSet();

    /** Sorted, so that a frame does not depend on the order in which tiles came. */
    private final Map<TileKey, Slot> slots = new TreeMap<>(
            Comparator.comparingInt(TileKey::level).thenComparingInt(TileKey::z).thenComparingInt(TileKey::x));

    /** Those uploaded since {@link #takeChanges}, each as it was before, if it was here. */
    private final Map<TileKey, Optional<Slot>> changed = new HashMap<>();

    private Maps maps;

    public ResidentTiles(Gpu gpu, WorldShape shape, Manifest models) {
        this.models = models;
        this.gpu = gpu;
        maps = Maps.create(gpu, shape.cellsPerTile() + 1, 1);
    }

    /** Uploads what is new in {@code ground}, with the props that stand on it. */
    public void mirror(Ground ground, Entities latest, Set<String> merged) {
        for (TileKey key : List.copyOf(slots.keySet())) {
            if (!ground.tiles().containsKey(key)) {
                remove(key);
            }
        }
        if (ground.tiles().size() > maps.layers()) {
            grow(ground.tiles().size());
        }

        boolean hasNewTiles = ground.tiles().values().stream()
                .anyMatch(tile -> !Optional.ofNullable(slots.get(tile.key()))
                        .map(Slot::tile)
                        .equals(Optional.of(tile)));
        boolean hasNewEntities = !latest.equals(entities);
        entities = latest;
        for (Tile tile : ground.tiles().values()) {
            Slot old = slots.get(tile.key());
            boolean isNew = old == null || !old.tile().equals(tile);
            List<List<Entity>> cells = old == null || hasNewEntities
                    ? entities.cellsIn(tile.key().bounds())
                    : old.props().cells();
            if (old == null
                    || isNew
                    || (hasNewTiles && old.props().leansOnOthers())
                    || !cells.equals(old.props().cells())
                    || (!cells.isEmpty() && !merged.equals(old.props().merged()))) {
                Props props = Props.of(tile, ground, cells, merged, models);
                if (old != null
                        && !isNew
                        && Arrays.equals(
                                props.instances().words(),
                                old.props().instances().words())) {
                    slots.put(tile.key(), new Slot(tile, old.layer(), old.instances(), old.runs(), props));
                } else {
                    upload(tile, props, old, isNew);
                    changed.putIfAbsent(tile.key(), Optional.ofNullable(old));
                }
            }
        }
    }

    /** What has changed since the last call. */
    public List<TileChange> takeChanges() {
        List<TileChange> changes = new ArrayList<>();
        changed.forEach((key, before) -> {
            Slot now = slots.get(key);
            if (now != null) {
                before.map(old -> TileChange.between(old, now, models))
                        .orElseGet(() -> Optional.of(TileChange.unbounded(now.tile())))
                        .ifPresent(changes::add);
            }
        });
        changed.clear();
        return changes;
    }

    private void upload(Tile tile, Props props, @Nullable Slot old, boolean hasNewMaps) {
        int layer = old == null ? usedLayers.nextClearBit(0) : old.layer();
        GpuBuffer instances = old == null ? new GpuBuffer(gpu) : old.instances();
        InstanceRuns sorted = InstanceRuns.of(tile, props.instances(), models);
        Slot slot = new Slot(tile, layer, instances.set(sorted.words()), sorted.runs(), props);
        usedLayers.set(layer);
        slots.put(tile.key(), slot);
        if (hasNewMaps) {
            uploadMaps(slot);
        }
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

    public @Nullable Slot find(TileKey key) {
        return slots.get(key);
    }

    public Collection<Slot> all() {
        return slots.values();
    }

    public List<Use> mapReads() {
        return List.of(Use.sampled(0, maps.heights()), Use.sampled(1, maps.relief()), Use.sampled(2, maps.colour()));
    }

    @Override
    public void close() {
        List.copyOf(slots.keySet()).forEach(this::remove);
        maps.close();
    }
}
