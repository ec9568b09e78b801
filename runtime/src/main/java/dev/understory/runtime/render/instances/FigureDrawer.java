package dev.understory.runtime.render.instances;

import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.VertexArray;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.models.MeshPool;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.world.Traits;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Vector3d;

/** Draws some figures, with the shaders of the models. It uploads their meshes again only when those change. */
final class FigureDrawer implements AutoCloseable {
    /** A model that the world does not have, so that no wind moves them. */
    private final int noModel;

    private final Owner owner = new Owner();
    private final GpuBuffer vertices;
    private final GpuBuffer indices;
    private final GpuBuffer places;
    private final VertexArray array;
    private List<Mesh> uploaded = List.of();

    FigureDrawer(Gpu gpu, MeshPool models) {
        noModel = models.modelCount();
        vertices = owner.own(new GpuBuffer(gpu));
        indices = owner.own(new GpuBuffer(gpu));
        places = owner.own(new GpuBuffer(gpu));
        array = owner.own(new VertexArray(indices).perVertex(vertices, 2).perInstance(places, 2));
    }

    /** The models' textures must be bound. */
    void draw(Scene scene, Program program, List<Figure> figures, Predicate<Figure> isShown) {
        if (figures.isEmpty()) {
            return;
        }
        upload(figures.stream().map(Figure::mesh).toList());
        Words words = new Words();
        // Not widened, under the whole sky, and not fading; see packView in shaders/common/instance.glsl.
        int view = 1024 << 16 | 255 << 8 | 127;
        figures.forEach(figure -> words.vector(figure.position().sub(scene.eye(), new Vector3d()), 1)
                .ints(Traits.packed(noModel, 0, 256, 0))
                .ints(view));
        scene.gpu().use(Use.vertices(places.set(words.toArray())));
        int first = 0;
        for (int index = 0; index < figures.size(); index++) {
            Mesh mesh = figures.get(index).mesh();
            if (isShown.test(figures.get(index))) {
                array.draw(program, first, mesh.indices().length, index, 1);
                scene.tally().add(mesh.triangleCount());
            }
            first += mesh.indices().length;
        }
    }

    private void upload(List<Mesh> meshes) {
        if (meshes.equals(uploaded)) {
            return;
        }
        Words allVertices = new Words();
        Words allIndices = new Words();
        for (Mesh mesh : meshes) {
            int first = allVertices.size() / Mesh.VERTEX_WORDS;
            allIndices.ints(
                    Arrays.stream(mesh.indices()).map(index -> first + index).toArray());
            allVertices.ints(mesh.vertices());
        }
        vertices.set(allVertices.toArray());
        indices.set(allIndices.toArray());
        uploaded = meshes;
    }

    @Override
    public void close() {
        owner.close();
    }
}
