package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.brush.Brusher;
import dev.understory.procedural.brush.Earlier;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.rule.RuleException;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.procedural.way.Network;
import dev.understory.procedural.way.Surveyor;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.device.Device;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.stream.EditedSource;
import dev.understory.runtime.world.Ambience;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tiles of a world that is being edited, derived on demand. Everything here runs on the GL thread. */
public final class LiveWorld implements EditedSource, AutoCloseable {

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final World world;
    private final GradedHeights heights;
    private final Surveyor surveyor;
    private final Pipeline pipeline;
    private final Brusher brusher;
    private final TileCache tiles;
    private final Invalidator invalidator;
    /** Only grows: erasing a biome's last paint still has to redo all that the biome reached. */
    private final Set<String> paintedBiomes = new HashSet<>();

    private DerivationPlan plan;
    private TileStore store = TileStore.NONE;

    private @Nullable Ambience ambience;
    private @Nullable HeatMap heatMap;
    private boolean showsBiomes;
    private boolean isLayoutNew;

    public LiveWorld(Gpu gpu, World world, Design design) {
        this.gpu = gpu;
        this.world = world;
        notePaintedBiomes();
        plan = new DerivationPlan(world, design, sitesOf(gpu, design), Network.EMPTY, paintedBiomes, null, false);
        HeightComposer ungraded =
                new HeightComposer(gpu, world.shape(), world.shortSeed(), design.terrain(), world.layers());
        heights = owner.own(new GradedHeights(gpu, world.shape(), ungraded));
        pipeline = owner.own(new Pipeline(gpu, heights, this::withCurrentHeights));
        tiles = new TileCache(
                pipeline,
                owner.own(new Reshaper(gpu, world.shape(), heights)),
                () -> plan,
                () -> plan.extra == null && !showsBiomes ? store : TileStore.NONE);
        invalidator = new Invalidator(pipeline, tiles);
        brusher = owner.own(new Brusher(gpu, world.shape(), world.layers(), ungraded));
        surveyor = new Surveyor(world.shape(), new Survey(gpu, heights, pipeline, plan)::ungraded);
    }

    /** A world with no entities does not load its models for them. */
    private static EntityEffects sitesOf(Gpu gpu, Design design) {
        return new EntityEffects(
                design.entities(),
                design.entities().size() == 0
                        ? new Manifest(List.of(), List.of())
                        : design.ecology().catalog().assets(gpu).manifest());
    }

    /** The plan, once the ways have followed all edits so far. They are laid late, since a stroke makes many edits. */
    private DerivationPlan settled() {
        boolean followsGround = !isLayoutNew;
        isLayoutNew = false;
        Network before = plan.network;
        Network network =
                surveyor.lay(plan.design.layout(), plan.sites.pads(), ecology().surfaces());
        if (!network.equals(before)) {
            plan = new DerivationPlan(world, plan.design, plan.sites, network, paintedBiomes, plan.extra, showsBiomes);
            invalidator.ways(plan, before, followsGround);
        }

        return plan;
    }

    private TileCache tiles() {
        settled();
        return tiles;
    }

    /** The roads, rivers and lakes as they lie now. */
    public Network network() {
        return settled().network;
    }

    /** In per cent, of a way's real surface. */
    public double steepestOf(String way) {
        return network().steepestPercent(way, survey()::graded);
    }

    private Optional<Tile> withCurrentHeights(TileKey key) {
        return tiles.withCurrentHeights(key);
    }

    private boolean notePaintedBiomes() {
        return paintedBiomes.addAll(world.layers().ids(LayerId.Kind.BIOME).stream()
                .map(LayerId::name)
                .toList());
    }

    /** What its tiles are derived on. */
    public Device device() {
        return gpu.device();
    }

    public World world() {
        return world;
    }

    public Ecology ecology() {
        return plan.ecology;
    }

    public Brusher brusher() {
        return brusher;
    }

    /** How far beyond an edit the finest tiles can change. */
    public double reachMetres() {
        return reachMetres(0);
    }

    public double reachMetres(int level) {
        return pipeline.reachMetres(plan, level);
    }

    /** A copy, which the caller must close, that later edits do not change and that has derived nothing yet. */
    public LiveWorld snapshot() {
        return new LiveWorld(
                gpu, new World(shape(), world.seed(), world.layers().copy()), plan.design);
    }

    /** The current tile, derived from nothing and not kept. */
    public Tile derive(TileKey key) {
        return pipeline.derive(settled(), key);
    }

    /** The biomes that can have weight somewhere. */
    public List<Biome> biomesInUse() {
        return plan.biomes;
    }

