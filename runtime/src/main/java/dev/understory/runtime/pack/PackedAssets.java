package dev.understory.runtime.pack;

import dev.understory.runtime.animation.SkinSource;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.codec.MipCodec;
import dev.understory.runtime.io.ChunkFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The models in assets.pack. A texture's levels lie smallest first, so that any size of it is one read. */
final class PackedAssets implements SkinSource {
    private static final String MANIFEST = "manifest";

    private record ModelFacts(
            String id,
            int tint,
            Fittings fittings,
            Box box,
            Extent extent,
            boolean hasLeaves,
            boolean isRoof,
            int fineBytes,
            List<Manifest.Density> densities,
            int impostorTexture) {}

    private record TextureFacts(String name, int side) {}

    private record Facts(List<ModelFacts> models, List<TextureFacts> textures) {}

    private final PackFile file;
    private final Manifest manifest;
    private final Map<Integer, SkinnedModel> skins = new ConcurrentHashMap<>();

    PackedAssets(PackFile file) {
        this.file = file;
        manifest = ImportedModelCodec.read(file, file.read(MANIFEST, this::readManifest));
    }

    static void write(PackDraft draft, long inputs, AssetSource source, IntPredicate isUsed) {
        Manifest whole = source.manifest();
        Manifest plain = plainPartOf(whole);
        for (int index = 0; index < plain.models().size(); index++) {
            int model = index;
            draft.add(
                    "mesh " + model,
                    inputs,
                    out -> writeMesh(
                            out,
                            isUsed.test(model)
                                    ? source.fineMesh(model)
                                    : plain.models().get(model).coarse()));
        }
        Set<Integer> usedTextures = IntStream.range(0, whole.models().size())
                .filter(isUsed)
                .mapToObj(whole.models()::get)
                .flatMap(PackedAssets::texturesOf)
                .collect(Collectors.toSet());
        IntUnaryOperator sides = texture ->
                usedTextures.contains(texture) ? whole.textures().get(texture).side() : 0;
        IntStream.range(0, whole.textures().size())
                .forEach(texture -> IntStream.iterate(
                                2 * Manifest.TAIL_SIDE, side -> side <= sides.applyAsInt(texture), side -> 2 * side)
                        .forEach(side -> draft.add(
                                nameOf(texture, side), inputs, out -> writeLevel(out, source, texture, side))));
        List<TextureFacts> textures = IntStream.range(0, plain.textures().size())
                .mapToObj(texture -> new TextureFacts(
                        plain.textures().get(texture).name(), Math.max(Manifest.TAIL_SIDE, sides.applyAsInt(texture))))
                .toList();
        draft.add(MANIFEST, inputs, out -> writeManifest(out, plain, textures));
        if (plain.models().size() < whole.models().size()) {
            ImportedModelCodec.write(draft, inputs, source, plain, isUsed, sides);
        }
    }

    /** Without the models that have full materials, and the textures that come after the others'. */
    private static Manifest plainPartOf(Manifest whole) {
        int textures = whole.models().stream()
                .filter(model -> model.detail() != null)
                .flatMap(PackedAssets::texturesOf)
                .min(Integer::compare)
                .orElse(whole.textures().size());
        return new Manifest(
                whole.models().stream().filter(model -> model.detail() == null).toList(),
                whole.textures().subList(0, textures));
    }

    private static Stream<Integer> texturesOf(Manifest.ModelEntry model) {
        return Stream.concat(
                Stream.of(model.impostorTexture(), model.impostorTexture() + 1),
                model.densities().stream()
                        .flatMap(density ->
                                Stream.of(density.texture(), density.texture() + (density.hasSurfaceMap() ? 1 : 0))));
    }

    private static String nameOf(int texture, int side) {
        return "texture " + texture + "/" + side;
    }

