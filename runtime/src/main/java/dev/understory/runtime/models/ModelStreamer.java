package dev.understory.runtime.models;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.io.Loader;
import dev.understory.runtime.textures.TextureStreamer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings in the textures and meshes that a view wants. What it no longer wants stays until the room is needed. If the
 * wanted do not fit, all get a penalty, which is relaxed a step at a time once there is room.
 */
public final class ModelStreamer implements AutoCloseable {
    private static final long MESH_BUDGET_BYTES = 16 << 20;
    private static final int MOST_PENALTY = 7;

    public final MeshPool meshes;
    private final AssetSource source;
    private final Manifest manifest;
    private final TextureStreamer plain;

    /** Of the textures of full materials, if there are any. */
    private final Optional<TextureStreamer> compressed;

    private final GpuBuffer materials;
    private final LodStreamer lods;
    private final boolean hasSurfaceMaps;
    private final Loader<Integer, Mesh> meshLoads = new Loader<>();
    private @Nullable Demand demand;
    private int[] wanted;
    private int penalty;
    private int pending;
    private long meshReads;

    /** The plain atlas has {@code rootsAcross} times 512 texels a side. */
    public ModelStreamer(Gpu gpu, AssetSource source, int rootsAcross) {
        this.source = source;
        manifest = source.manifest();
        plain = TextureStreamer.plain(gpu, manifest.textures(), source::texture, rootsAcross);
        boolean hasMaterials = manifest.models().stream().anyMatch(model -> model.detail() != null);
        compressed = hasMaterials
                ? Optional.of(TextureStreamer.compressed(gpu, manifest.textures(), source::texture, rootsAcross))
                : Optional.empty();
        materials = new GpuBuffer(gpu).set(MaterialTable.words(manifest.models()));
        hasSurfaceMaps = manifest.models().stream()
                .flatMap(model -> model.densities().stream())
                .anyMatch(Manifest.Density::hasSurfaceMap);
        meshes = new MeshPool(gpu, manifest.models());
        lods = new LodStreamer(source, meshes.chains);
        wanted = new int[manifest.textures().size()];
    }

    private Stream<TextureStreamer> atlases() {
        return Stream.concat(Stream.of(plain), compressed.stream());
    }

    private long readCount() {
        return meshReads
                + lods.reads
                + atlases().mapToLong(TextureStreamer::reads).sum();
    }

    public void want(Demand latest) {
        demand = latest;
    }

    /**
     * Starts the reads that are due and takes in those that have come, and says whether any had.
     *
     * @param isJumping whether the eye has just been moved far, so that less detail should come sooner
     * @param waits whether to wait for every read
     */
    public boolean update(boolean isJumping, boolean waits) {
        Demand now = demand;
        if (now == null) {
            return false;
        }
        int least = isJumping ? 1 : 0;
        penalty = Math.max(least, waits ? 0 : pending == 0 ? penalty - 1 : penalty);
        while (penalty < MOST_PENALTY && !fits(now, penalty)) {
            penalty++;
        }
        wanted = now.sides(manifest, penalty);
        long before = readCount();
        pending = atlases().mapToInt(atlas -> atlas.load(wanted, waits)).sum()
                + loadMeshes(now, waits)
                + lods.load(now, penalty, waits);
        // A penalty that can be relaxed is work still to do.
        pending = pending == 0 && penalty > least && fits(now, penalty - 1) && readCount() > before ? 1 : pending;
        return readCount() > before;
    }

    private boolean fits(Demand now, int tried) {
        int[] sides = now.sides(manifest, tried);
        long meshBytes = IntStream.range(0, meshes.plainCount())
                .filter(model -> now.wantsFine(model, tried))
                .mapToLong(model -> manifest.models().get(model).fineBytes())
                .sum();
        return atlases().allMatch(atlas -> atlas.fits(sides))
                && meshBytes <= MESH_BUDGET_BYTES
                && lods.fits(now, tried);
    }

    private int loadMeshes(Demand now, boolean waits) {
        List<Integer> due = IntStream.range(0, meshes.plainCount())
                .filter(model -> now.wantsFine(model, penalty) && !meshes.hasFine(model))
                .boxed()
                .toList();
        meshLoads.keepOnly(due::contains);
        for (int model : due) {
            meshLoads.poll(model, () -> source.fineMesh(model), waits).ifPresent(mesh -> {
                if (meshes.fineBytes() + mesh.bytes() > MESH_BUDGET_BYTES) {
                    meshes.keepOnly(other -> now.wantsFine(other, penalty));
                }
                meshes.put(model, mesh);
                meshReads++;
            });
        }
        return (int) due.stream().filter(model -> !meshes.hasFine(model)).count();
    }

    /** Goes back to the smallest forms, so that what follows does not depend on where the camera has been. */
    public void forget() {
        atlases().forEach(TextureStreamer::forget);
        meshes.chains.keepOnly(key -> false);
        meshes.keepOnly(model -> false);
    }

    /** Whether a model that can be a roof stands this near, for each unit of its scale. */
    public boolean hasRoofWithin(double metres) {
        Demand now = demand;
        return now != null
                && IntStream.range(0, meshes.modelCount())
                        .anyMatch(model -> manifest.models().get(model).isRoof() && now.nearest()[2 * model] < metres);
    }

    /** Whether any model without full materials has normal maps, which every mesh then pays for. */
    public boolean hasSurfaceMaps() {
        return hasSurfaceMaps;
    }

    public int pending() {
        return pending;
    }

    /** For the shaders that draw models. */
    public List<Use> reads() {
        return Stream.concat(plain.reads(0), Stream.of(meshes.modelReads())).toList();
    }

    /** For the shaders of full materials. */
    @Internal
    public List<Use> materialReads() {
        return Stream.concat(
                        compressed.stream().flatMap(atlas -> atlas.reads(18)),
                        Stream.of(meshes.modelReads(), meshes.chains.reads(), Use.fetched(20, materials)))
                .toList();
    }

    private int sideOf(int texture) {
        return atlases().mapToInt(atlas -> atlas.sideOf(texture)).sum();
    }

    public ModelStats stats() {
        List<ModelStats.TextureUse> textures = IntStream.range(0, wanted.length)
                .mapToObj(index -> new ModelStats.TextureUse(
                        manifest.textures().get(index).name(),
                        sideOf(index),
                        Math.max(Manifest.TAIL_SIDE, wanted[index])))
                .sorted(Comparator.comparingLong(ModelStats.TextureUse::wastedBytes)
                        .thenComparingInt(ModelStats.TextureUse::residentSide)
                        .reversed())
                .toList();
        long held = IntStream.range(0, wanted.length)
                .mapToLong(index -> ModelStats.bytesOf(sideOf(index))
                        / (manifest.textures().get(index).isCompressed() ? 4 : 1))
                .sum();
        return new ModelStats(
                held,
                atlases().mapToLong(TextureStreamer::bytes).sum(),
                meshes.fineBytes() + meshes.chains.bytes(),
                MESH_BUDGET_BYTES + (compressed.isPresent() ? LodStreamer.BUDGET_BYTES : 0),
                penalty,
                pending,
                readCount(),
                textures);
    }

    @Override
    public void close() {
        atlases().forEach(TextureStreamer::close);
        materials.close();
        meshes.close();
    }
}