    /** Says that a layer of the given kind has changed within {@code area}. */
    public void changed(LayerId.Kind kind, WorldRect area) {
        changed(kind, area, kind == LayerId.Kind.HEIGHT || kind == LayerId.Kind.MASK);
    }

    /** Has {@code write} change a layer of the given kind within {@code area}. Seeing the ground before and after often halves what must regrow. */
    @Internal
    public void change(LayerId.Kind kind, WorldRect area, Runnable write) {
        if (kind == LayerId.Kind.HEIGHT && plan.readsDistances) {
            WorldRect felt = area.widened(Invalidator.COAST_MARGIN_METRES);
            HeightRange before = heights.ungraded.boundsIn(felt);
            write.run();
            HeightRange both = before.union(heights.ungraded.boundsIn(felt));
            changed(
                    kind,
                    area,
                    both.lowest() <= shape().seaLevelMetres() && both.highest() >= shape().seaLevelMetres());
        } else {
            write.run();
            changed(kind, area);
        }
    }

    private void changed(LayerId.Kind kind, WorldRect area, boolean movesEdges) {
        if (kind == LayerId.Kind.BIOME && notePaintedBiomes()) {
            replan(plan.design);
        }
        if (kind == LayerId.Kind.HEIGHT) {
            surveyor.groundChanged(area);
        }
        invalidator.area(plan, area, kind == LayerId.Kind.HEIGHT, movesEdges);
    }

    public Design design() {
        return plan.design;
    }

    public void setDesign(Design design) {
        DerivationPlan before = plan;
        replan(design);
        isLayoutNew |= !design.layout().equals(before.design.layout());
        heights.ungraded.setTerrain(design.terrain());
        design.terrain()
                .difference(before.design.terrain(), shape(), world.layers())
                .ifPresent(area -> changed(LayerId.Kind.HEIGHT, area));
        if (design.growsSameAs(before.design)
                && design.ecology().catalog().equals(before.ecology.catalog())
                && Objects.equals(before.extra, plan.extra)) {
            design.overrides()
                    .differences(before.design.overrides())
                    .forEach(area -> changed(LayerId.Kind.DENSITY, area));
            clearedOtherwise(before.sites).forEach(area -> changed(LayerId.Kind.DENSITY, area));
        } else if (before.extra == null
                && design.ecology().catalog().equals(before.ecology.catalog())
                && design.differsOnlyInUndergrowth(before.design)) {
            invalidator.everywhere(Pipeline.Through.PLANTS);
        } else {
            redress();
        }
    }

    /** One rectangle for each tile, however many entities have changed. */
    private Collection<WorldRect> clearedOtherwise(EntityEffects before) {
        Stream<EntityEffects.Clearing> gone =
                before.entities.missingFrom(plan.sites.entities).flatMap(before::clearingOf);
        Stream<EntityEffects.Clearing> come =
                plan.sites.entities.missingFrom(before.entities).flatMap(plan.sites::clearingOf);
        return Stream.concat(gone, come)
                .collect(Collectors.toMap(
                        each -> shape().tileAt(0, each.from().x(), each.from().z()),
                        EntityEffects.Clearing::bounds,
                        WorldRect::union))
                .values();
    }

    /** Adds all of the entities that has a say in an area's ground and growth, apart from pads, which are ways. */
    public void describeClearings(WorldRect area, Digest digest) {
        plan.sites
                .clearingsOn(area)
                .forEach(each -> digest.add(
                        each.from().x(),
                        each.from().z(),
                        each.to().x(),
                        each.to().z(),
                        each.radiusMetres(),
                        each.isTrodden() ? 1 : 0));
    }

    /** Shows a rule on the ground, or for null stops. It is no part of the authored data. */
    public void showHeatMap(@Nullable HeatMap wanted) {
        if (wanted != null) {
            wanted.compile(ecology().vocabulary());
        }
        if (!Objects.equals(wanted, heatMap)) {
            heatMap = wanted;
            replan(plan.design);
            redress();
        }
    }

    /** Colours the ground by biome, or stops. */
    public void showBiomes(boolean wanted) {
        if (wanted != showsBiomes) {
            showsBiomes = wanted;
            replan(plan.design);
            redress();
        }
    }

    private void replan(Design design) {
        RuleCode heat = null;
        try {
            heat = heatMap == null ? null : heatMap.compile(design.ecology().vocabulary());
        } catch (RuleException usesSomethingRemoved) {
            heatMap = null;
        }
        boolean hasSameSites = design.entities().equals(plan.design.entities())
                && design.ecology().catalog().equals(plan.ecology.catalog());
        ambience = hasSameSites
                        && design.wind().equals(plan.design.wind())
                        && design.ecology().surfaces().equals(plan.ecology.surfaces())
                ? ambience
                : null;
        plan = new DerivationPlan(
                world,
                design,
                hasSameSites ? plan.sites : sitesOf(gpu, design),
                plan.network,
                paintedBiomes,
                heat,
                showsBiomes);
    }

