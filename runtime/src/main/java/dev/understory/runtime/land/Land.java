package dev.understory.runtime.land;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.near.NearMaps;
import dev.understory.runtime.near.Sward;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The collision world. Gathers chunks of a source's world on demand, and drops those that an edit has reached. It belongs to the GL thread. */
public final class Land {
    private static final int MOST_PLOTS = 48;
    private static final int MOST_CHUNKS = 700;

    /** No prop is solid farther than this from where it stands. */
    private static final double PROP_REACH_METRES = 100;

    private static final double GROWN_REACH_METRES = 12;

    private final TileSource source;
    private final Map<TileKey, TileWaterLevels> plots = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<ChunkKey, Chunk> chunks = new LinkedHashMap<>(16, 0.75f, true);
    private Entities entities;
    private List<Water> waters;
    private AssetSource assets;
    private Cast characters;

    public Land(TileSource source) {
        this.source = source;
        entities = source.entities();
        waters = source.waters();
        assets = source.assets();
        characters = source.characters();
    }

    public WorldShape shape() {
        return source.shape();
    }

    /** As they were last shown to it. */
    public Entities entities() {
        return entities;
    }

    public Manifest manifest() {
        return assets.manifest();
    }

    @Internal
    public Cast characters() {
        return characters;
    }

    @Internal
    public TileSource source() {
        return source;
    }

    /** What is underfoot on the ground, as its index in the palette. */
    @Internal
    public int materialIndexAt(WorldPoint place) {
        return tileAt(place.x(), place.z()).surfacing().materialAt(place);
    }

    /** Takes in the edits of ground, growth and water since the last call. */
    public void sync() {
        characters = source.characters();
        if (!source.waters().equals(waters) || !source.assets().equals(assets)) {
            waters = source.waters();
            assets = source.assets();
            plots.clear();
            chunks.clear();
        }
        List.copyOf(plots.values()).stream()
                .filter(plot -> source.freshness(plot.tile()) != Freshness.CURRENT)
                .forEach(plot -> drop(plot.tile().key()));
    }

    /** Takes other entities: those of an edit, or those that a mission has changed. */
    public void show(Entities shown) {
        if (!shown.equals(entities)) {
            shown.differences(entities)
                    .forEach(entity -> dropChunks(WorldRect.around(entity.place(), reachOf(entity))));
            entities = shown;
        }
    }

    private void drop(TileKey key) {
        plots.remove(key);
        dropChunks(key.bounds().widened(PROP_REACH_METRES));
    }

    private void dropChunks(WorldRect area) {
        chunks.keySet()
                .removeIf(key -> key.bounds().widened(Chunk.MARGIN_METRES).touches(area));
    }

    private double reachOf(Entity entity) {
        return entity.modelIn(manifest())
                .map(model -> model.box().reach() * entity.pose().scale())
                .orElse(0.0);
    }

    private TileWaterLevels plot(TileKey key) {
        TileWaterLevels plot = plots.get(key);
        if (plot == null) {
            Tile tile = source.peek(key);
            plot = new TileWaterLevels(tile, NearMaps.waterLevels(tile, shape().seaLevelMetres(), waters));
            plots.put(key, plot);
            if (plots.size() > MOST_PLOTS) {
                drop(plots.keySet().iterator().next());
            }
        }
        return plot;
    }

    private Tile tileAt(double x, double z) {
        return plot(shape().tileAt(0, x, z)).tile();
    }

    public double groundAt(double x, double z) {
        return tileAt(x, z).heightAt(x, z);
    }

    public double grassDepthAt(WorldPoint place) {
        Tile tile = tileAt(place.x(), place.z());
        return Sward.depthAt(
                place, tile.surfacing(), tile.relief(), source.palette().materials());
    }

    /** What is underfoot on the ground. */
    public GroundMaterial materialAt(WorldPoint place) {
        return source.palette().materials().get(materialIndexAt(place));
    }

    public Chunk chunkAt(double x, double z) {
        return chunk(ChunkKey.holding(x, z));
    }

