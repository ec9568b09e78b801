package dev.understory.procedural.library;

import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.cook.PlainModel;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.LibrarySource;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** All that a world can grow or place: the built-in flora, the kit, and then its own models. */
public final class Catalog {
    /** Of the models that have no source. With those that have, a world may have {@link #MOST_MODELS}. */
    public static final int MOST_OWN = 400;

    @Internal
    public static final int MOST_MODELS = 8000;

    private static final Rgb GREY = new Rgb(0x808080);
    public static final Catalog BUILT_IN = new Catalog(Map.of());

    /** Each is baked once, whichever catalogs it is in. */
    private static final Map<OwnModel, Model> BAKED = Collections.synchronizedMap(new WeakHashMap<>());

    private static final Map<CookedModel, Rgb> LEAF_COLOURS = Collections.synchronizedMap(new WeakHashMap<>());

    private record Loaded(ModelLibrary library, AssetSource source) {}

    private final SortedMap<String, OwnModel> own = new TreeMap<>();
    private final SortedMap<String, CookedModel> cooked = new TreeMap<>();
    private final Map<String, Species> byId = new LinkedHashMap<>();
    private final List<Species> byModel = new ArrayList<>();
    private final Set<String> assetIds = new LinkedHashSet<>();
    private @Nullable Loaded loaded;

    private Catalog(Map<String, OwnModel> all) {
        InputException.requireRange("the number of the world's own models", all.size(), 0, MOST_MODELS);
        all.forEach((id, model) -> {
            if (model.source() == null) {
                own.put(id, model);
            } else {
                cook(id, all, List.of());
            }
        });
        InputException.requireRange("the number of the world's models that have no source", own.size(), 0, MOST_OWN);
        for (Flora flora : Flora.values()) {
            add(new Species(
                    Names.of(flora),
                    Species.Origin.FLORA,
                    byModel.size(),
                    flora.variants(),
                    flora.crownMetres(),
                    flora.tintFrom(),
                    flora.tintTo()));
        }
        for (Kit piece : Kit.values()) {
            add(new Species(Names.of(piece), Species.Origin.KIT, byModel.size(), 1, 0, GREY, GREY));
        }
        own.forEach((id, model) -> {
            Mesh mesh = model.meshes().get(0);
            Rgb colour = mesh.hasLeaves() ? model.meanColour() : GREY;
            add(new Species(
                    id,
                    Species.Origin.IMPORTED,
                    byModel.size(),
                    1,
                    mesh.hasLeaves() ? Math.min(8, 0.8 * Extent.of(mesh).radius()) : 0,
                    colour,
                    colour));
        });
        cooked.forEach((id, model) -> {
            Rgb colour = model.hasLeaves()
                    ? LEAF_COLOURS.computeIfAbsent(model, absent -> Rgb.ofRoots(new PlainModel(model).leafColour()))
                    : GREY;
            add(new Species(
                    id,
                    Species.Origin.IMPORTED,
                    byModel.size(),
                    1,
                    model.hasLeaves() ? Math.min(8, 0.8 * model.extent().radius()) : 0,
                    colour,
                    colour));
        });
    }

    /** {@code heirs} are the variants that have led here. */
    private CookedModel cook(String id, Map<String, OwnModel> all, List<String> heirs) {
        ModelSource source =
                Optional.ofNullable(all.get(id)).map(OwnModel::source).orElse(null);
        if (source == null || heirs.contains(id)) {
            throw new InputException("the model '" + heirs.get(heirs.size() - 1) + "' cannot be a variant of '" + id
                    + "', which "
                    + (source != null
                            ? "is a variant of it"
                            : all.containsKey(id) ? "has no source; import its file again" : "is no imported model"));
        }
        CookedModel model = cooked.containsKey(id)
                ? cooked.get(id)
                : source.cooked(parent -> cook(
                        parent,
                        all,
                        Stream.concat(heirs.stream(), Stream.of(id)).toList()));
        cooked.put(id, model);
        return model;
    }

    /** Empty unless it is imported, and has a source. */
    @Internal
    public Optional<CookedModel> cooked(String id) {
        return Optional.ofNullable(cooked.get(id));
    }

