package dev.understory.runtime.render;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Words;
import java.util.List;

/** A model library on the GPU: every mesh in one pair of buffers, and every texture in an array. */
final class GpuModels implements AutoCloseable {
    /** The size of the tables in shaders/models/extents.glsl. */
    private static final int MOST_MODELS = 512;

    private final Owner owner = new Owner();
    final int modelCount;
    final GpuBuffer vertices;
    final GpuBuffer indices;
    final GpuBuffer extents;

    /** For each level of detail, then each model: its index count, first index and first vertex. */
    final GpuBuffer meshRanges;

    final GpuTexture textures;
    final GpuTexture impostorColours;
    final GpuTexture impostorSurfaces;

    GpuModels(Gpu gpu, ModelLibrary library) {
        List<Model> models = library.models();
        modelCount = models.size();
        Words vertexWords = new Words();
        Words indexWords = new Words();
        Words rangeWords = new Words();
        for (int level = 0; level < Model.MESH_LEVELS; level++) {
            for (Model model : models) {
                Mesh mesh = model.meshes().get(level);
                rangeWords.ints(mesh.indices().length, indexWords.size(), vertexWords.size() / Mesh.VERTEX_WORDS, 0);
                vertexWords.ints(mesh.vertices());
                indexWords.ints(mesh.indices());
            }
        }
        Words extentWords = new Words();
        Words leafWords = new Words();
        for (Model model : models) {
            Extent extent = model.extent();
            extentWords.floats(extent.radius(), extent.centreY(), extent.halfHeight(), extent.sphereRadius());
            leafWords.floats(model.meshes().get(0).hasLeaves() ? 1 : 0, 0, 0, 0);
        }
        vertices = owner.own(new GpuBuffer(gpu).set(vertexWords.toArray()));
        indices = owner.own(new GpuBuffer(gpu).set(indexWords.toArray()));
        meshRanges = owner.own(new GpuBuffer(gpu).set(rangeWords.toArray()));
        extents = owner.own(new GpuBuffer(gpu).reserve(32L * MOST_MODELS).set(extentWords.toArray()));
        extents.write(4L * MOST_MODELS, leafWords.toArray());
        textures = owner.own(Image.upload(gpu, library.textures()).repeating());
        impostorColours = owner.own(
                Image.upload(gpu, models.stream().map(Model::impostorColour).toList()));
        impostorSurfaces = owner.own(
                Image.upload(gpu, models.stream().map(Model::impostorSurface).toList()));
    }

    int meshCount() {
        return modelCount * Model.MESH_LEVELS;
    }

    @Override
    public void close() {
        owner.close();
    }
}