    /** The same object until an edit reaches it, or it has long gone unused. */
    public Chunk chunk(ChunkKey key) {
        Chunk chunk = chunks.get(key);
        if (chunk == null) {
            chunk = gather(key);
            chunks.put(key, chunk);
            if (chunks.size() > MOST_CHUNKS) {
                chunks.remove(chunks.keySet().iterator().next());
            }
        }
        return chunk;
    }

    private Chunk gather(ChunkKey key) {
        WorldRect area = key.bounds().widened(Chunk.MARGIN_METRES);
        WorldRect wider = area.widened(GROWN_REACH_METRES);
        WorldRect inWorld = WorldRect.between(
                shape().nearest(new WorldPoint(wider.minX(), wider.minZ())),
                shape().nearest(new WorldPoint(wider.maxX(), wider.maxZ())));
        List<TileWaterLevels> near = shape().tilesIn(0, inWorld.widened(0.01)).stream()
                .map(this::plot)
                .toList();
        List<Triangle> triangles = new ArrayList<>();
        List<Fittings.Ladder> ladders = new ArrayList<>();
        near.forEach(plot -> addGrown(plot.tile(), wider, area, triangles));
        for (Entity entity : entities.in(area.widened(PROP_REACH_METRES))
                .filter(each -> area.distance(each.place().x(), each.place().z()) < reachOf(each))
                .toList()) {
            Manifest.ModelEntry model = entity.modelIn(manifest()).orElseThrow();
            Matrix4d placed = entity.pose().on(this::groundAt);
            triangles.addAll(Triangle.allOf(model, placed, false));
            model.fittings().ladders().forEach(ladder -> ladders.add(ladder.moved(placed)));
        }
        return new Chunk(key, shape(), near, triangles, ladders);
    }

    /** In the order of their places, since a tile's own order depends on the edits that it has been through. */
    private void addGrown(Tile tile, WorldRect wider, WorldRect area, List<Triangle> triangles) {
        Instances all = tile.instances();
        WorldRect bounds = tile.key().bounds();
        IntStream.range(0, all.count())
                .filter(index -> wider.contains(bounds.minX() + all.x(index), bounds.minZ() + all.z(index)))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(all::z).thenComparingDouble(all::x))
                .forEach(index -> {
                    Traits traits = all.traits(index);
                    Manifest.ModelEntry model = manifest().models().get(traits.model());
                    Vector3d foot =
                            new Vector3d(bounds.minX() + all.x(index), all.y(index), bounds.minZ() + all.z(index));
                    if (area.distance(foot.x, foot.z)
                            < (model.hasLeaves() ? 2.5 : model.box().reach()) * traits.scale()) {
                        triangles.addAll(Triangle.allOf(model, traits.at(foot), false));
                    }
                });
    }

    /** Whether ground that is too steep to climb shuts a place in, within 20 m on every side. */
    public boolean isPit(Vector3dc feet) {
        return Pits.holds(this, feet);
    }

    /** The share of the way from one point to another at which the ground or a solid is first met; 1 if none is. */
    public double cast(Vector3dc from, Vector3dc to) {
        Vector3d way = to.sub(from, new Vector3d());
        int steps = (int) Math.ceil(way.length() / 0.5) + 1;
        double nearest = 1;
        for (int step = 0; step < steps && step < nearest * steps; step++) {
            Vector3d start = new Vector3d(from).fma((double) step / steps, way);
            Vector3d end = new Vector3d(from).fma((step + 1.0) / steps, way);
            Chunk chunk = chunkAt(start.x, start.z);
            double above = start.y - chunk.groundAt(start.x, start.z);
            double after = end.y - chunk.groundAt(end.x, end.z);
            if (after < 0 && !chunk.isHole(end.x, end.z)) {
                nearest = Math.min(nearest, (step + Math.max(0, above) / (Math.max(0, above) - after)) / steps);
            }
            for (Triangle triangle : chunk.trianglesNear(
                    WorldRect.between(new WorldPoint(start.x, start.z), new WorldPoint(end.x, end.z)))) {
                nearest = Math.min(nearest, triangle.along(from, way));
            }
        }
        return nearest;
    }
}
