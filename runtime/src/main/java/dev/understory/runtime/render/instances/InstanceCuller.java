package dev.understory.runtime.render.instances;

import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.models.MeshPool;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.resident.InstanceRuns;
import dev.understory.runtime.render.resident.ResidentTiles;
import dev.understory.runtime.world.HeightRange;
import java.util.Arrays;

/**
 * Finds the visible instances of a view on the GPU, picks each one's level of detail, and writes the draw commands.
 *
 * <p>The survivors are put in a fixed order by a counting sort: near before far, which saves shading, and never by
 * which thread came first, which would make two renders of one frame differ where depths tie.
 */
public final class InstanceCuller implements AutoCloseable {
    /** These three are also in shaders/culling/lists.glsl. */
    private static final int MESH_BINS = 8;

    private static final int IMPOSTOR_BINS = 16384;
    private static final int IMPOSTORS_PER_ROW = 1024;

    /** Also in shaders/culling/cull.comp. */
    private static final int RUNS_AT_ONCE = 128;

    /** The last part of a mesh's range, over which it fades into the next level. */
    private static final double FADE_SHARE = 0.08;

    private static final double FARTHEST_IN_RADII = 450;

    /** The words of the counters buffer. */
    private static final int GROUPS_AT = 1;

    private static final int TRIANGLES_AT = 4;
    private static final int CAMERA_INSTANCES_AT = 5;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final MeshPool models;
    private final ResidentTiles tiles;
    private final int capacity;

    private final GpuBuffer counters;
    private final GpuBuffer binCounts;
    private final GpuBuffer survivors;
    private final GpuBuffer binnedIds;

    /** A command for each draw of a mesh, then one for all impostors. */
    final GpuBuffer commands;

    final GpuBuffer meshInstances;

    /** A texture, because a vertex shader is not guaranteed any storage buffer. */
    final GpuTexture impostorInstances;

    public InstanceCuller(Gpu gpu, MeshPool models, ResidentTiles tiles, Quality quality) {
        this.gpu = gpu;
        this.models = models;
        this.tiles = tiles;
        double reach = QualitySettings.of(quality).terrainReach();
        capacity = IMPOSTORS_PER_ROW * (int) Math.min(1024, 12 * reach * reach);

        counters = owner.own(new GpuBuffer(gpu).set(new int[8]));
        binCounts = owner.own(new GpuBuffer(gpu));
        survivors = owner.own(new GpuBuffer(gpu).reserve(48L * capacity));
        binnedIds = owner.own(new GpuBuffer(gpu).reserve(4L * capacity));
        commands = owner.own(new GpuBuffer(gpu));
        meshInstances = owner.own(new GpuBuffer(gpu).reserve(32L * capacity));
        impostorInstances = owner.own(
                GpuTexture.plane(gpu, Format.RGBA32UI, 2 * IMPOSTORS_PER_ROW, capacity / IMPOSTORS_PER_ROW + 1, 1));
    }

    /** The block of shaders/culling/visibility.glsl must be bound for the same view. */
    void cull(Scene scene, View view, DistanceBand band, boolean wantsOnlyTranslucent) {
        long bins = (long) meshCount() * MESH_BINS + IMPOSTOR_BINS + 1;
        commands.reserve(20L * (drawCount() + 1));
        counters.fill(0, 1, 0);
        binCounts.reserve(4 * bins).fill(0, bins, 0);
        collect(scene, view, band, wantsOnlyTranslucent);
        gpu.dispatch(
                program("culling/scan.comp")
                        .ints("drawCount", drawCount())
                        .ints("isCamera", view.light == null ? 1 : 0),
                1,
                1,
                Use.writes(0, counters),
                Use.writes(1, binCounts),
                Use.reads(3, models.ranges()),
                Use.writes(4, commands));
        gpu.dispatchIndirect(
                program("culling/scatter.comp").ints("isCamera", view.light == null ? 1 : 0),
                counters,
                4L * GROUPS_AT,
                Use.writes(0, counters),
                Use.reads(1, binCounts),
                Use.reads(2, survivors),
                Use.writes(3, binnedIds));
        gpu.dispatchIndirect(
                program("culling/order.comp"),
                counters,
                4L * GROUPS_AT,
                Use.reads(0, counters),
                Use.reads(1, binCounts),
                Use.reads(2, survivors),
                Use.reads(3, binnedIds),
                Use.writes(4, meshInstances),
                Use.writesImage(0, impostorInstances));
    }

    private int meshCount() {
        return models.meshCount() + models.chains.meshCount();
    }

