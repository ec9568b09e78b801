package dev.understory.procedural.library;

import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.CookedTexture;
import dev.understory.procedural.cook.ModelSummary;
import dev.understory.runtime.animation.SkinSource;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.LazyList;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.gpu.Gpu;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Adds cooked models, and their textures, after those of another source. Models that are made of the same images share their textures. */
final class CookedAssets implements SkinSource {
    /** What is read once for each model, whichever catalogs it is in. */
    private record Resident(ImpostorStore impostor, List<Image> tails) {}

    private static final Map<CookedModel, Resident> RESIDENT = Collections.synchronizedMap(new WeakHashMap<>());

    private final AssetSource before;
    private final List<CookedModel> cooked;
    private final List<Manifest.ModelEntry> models;
    private final List<Manifest.TextureEntry> textures;
    private final List<IntFunction<Image>> readers = new ArrayList<>();
    private final Map<Long, Integer> textureNumbers = new HashMap<>();
    private final Map<Long, Integer> meshOwners = new HashMap<>();
    private final List<ImpostorStore> impostors = new ArrayList<>();
    private final Manifest manifest;

    CookedAssets(Gpu gpu, AssetSource before, SortedMap<String, CookedModel> byId) {
        this.before = before;
        cooked = List.copyOf(byId.values());
        models = new ArrayList<>(before.manifest().models());
        textures = new ArrayList<>(before.manifest().textures());
        byId.forEach((id, model) -> add(
                id,
                model,
                RESIDENT.computeIfAbsent(
                        model,
                        absent -> new Resident(
                                new ImpostorStore(gpu, model),
                                model.textures().stream()
                                        .map(texture -> texture.read(Manifest.TAIL_SIDE))
                                        .toList()))));
        manifest = new Manifest(List.copyOf(models), List.copyOf(textures));
    }

    private int addTexture(Manifest.TextureEntry entry, IntFunction<Image> reader) {
        textures.add(entry);
        readers.add(reader);
        return textures.size() - 1;
    }

    private void add(String id, CookedModel model, Resident resident) {
        IntUnaryOperator number = own -> {
            CookedTexture texture = model.textures().get(own);
            return textureNumbers.computeIfAbsent(
                    texture.key(),
                    absent -> addTexture(
                            new Manifest.TextureEntry(
                                    id + " texture " + (own + 1), texture.side(), resident.tails.get(own), true),
                            texture::read));
        };
        List<PbrMaterial> materials = model.materials().stream()
                .map(material -> material.renumbered(number))
                .toList();
        List<Manifest.Density> densities = model.densities().stream()
                .map(density ->
                        new Manifest.Density(number.applyAsInt(density.texture()), density.repeatsPerMetre(), false))
                .toList();
        ImpostorStore impostor = resident.impostor;
        int impostorTexture = addTexture(
                new Manifest.TextureEntry(id + " impostor", impostor.side, impostor.tails.get(0)),
                side -> impostor.read(0, side));
        addTexture(
                new Manifest.TextureEntry(id + " impostor normals", impostor.side, impostor.tails.get(1)),
                side -> impostor.read(1, side));
        ModelSummary summary = model.summary();
        ModelDetail detail = new ModelDetail(
                meshOwners.computeIfAbsent(model.meshKey(), absent -> models.size()),
                summary.levels(),
                materials,
                summary.lights(),
                summary.isRigged(),
                !summary.clips().isEmpty());
        models.add(new Manifest.ModelEntry(
                id,
                0,
                Fittings.NONE,
                summary.box(),
                model.extent(),
                model.hasLeaves(),
                false,
                model.coarse(),
                summary.levels().get(0).bytes(),
                densities,
                impostorTexture,
                model.collision(),
                detail));
        impostors.add(impostor);
    }

    /** A library with a plain view of each of these after its own. */
    ModelLibrary after(ModelLibrary library) {
        List<Model> all = new ArrayList<>(library.models());
        List<Supplier<Image>> images = new ArrayList<>();
        library.textures().forEach(image -> images.add(() -> image));
        for (int index = 0; index < cooked.size(); index++) {
            CookedModel model = cooked.get(index);
            all.add(new Model(
                    OwnModel.plainMeshes(model, images.size()),
                    model.extent(),
                    impostors.get(index).lazily(0),
                    impostors.get(index).lazily(1)));
            IntStream.range(0, model.materials().size())
                    .forEach(material -> images.add(() -> OwnModel.plainTexture(model, material)));
        }
        return new ModelLibrary(
                List.copyOf(all),
                new LazyList<>(images.size(), index -> images.get(index).get()));
    }

    @Override
    public Manifest manifest() {
        return manifest;
    }

    @Override
    public Image texture(int texture, int side) {
        int own = texture - before.manifest().textures().size();
        return own < 0 ? before.texture(texture, side) : readers.get(own).apply(side);
    }

    @Override
    public Mesh fineMesh(int model) {
        return mesh(model, 0);
    }

    @Override
    public Mesh mesh(int model, int level) {
        int own = model - before.manifest().models().size();
        return own < 0 ? before.mesh(model, level) : cooked.get(own).meshes().apply(level);
    }

    @Override
    public Optional<SkinnedModel> skinned(int model) {
        int own = model - before.manifest().models().size();
        return own < 0 ? Optional.empty() : cooked.get(own).skinned().get();
    }
}
