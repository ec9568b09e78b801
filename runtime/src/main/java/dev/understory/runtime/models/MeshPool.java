package dev.understory.runtime.models;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Words;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Every resident mesh in one pair of buffers. A model whose fine mesh is not here is drawn with its coarse one. */
public final class MeshPool implements AutoCloseable {
    /** The size of the tables in shaders/models/extents.glsl. */
    public static final int MOST_MODELS = 512;

    public final GpuBuffer vertices;
    public final GpuBuffer indices;
    public final GpuBuffer extents;

    private final Owner owner = new Owner();
    private final GpuBuffer ranges;
    private final List<Manifest.ModelEntry> models;
    private final SortedMap<Integer, Mesh> fine = new TreeMap<>();
    private boolean isPacked;

    MeshPool(Gpu gpu, List<Manifest.ModelEntry> models) {
        this.models = models;
        vertices = owner.own(new GpuBuffer(gpu));
        indices = owner.own(new GpuBuffer(gpu));
        ranges = owner.own(new GpuBuffer(gpu));
        Words extentWords = new Words();
        Words traitWords = new Words();
        for (Manifest.ModelEntry model : models) {
            Extent extent = model.extent();
            extentWords.floats(extent.radius(), extent.centreY(), extent.halfHeight(), extent.sphereRadius());
            traitWords.floats(model.hasLeaves() ? 1 : 0, model.impostorTexture(), model.isRoof() ? 1 : 0, 0);
        }
        extents = owner.own(new GpuBuffer(gpu).set(new int[8 * MOST_MODELS]).set(extentWords.toArray()));
        extents.write(4L * MOST_MODELS, traitWords.toArray());
    }

    public int modelCount() {
        return models.size();
    }

    public int meshCount() {
        return models.size() * Model.MESH_LEVELS;
    }

    boolean hasFine(int model) {
        return fine.containsKey(model);
    }

    long fineBytes() {
        return fine.values().stream().mapToLong(Mesh::bytes).sum();
    }

    void put(int model, Mesh mesh) {
        fine.put(model, mesh);
        isPacked = false;
    }

    void keepOnly(IntPredicate isKept) {
        isPacked &= !fine.keySet().removeIf(model -> !isKept.test(model));
    }

    /** For each level of detail, then each model: its index count, first index and first vertex. Brings the buffers up to date. */
    public GpuBuffer ranges() {
        if (!isPacked) {
            Words vertexWords = new Words();
            Words indexWords = new Words();
            Function<Mesh, int[]> add = mesh -> {
                int[] range = {mesh.indices().length, indexWords.size(), vertexWords.size() / Mesh.VERTEX_WORDS, 0};
                vertexWords.ints(mesh.vertices());
                indexWords.ints(mesh.indices());
                return range;
            };
            List<int[]> coarse =
                    models.stream().map(Manifest.ModelEntry::coarse).map(add).toList();
            Words all = new Words();
            IntStream.range(0, models.size())
                    .forEach(model -> all.ints(
                            Optional.ofNullable(fine.get(model)).map(add).orElse(coarse.get(model))));
            coarse.forEach(all::ints);
            vertices.set(vertexWords.toArray());
            indices.set(indexWords.toArray());
            ranges.set(all.toArray());
            isPacked = true;
        }
        return ranges;
    }

    @Override
    public void close() {
        owner.close();
    }
}