    /** The impostors' command comes after these. */
    int drawCount() {
        return models.meshCount() + models.chains.drawCount();
    }

    private void collect(Scene scene, View view, DistanceBand band, boolean wantsOnlyTranslucent) {
        QualitySettings settings = scene.settings();
        Frame frame = scene.frame();
        // A shadow needs a mesh only where its texels are small enough to show one.
        boolean showsMeshes = view.texelMetres < 0.2 || view.casting == View.Casting.ROOFS;
        // Shadow maps are kept, so they are never drawn coarser.
        double haste = view.light != null ? 1 : scene.detailShare();
        boolean hasChains = models.plainCount() < models.modelCount();
        Program cull = program(Variant.PLAIN.with("HAS_LOD_CHAINS", hasChains), "culling/cull.comp")
                .ints("plainCount", models.plainCount())
                .floats("chainScale", haste * haste * settings.fineMeshRadii(frame) / ModelDetail.USUAL_FINE_RADII)
                .floats(
                        "meshRadii",
                        haste * haste * settings.fineMeshRadii(frame),
                        showsMeshes ? haste * settings.coarseMeshRadii(frame) : 0,
                        view.light == null ? FADE_SHARE : 0)
                .floats(
                        "onlyRoofsOrTranslucent",
                        view.casting == View.Casting.ROOFS ? 1 : 0,
                        wantsOnlyTranslucent ? 1 : 0)
                .floats("smallestRadius", 1.2 * view.texelMetres)
                .floats("farthestInRadii", farthestInRadii(frame))
                .floats("finestTileEnd", scene.ranges().wantedTileEnd(0));
        gpu.use(tiles.mapReads());
        if (hasChains) {
            gpu.use(models.chains.reads());
        }
        int firstId = 0;
        for (ResidentTiles.Slot slot : tiles.all()) {
            DistanceBand ring = slot.ring(scene).intersection(band);
            if (slot.hasInstancesIn(scene, ring)) {
                slot.describe(cull, scene, firstId)
                        .floats(
                                "tileLayerAndCell",
                                slot.layer(),
                                scene.ground()
                                        .shape()
                                        .cellMetres(slot.tile().key().level()))
                        .floats("tileRing", ring.from(), ring.to());
                gpu.use(
                        models.modelReads(),
                        Use.writes(0, counters),
                        Use.writes(1, binCounts),
                        Use.writes(2, survivors),
                        Use.reads(3, slot.instances()));
                dispatch(
                        cull,
                        slot.runs().stream()
                                .filter(run -> mayShow(scene, view, ring, run))
                                .mapToDouble(InstanceRuns.Run::index)
                                .toArray());
                firstId += slot.count();
            }
        }
    }

    private static double farthestInRadii(Frame frame) {
        return FARTHEST_IN_RADII * Math.min(1, QualitySettings.sharpness(frame));
    }

    private static boolean mayShow(Scene scene, View view, DistanceBand ring, InstanceRuns.Run run) {
        // Far trees are drawn wider.
        double room = run.size() * (1.2 + scene.ranges().distance(run.area()) / 1000);
        return ring.intersection(DistanceBand.within(run.radius()
                                * farthestInRadii(scene.frame())
                                * Math.max(0.45, Math.min(1, run.radius() / 4))))
                        .meets(scene, run.area())
                && view.sees(
                        run.area().widened(room),
                        new HeightRange(run.feet().lowest() - room, run.feet().highest() + room));
    }

    private void dispatch(Program cull, double[] runs) {
        for (int first = 0; first < runs.length; first += RUNS_AT_ONCE) {
            cull.floats("runs", Arrays.copyOfRange(runs, first, first + RUNS_AT_ONCE));
            gpu.dispatch(
                    cull,
                    Math.min(RUNS_AT_ONCE, runs.length - first) * InstanceRuns.LENGTH,
                    1,
                    Use.writes(0, counters),
                    Use.writes(1, binCounts),
                    Use.writes(2, survivors));
        }
    }

    private Program program(String path) {
        return program(Variant.PLAIN, path);
    }

    private Program program(Variant variant, String path) {
        return gpu.programs().get(variant, path).ints("meshCount", meshCount()).ints("capacity", capacity);
    }

    public void resetTotals() {
        counters.fill(TRIANGLES_AT, 2, 0);
    }

    public long triangles() {
        return counters.readInts(TRIANGLES_AT, 1)[0];
    }

    public Download<int[]> cameraInstances() {
        return counters.downloadInts(CAMERA_INSTANCES_AT, 1);
    }

    @Override
    public void close() {
        owner.close();
    }
}
