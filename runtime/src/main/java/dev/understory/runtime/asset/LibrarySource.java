package dev.understory.runtime.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Streams from a library that is all in main memory. Its impostors' images are numbered after its own textures. */
public final class LibrarySource implements AssetSource {
    private final ModelLibrary library;
    private final List<Image> images;
    private final Manifest manifest;

    /** What a model is beside its shape; see {@link Manifest.ModelEntry}. */
    public record Label(String id, int tint, Fittings fittings) {}

    /** For models that are only a shape. */
    public static LibrarySource named(ModelLibrary library, IntFunction<String> textureNames, IntFunction<String> ids) {
        return new LibrarySource(library, textureNames, model -> new Label(ids.apply(model), 0, Fittings.NONE));
    }

    public LibrarySource(ModelLibrary library, IntFunction<String> textureNames, IntFunction<Label> labels) {
        this.library = library;
        images = new ArrayList<>(library.textures());
        List<String> names = new ArrayList<>(
                IntStream.range(0, images.size()).mapToObj(textureNames).toList());
        List<Manifest.ModelEntry> models = new ArrayList<>();
        for (Model model : library.models()) {
            Mesh fine = model.meshes().get(0);
            Label label = labels.apply(models.size());
            names.add(label.id + " impostor");
            names.add(label.id + " impostor normals");
            models.add(new Manifest.ModelEntry(
                    label.id,
                    label.tint,
                    label.fittings,
                    Box.of(fine),
                    model.extent(),
                    fine.hasLeaves(),
                    fine.hasRoof(),
                    model.meshes().get(1),
                    fine.bytes(),
                    UvDensity.of(fine),
                    images.size()));
            images.addAll(List.of(model.impostorColour(), model.impostorSurface()));
        }
        manifest = new Manifest(
                models,
                IntStream.range(0, images.size())
                        .mapToObj(index -> new Manifest.TextureEntry(
                                names.get(index), images.get(index).side(), texture(index, Manifest.TAIL_SIDE)))
                        .toList());
    }

    @Override
    public Manifest manifest() {
        return manifest;
    }

    @Override
    public Image texture(int texture, int side) {
        Image whole = images.get(texture);
        int skipped = Integer.numberOfTrailingZeros(whole.side() / side);
        return new Image(side, whole.levels().subList(skipped, whole.levels().size()));
    }

    @Override
    public Mesh fineMesh(int model) {
        return library.models().get(model).meshes().get(0);
    }
}
