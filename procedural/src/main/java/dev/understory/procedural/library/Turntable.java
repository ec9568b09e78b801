package dev.understory.procedural.library;

import dev.understory.procedural.cook.PlainModel;
import dev.understory.procedural.image.Pixels;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.gpu.Gpu;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** A model seen from all around and from a little above, as the two images of an impostor would show it. */
@Internal
public record Turntable(int side, List<View> views, Extent extent) {
    private static final int SIDE = 256;
    private static final int VIEWS = 24;
    private static final int MOST_TRIANGLES = 30_000;

    /** As shaders/models/impostor.glsl describes. */
    public record View(int[] colours, int[] surfaces) {}

    public static Turntable draw(Gpu gpu, Catalog catalog, Species species) {
        ModelLibrary library = catalog.library(gpu);
        Model model = library.models().get(species.firstModel());
        return catalog.cooked(species.id())
                .map(cooked -> {
                    PlainModel plain = new PlainModel(cooked);
                    return draw(
                            gpu,
                            plain.meshWithin(MOST_TRIANGLES),
                            IntStream.range(0, cooked.materials().size())
                                    .mapToObj(index -> plain.texels(index, SIDE))
                                    .toList(),
                            model.extent());
                })
                .orElseGet(() -> ofPlain(gpu, model, library));
    }

    private static Turntable ofPlain(Gpu gpu, Model model, ModelLibrary library) {
        Mesh mesh = model.meshes().get(0);
        IntSummaryStatistics used =
                IntStream.range(0, mesh.vertexCount()).map(mesh::texture).summaryStatistics();
        List<int[]> skins = library.textures().subList(used.getMin(), used.getMax() + 1).stream()
                .map(image ->
                        new Pixels(image.side(), image.side(), image.levels().get(0)).squared(SIDE, true, true))
                .toList();
        return draw(
                gpu, new MeshWriter().add(mesh, new Matrix4d(), -used.getMin()).build(), skins, model.extent());
    }

    private static Turntable draw(Gpu gpu, Mesh mesh, List<int[]> skins, Extent extent) {
        int steps = VIEWS / Model.IMPOSTOR_VIEWS;
        try (ImpostorBaker baker = new ImpostorBaker(
                gpu, skins.stream().map(texels -> Mips.of(SIDE, texels, true)).toList(), SIDE * Model.IMPOSTOR_VIEWS)) {
            List<ImpostorBaker.Views> sheets = IntStream.range(0, steps)
                    .mapToObj(step -> baker.draw(mesh, extent, 2 * Math.PI * step / VIEWS, 2))
                    .toList();
            return new Turntable(
                    SIDE,
                    IntStream.range(0, VIEWS)
                            .mapToObj(view -> new View(
                                    cut(sheets.get(view % steps).colours(), view / steps),
                                    cut(sheets.get(view % steps).surfaces(), view / steps)))
                            .toList(),
                    extent);
        }
    }

    /** One view of a sheet's second row. */
    private static int[] cut(int[] sheet, int column) {
        return IntStream.range(0, SIDE * SIDE)
                .map(at -> sheet[(SIDE + at / SIDE) * SIDE * Model.IMPOSTOR_VIEWS + column * SIDE + at % SIDE])
                .toArray();
    }
}