    private void redress() {
        invalidator.everywhere(Pipeline.Through.SURFACE);
    }

    public Probe probe(WorldPoint point) {
        return probe(List.of(point)).get(0);
    }

    /** The points of each tile share one run of the stages. */
    public List<Probe> probe(List<WorldPoint> points) {
        return PointReader.byTile(pipeline, settled(), points, (key, reader) -> reader.probe(tiles.ifCurrent(key)));
    }

    /** The ground's height at a point, or at the world's edge nearest to it. */
    public double heightNear(WorldPoint point) {
        return new PointReader(pipeline, settled(), List.of(shape().nearest(point))).height();
    }

    /** The world as it is now, which the caller must close, for a stroke with this mask to look back at. */
    public Earlier freeze(@Nullable Expr mask) {
        RuleCode code = mask == null ? null : ecology().vocabulary().compile(List.of(mask), Vocabulary.Purpose.OTHER);
        World copy = new World(shape(), world.seed(), world.layers().copy());
        return new FrozenWorld(
                gpu,
                new DerivationPlan(copy, plan.design, plan.sites, network(), paintedBiomes, code, false),
                heights.ungraded.over(copy.layers()));
    }

    /** For sampling wide areas. It is valid until the next edit. */
    public Survey survey() {
        return new Survey(gpu, heights, pipeline, settled());
    }

    /** The current tile, without holding on to it. */
    @Override
    public Tile peek(TileKey key) {
        return tiles().peek(key);
    }

    /** The value of a rule at each point. */
    public double[] evaluate(Expr rule, List<WorldPoint> points) {
        RuleCode code = ecology().vocabulary().compile(List.of(rule), Vocabulary.Purpose.OTHER);
        DerivationPlan asking =
                new DerivationPlan(world, plan.design, plan.sites, network(), paintedBiomes, code, false);
        return PointReader.byTile(pipeline, asking, points, (key, reader) -> reader.evaluate()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    public Explanation explain(WorldPoint point) {
        // First, since finding them reuses the buffers that the explainer reads.
        List<Plant> near = plants(WorldRect.around(point, Tier.HUGE.cellMetres()));
        return new Explainer(settled(), point, new PointReader(pipeline, plan, List.of(point)).throughGrowth())
                .explain(near);
    }

    /** Calls {@code visitor} with each plant in {@code area}, tile by tile. */
    public void visitPlants(WorldRect area, Consumer<Plant> visitor) {
        tiles().visitPlants(area, (key, instances) -> {
            WorldRect bounds = key.bounds();
            for (int i = 0; i < instances.count(); i++) {
                double x = bounds.minX() + instances.x(i);
                double z = bounds.minZ() + instances.z(i);
                if (area.contains(x, z)) {
                    int layer = instances.layer(i);
                    String name = layer == OverrideStage.PINNED
                            ? null
                            : ecology().layers().get(layer).fullName();
                    visitor.accept(new Plant(
                            name,
                            x,
                            instances.y(i),
                            z,
                            ecology().catalog().ofModel(instances.model(i)),
                            instances.traits(i)));
                }
            }
        });
    }

    @Internal
    public long countPlants(WorldRect area) {
        LongAdder count = new LongAdder();
        tiles().visitPlants(
                        area,
                        (key, instances) -> count.add(instances.countWithin(
                                area.moved(-key.bounds().minX(), -key.bounds().minZ()))));
        return count.sum();
    }

    /** The plants in {@code area}, north to south, then west to east. */
    public List<Plant> plants(WorldRect area) {
        List<Plant> plants = new ArrayList<>();
        visitPlants(area, plants::add);
        plants.sort(Comparator.comparingDouble(Plant::z).thenComparingDouble(Plant::x));
        return plants;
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

    @Override
    public Palette palette() {
        return ecology().surfaces().palette();
    }

    @Override
    public Ambience ambience() {
        ambience = Objects.requireNonNullElseGet(
                ambience,
                () -> plan.sites.ambience(
                        plan.design.wind(), ecology().surfaces().emitters()));
        return ambience;
    }

    @Override
    public Entities entities() {
        return plan.design.entities();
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
        tiles.release(key);
    }

    @Internal
    @Override
    public Optional<WorldRect> takeEditedArea() {
        settled();
        return invalidator.takeEditedArea();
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
        store = wanted;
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