    private static void writeLevel(ChunkFile.Output out, AssetSource source, int texture, int side) throws IOException {
        List<int[]> levels = source.texture(texture, side).levels();
        if (source.manifest().textures().get(texture).isCompressed()) {
            out.ints(levels.get(0));
        } else {
            out.bytes(MipCodec.encode(levels.get(0), levels.get(1)));
        }
    }

    private static void writeMesh(ChunkFile.Output out, Mesh mesh) throws IOException {
        out.ints(mesh.vertices());
        out.ints(mesh.indices());
    }

    private static Mesh readMesh(ChunkFile.Input in) throws IOException {
        return new Mesh(in.ints(), in.ints());
    }

    private static void writeManifest(ChunkFile.Output out, Manifest whole, List<TextureFacts> textures)
            throws IOException {
        List<ModelFacts> models = whole.models().stream()
                .map(model -> new ModelFacts(
                        model.id(),
                        model.tint(),
                        model.fittings(),
                        model.box(),
                        model.extent(),
                        model.hasLeaves(),
                        model.isRoof(),
                        model.fineBytes(),
                        model.densities(),
                        model.impostorTexture()))
                .toList();
        Records.write(out, new Facts(models, textures));
        for (Manifest.ModelEntry model : whole.models()) {
            writeMesh(out, model.coarse());
        }
        for (Manifest.TextureEntry texture : whole.textures()) {
            ImageCodec.write(out, texture.tail());
        }
    }

    private Manifest readManifest(ChunkFile.Input in) throws IOException {
        Facts facts = Records.read(in, Facts.class);
        List<Manifest.ModelEntry> models = new ArrayList<>();
        for (ModelFacts model : facts.models) {
            models.add(new Manifest.ModelEntry(
                    model.id,
                    model.tint,
                    model.fittings,
                    model.box,
                    model.extent,
                    model.hasLeaves,
                    model.isRoof,
                    readMesh(in),
                    model.fineBytes,
                    model.densities,
                    model.impostorTexture));
        }
        List<Manifest.TextureEntry> textures = new ArrayList<>();
        for (TextureFacts texture : facts.textures) {
            textures.add(new Manifest.TextureEntry(texture.name, texture.side, ImageCodec.read(in, file)));
        }
        return new Manifest(models, textures);
    }

    @Override
    public Manifest manifest() {
        return manifest;
    }

    @Override
    public Image texture(int texture, int side) {
        List<int[]> levels =
                new ArrayList<>(manifest.textures().get(texture).tail().levels());
        int stored = Integer.numberOfTrailingZeros(side / Manifest.TAIL_SIDE);
        boolean isRangeCoded =
                file.isRangeCoded() && !manifest.textures().get(texture).isCompressed();
        if (stored > 0) {
            file.read(nameOf(texture, 2 * Manifest.TAIL_SIDE), stored, in -> {
                levels.add(0, isRangeCoded ? MipCodec.decode(in.bytes(), levels.get(0)) : in.ints());
                return levels;
            });
        }
        return new Image(side, levels);
    }

    @Override
    public Mesh fineMesh(int model) {
        return mesh(model, 0);
    }

    @Override
    public Mesh mesh(int model, int level) {
        Manifest.ModelEntry entry = manifest.models().get(model);
        ModelDetail detail = entry.detail();
        if (detail == null) {
            return level == 0 ? file.read("mesh " + model, PackedAssets::readMesh) : entry.coarse();
        }
        return level < detail.levels().size() - 1
                ? file.read(ImportedModelCodec.nameOf(detail.meshOwner(), level), ImportedModelCodec::readMesh)
                : entry.coarse();
    }

    @Override
    public Optional<SkinnedModel> skinned(int model) {
        return Optional.ofNullable(manifest.models().get(model).detail())
                .filter(ModelDetail::isRigged)
                .map(detail -> skins.computeIfAbsent(
                        detail.meshOwner(),
                        owner -> file.read(ImportedModelCodec.skinOf(owner), SkinnedModelCodec::read)));
    }
}
