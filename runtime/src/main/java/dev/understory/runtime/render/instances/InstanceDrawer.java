package dev.understory.runtime.render.instances;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.gpu.VertexArray;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.models.DrawGroup;
import dev.understory.runtime.models.LodPool;
import dev.understory.runtime.models.ModelStreamer;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.resident.HlodGroups;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Draws all the instances of a band of a view with indirect calls: one for plain meshes, one for each group of materials, and one for impostors. */
public final class InstanceDrawer implements AutoCloseable {
    /** Impostors are drawn this many to an instance, since tiny instances are slow. Also in the shaders. */
    private static final int IMPOSTOR_BATCH = 256;

    private final Owner owner = new Owner();
    private final ModelStreamer models;
    private final InstanceCuller culler;
    private final HlodGroups groups;
    private final FigureDrawer merged;
    private final VertexArray meshes;
    private final VertexArray quads;
    private final VertexArray chains;

    public InstanceDrawer(Gpu gpu, ModelStreamer models, InstanceCuller culler, HlodGroups groups) {
        this.groups = groups;
        merged = owner.own(new FigureDrawer(gpu, models.meshes));
        this.models = models;
        this.culler = culler;
        meshes = owner.own(new VertexArray(models.meshes.indices).perVertex(models.meshes.vertices, 2))
                .perInstance(culler.meshInstances, 2);
        LodPool pool = models.meshes.chains;
        chains = owner.own(new VertexArray(pool.indices).perVertex(pool.vertices, 2))
                .perInstance(culler.meshInstances, 2)
                .perVertex(pool.extras, 1);
        Words indices = new Words();
        for (int corner = 0; corner < 4 * IMPOSTOR_BATCH; corner += 4) {
            indices.ints(corner, corner + 1, corner + 2, corner + 2, corner + 1, corner + 3);
        }
        quads = owner.own(new VertexArray(owner.own(new GpuBuffer(gpu).set(indices.toArray()))));
    }

    /** Draws for {@code view} what {@code culling} sees. {@code suffix} ends the names of the fragment shaders. */
    public void draw(Scene scene, View view, View culling, DistanceBand band, String suffix) {
        Gpu gpu = scene.gpu();
        culler.cull(scene, culling, band, false);
        gpu.use(models.reads());
        gpu.use(
                Use.commands(culler.commands),
                Use.vertices(culler.meshInstances),
                Use.sampled(3, culler.impostorInstances));
        DrawState.TWO_SIDED.apply();
        Program mesh = gpu.programs()
                .get(
                        Variant.PLAIN.with("HAS_SURFACE_MAPS", suffix.isEmpty() && models.hasSurfaceMaps()),
                        "models/mesh.vert",
                        "models/mesh" + suffix + ".frag")
                .matrix("clipFromEye", view.clip);
        meshes.drawIndirect(mesh, 0, models.meshes.meshCount());
        merged.draw(scene, mesh, groups.figures(), group -> {
            WorldRect foot = WorldRect.around(
                    new WorldPoint(group.position().x(), group.position().z()), 0);
            double metres = scene.ranges().distance(foot);
            return metres >= band.from()
                    && metres < band.to()
                    && culling.sees(
                            foot.widened(HlodGroups.WIDEST_METRES),
                            new HeightRange(
                                    group.position().y() - 60, group.position().y() + 60));
        });
        Vector3dc light = view.light == null ? new Vector3d() : view.light;
        Program impostor = gpu.programs()
                .get("models/impostor.vert", "models/impostor" + suffix + ".frag")
                .matrix("clipFromEye", view.clip)
                .floats("fixedFacing", light.x(), light.y(), light.z());
        quads.drawIndirect(impostor, culler.drawCount(), 1);
        scene.tally().addDrawCalls(2);
    }

    /** Whether any mesh with full materials is resident. */
    public boolean hasMaterials() {
        return !models.meshes.chains.batches().isEmpty();
    }

    public boolean hasTranslucent() {
        return models.meshes.chains.batches().stream()
                .anyMatch(batch -> batch.group().shading() == DrawGroup.Shading.TRANSLUCENT);
    }

    /** Draws the opaque parts with full materials of what was last culled: into the G-buffer, or for a light's view its depth alone. */
    public void drawMaterials(Scene scene, View view, boolean isShadow) {

        for (LodPool.Batch batch : models.meshes.chains.batches()) {
            DrawGroup.Shading shading = batch.group().shading();
            if (shading != DrawGroup.Shading.TRANSLUCENT) {
                Variant maps = Variant.PLAIN
                        .with("HAS_NORMAL_MAP", shading != DrawGroup.Shading.COLOUR && !isShadow)
                        .with("HAS_ALL_MAPS", shading == DrawGroup.Shading.FULL);
                (isShadow || batch.group().isTwoSided() ? DrawState.TWO_SIDED : DrawState.SOLID).apply();
                draw(
                        scene,
                        view,
                        batch,
                        scene.gpu()
                                .programs()
                                .get(
                                        maps,
                                        "materials/mesh.vert",
                                        isShadow ? "materials/shadow.frag" : "materials/surface.frag"));
            }
        }
    }

    /** Finds the instances that have see-through parts. */
    public void cullTranslucent(Scene scene) {
        culler.cull(scene, scene.cullingView(), DistanceBand.ALL, true);
    }

    /** Draws the see-through parts of what was last culled, with a program of {@link #translucentProgram}. */
    public void drawTranslucent(Scene scene, View view, Program program) {
        models.meshes.chains.batches().stream()
                .filter(batch -> batch.group().shading() == DrawGroup.Shading.TRANSLUCENT)
                .forEach(batch -> draw(scene, view, batch, program));
    }

    public static Program translucentProgram(Scene scene, Variant variant, String fragmentShader) {
        return scene.gpu()
                .programs()
                .get(
                        variant.with("HAS_NORMAL_MAP", true).with("HAS_ALL_MAPS", true),
                        "materials/mesh.vert",
                        fragmentShader);
    }

    private void draw(Scene scene, View view, LodPool.Batch batch, Program program) {
        scene.gpu().use(models.materialReads());
        scene.gpu().use(Use.commands(culler.commands), Use.vertices(culler.meshInstances));
        chains.drawIndirect(program.matrix("clipFromEye", view.clip), batch.first(), batch.count());
        scene.tally().addDrawCalls(1);
    }

    @Override
    public void close() {
        owner.close();
    }
}
