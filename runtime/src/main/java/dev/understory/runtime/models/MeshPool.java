package dev.understory.runtime.models;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Every resident mesh of the models that have two, in one pair of buffers, and the table of all models. A model whose fine mesh is not here is drawn with its coarse one. */
public final class MeshPool implements AutoCloseable {
    /** Of those with two meshes. */
    public static final int MOST_MODELS = 512;

    public final GpuBuffer vertices;
    public final GpuBuffer indices;
    public final GpuBuffer extents;

    private final Owner owner = new Owner();
    private final GpuBuffer ranges;
    /** Those with two meshes, which come first. */
    private final List<Manifest.ModelEntry> models;

    private final int modelCount;

    /** The meshes of the others. */
    @Internal
    public final LodPool chains;

    private final SortedMap<Integer, Mesh> fine = new TreeMap<>();
    private boolean isPacked;
    private int[] ownRanges = {};
    private long chainRevision = -1;

    MeshPool(Gpu gpu, List<Manifest.ModelEntry> all) {
        models = all.stream().filter(model -> model.detail() == null).toList();
        modelCount = all.size();
        chains = owner.own(new LodPool(gpu, all, models.size() * Model.MESH_LEVELS));
        vertices = owner.own(new GpuBuffer(gpu));
        indices = owner.own(new GpuBuffer(gpu));
        ranges = owner.own(new GpuBuffer(gpu));
        Words words = new Words();
        for (Manifest.ModelEntry model : all) {
            Extent extent = model.extent();
            Optional<ModelDetail> detail = Optional.ofNullable(model.detail());
            words.floats(extent.radius(), extent.centreY(), extent.halfHeight(), extent.sphereRadius());
            words.floats(
                    model.hasLeaves() ? 1 : 0,
                    model.impostorTexture(),
                    model.isRoof() ? 1 : 0,
                    detail.filter(ModelDetail::isTranslucent).isPresent() ? 1 : 0);
        }
        // One more of no size, for what is no model.
        extents = owner.own(new GpuBuffer(gpu).set(words.ints(new int[8]).toArray()));
    }

    /** For shaders/models/extents.glsl. */
    @Internal
    public Use modelReads() {
        return Use.fetched(16, extents);
    }

    /** Of the models that have two meshes. */
    @Internal
    public int plainCount() {
        return models.size();
    }

    public int modelCount() {
        return modelCount;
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

    /** For each draw: its index count, first index, first vertex and mesh. The first are for each level of detail, then each model. Brings the buffers up to date. */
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
            ownRanges = all.toArray();
            for (int mesh = 0; mesh < meshCount(); mesh++) {
                ownRanges[4 * mesh + 3] = mesh;
            }
            chainRevision = -1;
            isPacked = true;
        }
        if (chainRevision != chains.revision()) {
            chainRevision = chains.revision();
            ranges.set(new Words().ints(ownRanges).ints(chains.ranges()).toArray());
        }
        return ranges;
    }

    @Override
    public void close() {
        owner.close();
    }
}
