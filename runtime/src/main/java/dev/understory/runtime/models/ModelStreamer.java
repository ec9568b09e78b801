package dev.understory.runtime.models;

import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.io.Loader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings in the textures and meshes that a view wants. What it no longer wants stays until the room is needed. If the
 * wanted do not fit, all get a penalty, which is relaxed a step at a time once there is room.
 */
public final class ModelStreamer implements AutoCloseable {
    private static final long MESH_BUDGET_BYTES = 16 << 20;
    private static final int MOST_PENALTY = 4;

    public final MeshPool meshes;
    private final AssetSource source;
    private final Manifest manifest;
    private final TextureAtlas atlas;
    private final Loader<Integer, Image> textureLoads = new Loader<>();
    private final Loader<Integer, Mesh> meshLoads = new Loader<>();
    private @Nullable Demand demand;
    private int[] wanted;
    private int penalty;
    private int pending;
    private long reads;

    /** The atlas has {@code rootsAcross} times 512 texels a side. */
    public ModelStreamer(Gpu gpu, AssetSource source, int rootsAcross) {
        this.source = source;
        manifest = source.manifest();
        atlas = new TextureAtlas(gpu, manifest.textures(), rootsAcross);
        meshes = new MeshPool(gpu, manifest.models());
        wanted = new int[manifest.textures().size()];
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
        long before = reads;
        pending = loadTextures(waits) + loadMeshes(now, waits);
        // A penalty that can be relaxed is work still to do.
        pending = pending == 0 && penalty > least && fits(now, penalty - 1) && reads > before ? 1 : pending;
        return reads > before;
    }

    private boolean fits(Demand now, int tried) {
        long texels = Arrays.stream(now.sides(manifest, tried))
                .filter(side -> side > Manifest.TAIL_SIDE)
                .mapToLong(side -> (long) side * side)
                .sum();
        long meshBytes = IntStream.range(0, meshes.modelCount())
                .filter(model -> now.wantsFine(model, tried))
                .mapToLong(model -> manifest.models().get(model).fineBytes())
                .sum();
        // A texture's old form stays until its new one is in, and squares leave gaps.
        return texels <= 0.85 * atlas.roomTexels() && meshBytes <= MESH_BUDGET_BYTES;
    }

    private int loadTextures(boolean waits) {
        List<Integer> due = IntStream.range(0, wanted.length)
                .filter(index -> wanted[index] > atlas.sideOf(index))
                .boxed()
                .sorted(Comparator.comparingInt(index -> -wanted[index]))
                .toList();
        textureLoads.keepOnly(due::contains);
        int left = 0;
        for (int index : due) {
            int side = wanted[index];
            Optional<Image> image = textureLoads.poll(index, () -> source.texture(index, side), waits);
            image.filter(come -> come.side() == side).ifPresent(come -> place(index, come));
            left += wanted[index] > atlas.sideOf(index) ? 1 : 0;
        }
        return left;
    }

    private void place(int index, Image image) {
        reads++;
        if (atlas.put(index, image)) {
            return;
        }
        IntStream.range(0, wanted.length).forEach(other -> atlas.shrink(other, wanted[other]));
        if (!atlas.put(index, image)) {
            // The free room is in too many pieces. Starting again, largest first, leaves no gaps.
            forget();
            atlas.put(index, image);
        }
    }

    private int loadMeshes(Demand now, boolean waits) {
        List<Integer> due = IntStream.range(0, meshes.modelCount())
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
                reads++;
            });
        }
        return (int) due.stream().filter(model -> !meshes.hasFine(model)).count();
    }

    /** Goes back to the smallest forms, so that what follows does not depend on where the camera has been. */
    public void forget() {
        IntStream.range(0, wanted.length).forEach(index -> atlas.shrink(index, Manifest.TAIL_SIDE));
        meshes.keepOnly(model -> false);
    }

    /** Whether a model that can be a roof stands this near, for each unit of its scale. */
    public boolean hasRoofWithin(double metres) {
        Demand now = demand;
        return now != null
                && IntStream.range(0, meshes.modelCount())
                        .anyMatch(model -> manifest.models().get(model).isRoof() && now.nearest()[2 * model] < metres);
    }

    /** Whether any model has normal maps, which every mesh then pays for. */
    public boolean hasSurfaceMaps() {
        return manifest.models().stream()
                .flatMap(model -> model.densities().stream())
                .anyMatch(Manifest.Density::hasSurfaceMap);
    }

    public int pending() {
        return pending;
    }

    /** For the shaders that draw models. */
    public List<Use> reads() {
        return List.of(Use.sampled(0, atlas.texture), Use.fetched(1, atlas.table()), Use.uniforms(3, meshes.extents));
    }

    public ModelStats stats() {
        List<ModelStats.TextureUse> textures = IntStream.range(0, wanted.length)
                .mapToObj(index -> new ModelStats.TextureUse(
                        manifest.textures().get(index).name(),
                        atlas.sideOf(index),
                        Math.max(Manifest.TAIL_SIDE, wanted[index])))
                .sorted(Comparator.comparingLong(ModelStats.TextureUse::wastedBytes)
                        .thenComparingInt(ModelStats.TextureUse::residentSide)
                        .reversed())
                .toList();
        long held = textures.stream()
                .mapToLong(use -> ModelStats.bytesOf(use.residentSide()))
                .sum();
        return new ModelStats(
                held, atlas.texture.bytes(), meshes.fineBytes(), MESH_BUDGET_BYTES, penalty, pending, reads, textures);
    }

    @Override
    public void close() {
        atlas.close();
        meshes.close();
    }
}
