package dev.understory.runtime.render.actors;

import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.cast.Appearance;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.VertexArray;
import dev.understory.runtime.models.MaterialTable;
import java.util.List;
import java.util.function.Function;

/** One appearance on the GPU: all its levels of detail, how they deform, and its materials. */
final class SkinBuffers implements AutoCloseable {
    final VertexArray array;

    private final Owner owner = new Owner();
    private final List<Use> reads;
    private final int[] firstIndices;

    SkinBuffers(Gpu gpu, Appearance appearance) {
        SkinnedModel model = appearance.model();
        Mesh all =
                Mesh.joined(model.levels.stream().map(SkinnedModel.Level::mesh).toList());
        Function<int[], GpuBuffer> upload =
                words -> owner.own(new GpuBuffer(gpu)).set(words);
        array = owner.own(new VertexArray(upload.apply(all.indices())))
                .perVertex(upload.apply(all.vertices()), 2)
                .perVertex(upload.apply(all.extras()), 1);
        reads = List.of(
                Use.fetched(20, upload.apply(MaterialTable.wordsOf(appearance.materials()))),
                Use.fetched(24, upload.apply(model.deformations.entries())),
                Use.fetched(25, upload.apply(model.deformations.shifts())));
        firstIndices = new int[model.levels.size()];
        for (int level = 1; level < firstIndices.length; level++) {
            firstIndices[level] =
                    firstIndices[level - 1] + model.levels.get(level - 1).mesh().indices().length;
        }
    }

    /** For shaders/actors/skin.glsl and shaders/materials/table.glsl. */
    List<Use> reads() {
        return reads;
    }

    int firstIndexOf(int level) {
        return firstIndices[level];
    }

    @Override
    public void close() {
        owner.close();
    }
}
