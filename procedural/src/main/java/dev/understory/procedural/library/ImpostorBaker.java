package dev.understory.procedural.library;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.gpu.VertexArray;
import java.util.List;

/** Draws a mesh from several sides into the two images of its impostor. */
final class ImpostorBaker implements AutoCloseable {
    static final int USUAL_SIDE = 128 * Model.IMPOSTOR_VIEWS;

    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final int side;
    private final GpuBuffer extras;
    private final GpuTexture textures;
    private final GpuTexture colour;
    private final GpuTexture surface;
    private final Framebuffer target;
    private final GpuBuffer vertices;
    private final GpuBuffer indices;
    private final VertexArray array;

    ImpostorBaker(Gpu gpu, List<Image> skins) {
        this(gpu, skins, USUAL_SIDE);
    }

    ImpostorBaker(Gpu gpu, List<Image> skins, int side) {
        this.side = side;
        extras = owner.own(new GpuBuffer(gpu));
        this.gpu = gpu;
        textures = owner.own(Image.upload(gpu, skins).repeating());
        colour = owner.own(GpuTexture.plane(gpu, Format.RGBA8, side, side, 1));
        surface = owner.own(GpuTexture.plane(gpu, Format.RGBA8, side, side, 1));
        GpuTexture depth = owner.own(GpuTexture.plane(gpu, Format.DEPTH32F, side, side, 1));
        target = owner.own(new Framebuffer(colour, surface, depth));
        vertices = owner.own(new GpuBuffer(gpu));
        indices = owner.own(new GpuBuffer(gpu));
        array = owner.own(new VertexArray(indices).perVertex(vertices, 2).perVertex(extras, 1));
    }

    /** {@code meshes} run from fine to coarse; the finest is drawn. */
    Model bake(List<Mesh> meshes) {
        return bake(meshes, Extent.of(meshes.get(0)));
    }

    Model bake(List<Mesh> meshes, Extent extent) {
        Views views = draw(meshes.get(0), extent, 0, Model.IMPOSTOR_VIEWS);
        return new Model(
                meshes,
                extent,
                Mips.of(side, views.colours, true),
                Mips.following(side, views.surfaces, views.colours));
    }

    /** The two images, with no mip levels. */
    record Views(int[] colours, int[] surfaces) {}

    /** Some rows of views, of which the first in each is turned by an angle. */
    Views draw(Mesh mesh, Extent extent, double firstTurnRadians, int rows) {
        extras.reserve(4L * Mesh.EXTRA_WORDS * mesh.vertexCount()).set(mesh.extras());
        vertices.set(mesh.vertices());
        indices.set(mesh.indices());
        gpu.use(Use.sampled(0, textures), Use.target(colour), Use.target(surface));
        target.bind(side, side);
        target.clearColours();
        target.clearDepth();
        DrawState.TWO_SIDED.apply();
        Program program = gpu.programs()
                .get(
                        Variant.PLAIN.with("HAS_COLOURS", mesh.extras().length > 0),
                        "models/bake.vert",
                        "models/bake.frag")
                .floats("firstTurn", firstTurnRadians)
                .floats("extent", extent.radius(), extent.centreY(), extent.halfHeight(), extent.sphereRadius());
        array.draw(program, 0, mesh.indices().length, 0, rows * Model.IMPOSTOR_VIEWS);
        return new Views(colour.read(), surface.read());
    }

    @Override
    public void close() {
        owner.close();
    }
}
