package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.brush.Brusher;
import dev.understory.procedural.brush.Earlier;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.way.Network;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.device.Device;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.stream.EditedSource;
import dev.understory.runtime.world.Ambience;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Habitat;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tiles of a world that is being edited, derived on demand. Everything here runs on the GL thread. */
public final class LiveWorld implements EditedSource, AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final World world;
    private final Planner planner;
    private final TileSupply supply;
    private final Brusher brusher;
    private final EditFollower edits;
    private final PointQueries pointQueries;
    private final PlantQueries plantQueries;
    private final Habitats habitats = new Habitats(this);
    private @Nullable Cast cast;

    public LiveWorld(Gpu gpu, World world, Design design) {
        this.gpu = gpu;
        this.world = world;
        planner = new Planner(gpu, world, design);
        supply = owner.own(new TileSupply(gpu, world, planner));
        brusher = owner.own(new Brusher(gpu, world.shape(), world.layers(), supply.heights.ungraded));
        edits = new EditFollower(gpu, world, planner, supply);
        pointQueries = new PointQueries(gpu, world, planner, edits, supply);
        plantQueries = new PlantQueries(planner, edits, supply.cache);
    }

    private TileCache tiles() {
        edits.settled();
        return supply.cache;
    }

    /** The roads, rivers and lakes as they lie now. */
    public Network network() {
        return edits.settled().network;
    }

    /** In per cent, of a way's real surface. */
    public double steepestOf(String way) {
        return network().steepestPercent(way, survey()::graded);
    }

    /** What its tiles are derived on. */
    public Device device() {
        return gpu.device();
    }

    public World world() {
        return world;
    }

    public Ecology ecology() {
        return planner.plan().ecology;
    }

    public Brusher brusher() {
        return brusher;
    }

    /** How far beyond an edit the finest tiles can change. */
    public double reachMetres() {
        return reachMetres(0);
    }

    public double reachMetres(int level) {
        return supply.pipeline.reachMetres(planner.plan(), level);
    }

    /** A copy, which the caller must close, that later edits do not change and that has derived nothing yet. */
    public LiveWorld snapshot() {
        return new LiveWorld(
                gpu, new World(shape(), world.seed(), world.layers().copy()), planner.plan().design);
    }

    /** The current tile, derived from nothing and not kept. */
    public Tile derive(TileKey key) {
        return supply.pipeline.derive(edits.settled(), key);
    }

    /** The biomes that can have weight somewhere. */
    public List<Biome> biomesInUse() {
        return planner.plan().biomes;
    }

    /** Says that a layer of the given kind has changed within {@code area}. */
    public void changed(LayerId.Kind kind, WorldRect area) {
        edits.changed(kind, area);
    }

    /** Has {@code write} change a layer of the given kind within {@code area}. Seeing the ground before and after often halves what must regrow. */
    @Internal
    public void change(LayerId.Kind kind, WorldRect area, Runnable write) {
        edits.change(kind, area, write);
    }

    public Design design() {
        return planner.plan().design;
    }

    public void setDesign(Design design) {
        edits.setDesign(design);
    }

    /** Adds all of the entities that has a say in an area's ground and growth, apart from pads, which are ways. */
    public void describeClearings(WorldRect area, Digest digest) {
        planner.plan().sites.describeClearings(area, digest);
    }

    /** Shows a rule on the ground, or for null stops. It is no part of the authored data. */
    public void showHeatMap(@Nullable HeatMap wanted) {
        edits.showHeatMap(wanted);
    }

    /** Colours the ground by biome, or stops. */
    public void showBiomes(boolean wanted) {
        edits.showBiomes(wanted);
    }

    public Probe probe(WorldPoint point) {
        return probe(List.of(point)).get(0);
    }

    /** The points of each tile share one run of the stages. */
    public List<Probe> probe(List<WorldPoint> points) {
        return pointQueries.probe(points);
    }

    /** The ground's height at a point, or at the world's edge nearest to it. */
    public double heightNear(WorldPoint point) {
        return pointQueries.heightNear(point);
    }

    /** The world as it is now, which the caller must close, for a stroke with this mask to look back at. */
    public Earlier freeze(@Nullable Expr mask) {
        return pointQueries.freeze(mask);
    }

    /** For sampling wide areas. It is valid until the next edit. */
    public Survey survey() {
        return pointQueries.survey();
    }

    /** The current tile, without holding on to it. */
    @Override
    public Tile peek(TileKey key) {
        return tiles().peek(key);
    }

    /** The value of a rule at each point. */
    public double[] evaluate(Expr rule, List<WorldPoint> points) {
        return pointQueries.evaluate(rule, points);
    }

    public Explanation explain(WorldPoint point) {
        // First, since finding them reuses the buffers that the explainer reads.
        List<Plant> near = plants(WorldRect.around(point, Tier.HUGE.cellMetres()));
        return pointQueries.explain(point, near);
    }

    /** Calls {@code visitor} with each plant in {@code area}, tile by tile. */
    public void visitPlants(WorldRect area, Consumer<Plant> visitor) {
        plantQueries.visit(area, visitor);
    }

    @Internal
    public long countPlants(WorldRect area) {
        return plantQueries.count(area);
    }

    /** The plants in {@code area}, north to south, then west to east. */
    public List<Plant> plants(WorldRect area) {
        return plantQueries.list(area);
    }

    @Override
    public WorldShape shape() {
        return world.shape();
    }

    /** The models, whole, for picking and for export. */
    public ModelLibrary models() {
        return ecology().catalog().library(gpu);
    }

    @Override
    public AssetSource assets() {
        return ecology().catalog().assets(gpu);
    }

    @Internal
    @Override
    public Cast characters() {
        Cast.Stored stored =
                new Cast.Stored(design().campaign().setup(), ecology().fauna().own());
        cast = cast != null && cast.stored.equals(stored) && cast.assets.equals(assets())
                ? cast
                : new Cast(stored, assets());
        return cast;
    }

    @Internal
    @Override
    public Habitat habitat(TileKey key) {
        return habitats.of(key);
    }

    @Override
    public Palette palette() {
        return ecology().surfaces().palette();
    }

    @Override
    public Ambience ambience() {
        return planner.ambience();
    }

    @Override
    public Entities entities() {
        return planner.plan().design.entities();
    }

    @Internal
    @Override
    public Soundscape soundscape() {
        return ecology().soundscape();
    }

    @Override
    public List<Lut> luts() {
        return ecology().grades();
    }

    @Override
    public List<Water> waters() {
        return network().waters();
    }

    @Override
    public Tile tile(TileKey key) {
        return tiles().hold(key);
    }

    @Override
    public Tile reshaped(TileKey key) {
        return tiles().holdReshaped(key);
    }

    @Override
    public Freshness freshness(Tile tile) {
        return tiles().freshness(tile);
    }

    @Override
    public void release(TileKey key) {
        supply.cache.release(key);
    }

    @Internal
    @Override
    public Optional<WorldRect> takeEditedArea() {
        return edits.takeEditedArea();
    }

    @Internal
    @Override
    public void refresh(List<TileKey> reshaped, List<TileKey> dressed, double mostTiles) {
        tiles().refresh(reshaped, dressed, mostTiles);
    }

    @Internal
    @Override
    public List<Tile> draft(List<TileKey> reshaped, List<TileKey> drafted, WorldRect area) {
        return tiles().draft(reshaped, drafted, area);
    }

    @Internal
    @Override
    public double tilesPerSecond() {
        return gpu.isSoftware() ? 20 : 1200;
    }

    /** Has tiles looked up there before they are derived. */
    @Internal
    public void keepTilesIn(TileStore wanted) {
        supply.keepTilesIn(wanted);
    }

    /** Stores the tiles that are held, as edits have left them. */
    @Internal
    public void storeTiles() {
        tiles().storeHeld();
    }

    @Override
    public void close() {
        owner.close();
    }
}
