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

    /** The names are for people, by index. */
    public LibrarySource(ModelLibrary library, IntFunction<String> textureNames, IntFunction<String> modelNames) {
        this.library = library;
        images = new ArrayList<>(library.textures());
        List<String> names = new ArrayList<>(
                IntStream.range(0, images.size()).mapToObj(textureNames).toList());
        List<Manifest.ModelEntry> models = new ArrayList<>();
        for (Model model : library.models()) {
            Mesh fine = model.meshes().get(0);
            names.add(modelNames.apply(models.size()) + " impostor");
            names.add(modelNames.apply(models.size()) + " impostor normals");
            models.add(new Manifest.ModelEntry(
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