    public static Catalog with(Map<String, OwnModel> own) {
        return own.isEmpty() ? BUILT_IN : new Catalog(own);
    }

    private void add(Species species) {
        for (int variant = 0; variant < species.variants(); variant++) {
            if (!assetIds.add(species.assetId(variant))) {
                throw new InputException("the model '" + species.id() + "' has the name of a built-in one");
            }
            byModel.add(species);
        }
        byId.put(species.id(), species);
    }

    public List<Species> all() {
        return List.copyOf(byId.values());
    }

    public Species species(String id) {
        Species species = byId.get(id);
        if (species == null) {
            throw Names.unknown("species", id, byId.keySet());
        }
        return species;
    }

    public Species ofModel(int model) {
        return byModel.get(model);
    }

    /** What props can name, in the order of the models. */
    public Set<String> assetIds() {
        return Collections.unmodifiableSet(assetIds);
    }

    /** The models, whole, for picking and for export. */
    public ModelLibrary library(Gpu gpu) {
        return load(gpu).library;
    }

    /** The same, for the renderer to stream from. */
    public AssetSource assets(Gpu gpu) {
        return load(gpu).source;
    }

    private synchronized Loaded load(Gpu gpu) {
        if (loaded == null) {
            ModelLibrary builtIn = BuiltInLibrary.load(gpu);
            List<Model> models = new ArrayList<>(builtIn.models());
            List<Image> textures = new ArrayList<>(builtIn.textures());
            List<String> names = new ArrayList<>(
                    Arrays.stream(ModelTexture.values()).map(Names::of).toList());
            own.forEach((id, model) -> {
                Model baked = BAKED.computeIfAbsent(model, unused -> bake(gpu, model));
                List<Mesh> moved = model.meshes().stream()
                        .map(mesh -> new MeshWriter()
                                .add(mesh, new Matrix4d(), textures.size())
                                .build())
                        .toList();
                models.add(new Model(moved, baked.extent(), baked.impostorColour(), baked.impostorSurface()));
                IntStream.range(0, model.textures().size()).forEach(index -> names.add(id + " texture " + (index + 1)));
                textures.addAll(model.textures());
            });
            ModelLibrary library = new ModelLibrary(List.copyOf(models), List.copyOf(textures));
            AssetSource plain = new LibrarySource(library, names::get, this::labelOf);
            if (cooked.isEmpty()) {
                loaded = new Loaded(library, plain);
            } else {
                CookedAssets all = new CookedAssets(gpu, plain, cooked);
                loaded = new Loaded(all.after(library), all);
            }
        }
        return loaded;
    }

    /** The baker takes textures of one size. */
    private static Model bake(Gpu gpu, OwnModel model) {
        int side = 128;
        List<Image> even = model.textures().stream()
                .map(texture -> {
                    int[] level = texture.levels()
                            .get(Math.max(
                                    0,
                                    Integer.numberOfTrailingZeros(texture.side())
                                            - Integer.numberOfTrailingZeros(side)));
                    int own = Math.min(side, texture.side());
                    return new Image(
                            side,
                            List.<int[]>of(IntStream.range(0, side * side)
                                    .map(at -> level[at / side * own / side * own + at % side * own / side])
                                    .toArray()));
                })
                .toList();
        try (ImpostorBaker baker = new ImpostorBaker(gpu, even)) {
            return baker.bake(model.meshes());
        }
    }

    private LibrarySource.Label labelOf(int model) {
        Species species = ofModel(model);
        String id = species.assetId(model - species.firstModel());
        double[] from = species.tintFrom().roots();
        double[] to = species.tintTo().roots();
        return switch (species.origin()) {
            case FLORA ->
                new LibrarySource.Label(
                        id,
                        IntStream.range(0, 3)
                                .map(part -> (int) (127.5 * (from[part] + to[part])) << (16 - 8 * part))
                                .sum(),
                        Fittings.NONE);
            case KIT ->
                new LibrarySource.Label(
                        id, 0, Names.parse("piece", id, List.of(Kit.values())).fittings());
            case IMPORTED -> new LibrarySource.Label(id, 0, Fittings.NONE);
        };
    }
}
