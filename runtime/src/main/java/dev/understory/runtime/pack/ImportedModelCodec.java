package dev.understory.runtime.pack;

import dev.understory.runtime.animation.SkinSource;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.io.ChunkFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The models with full materials and their textures' tails, which follow the others in a manifest. Of those that are not used, only the name stays. */
final class ImportedModelCodec {
    private static final String MANIFEST = "imported";
    private static final Mesh NO_MESH = new Mesh(new int[0], new int[0]);

    private record ModelFacts(
            String id,
            Box box,
            Extent extent,
            boolean hasLeaves,
            List<Manifest.Density> densities,
            int impostorTexture,
            ModelDetail detail) {}

    private record TextureFacts(String name, int side, boolean isCompressed, boolean isUsed) {}

    private record Facts(List<ModelFacts> models, List<TextureFacts> textures) {}

    private ImportedModelCodec() {}

    static String skinOf(int owner) {
        return "skinned " + owner;
    }

    static String nameOf(int owner, int level) {
        return "mesh " + owner + "/" + level;
    }

    /** {@code plain} are the others. {@code sides} says how much of each texture is stored, or 0 for none. */
    static void write(
            PackDraft draft,
            long inputs,
            AssetSource source,
            Manifest plain,
            IntPredicate isUsed,
            IntUnaryOperator sides) {
        Manifest whole = source.manifest();
        int[] own =
                IntStream.range(plain.models().size(), whole.models().size()).toArray();
        Set<Integer> owners = Arrays.stream(own)
                .filter(isUsed)
                .mapToObj(model -> detailOf(whole, model).meshOwner())
                .collect(Collectors.toCollection(TreeSet::new));
        for (int owner : owners) {
            IntStream.range(0, detailOf(whole, owner).levels().size() - 1)
                    .forEach(level ->
                            draft.add(nameOf(owner, level), inputs, out -> writeMesh(out, source.mesh(owner, level))));
            if (detailOf(whole, owner).isRigged()) {
                draft.add(
                        skinOf(owner),
                        inputs,
                        out -> SkinnedModelCodec.write(
                                out, SkinSource.skinned(source, owner).orElseThrow()));
            }
        }
        List<ModelFacts> models = Arrays.stream(own)
                .mapToObj(model -> factsOf(whole, model, isUsed.test(model), owners.contains(model)))
                .toList();
        List<TextureFacts> textures = IntStream.range(
                        plain.textures().size(), whole.textures().size())
                .mapToObj(index -> new TextureFacts(
                        whole.textures().get(index).name(),
                        Math.max(Manifest.TAIL_SIDE, sides.applyAsInt(index)),
                        whole.textures().get(index).isCompressed(),
                        sides.applyAsInt(index) > 0))
                .toList();

        draft.add(MANIFEST, inputs, out -> {
            Records.write(out, new Facts(models, textures));
            for (int model : own) {
                writeMesh(
                        out, owners.contains(model) ? whole.models().get(model).coarse() : NO_MESH);
                writeMesh(
                        out, owners.contains(model) ? whole.models().get(model).collision() : NO_MESH);
            }
            for (int index = 0; index < textures.size(); index++) {
                for (int[] level : textures.get(index).isUsed
                        ? whole.textures()
                                .get(plain.textures().size() + index)
                                .tail()
                                .levels()
                        : List.<int[]>of()) {
                    out.ints(level);
                }
            }
        });
    }

    private static ModelDetail detailOf(Manifest manifest, int model) {
        return Objects.requireNonNull(manifest.models().get(model).detail());
    }

    /** One whose meshes a variant uses keeps its materials, which say how those are drawn. */
    private static ModelFacts factsOf(Manifest whole, int index, boolean isUsed, boolean isOwner) {
        Manifest.ModelEntry model = whole.models().get(index);
        ModelDetail detail = isUsed || isOwner
                ? detailOf(whole, index)
                : new ModelDetail(index, List.of(), List.of(), List.of(), false, false);
        return new ModelFacts(
                model.id(),
                model.box(),
                model.extent(),
                model.hasLeaves(),
                isUsed ? model.densities() : List.of(),
                model.impostorTexture(),
                detail);
    }

    /** {@code plain}, with what the file has beside. */
    static Manifest read(PackFile file, Manifest plain) {
        return file.find(MANIFEST).isEmpty()
                ? plain
                : file.read(MANIFEST, in -> {
                    Facts facts = Records.read(in, Facts.class);
                    List<Manifest.ModelEntry> models = new ArrayList<>(plain.models());
                    for (ModelFacts model : facts.models) {
                        Mesh coarse = readMesh(in);
                        Mesh collision = readMesh(in);
                        Optional<Manifest.ModelEntry> owner = Optional.of(model.detail.meshOwner())
                                .filter(index -> index < models.size())
                                .map(models::get);
                        models.add(new Manifest.ModelEntry(
                                model.id,
                                0,
                                Fittings.NONE,
                                model.box,
                                model.extent,
                                model.hasLeaves,
                                false,
                                owner.map(Manifest.ModelEntry::coarse).orElse(coarse),
                                model.detail.levels().stream()
                                        .mapToInt(ModelDetail.Level::bytes)
                                        .findFirst()
                                        .orElse(0),
                                model.densities,
                                model.impostorTexture,
                                owner.map(Manifest.ModelEntry::collision).orElse(collision),
                                model.detail));
                    }
                    List<Manifest.TextureEntry> textures = new ArrayList<>(plain.textures());
                    for (TextureFacts texture : facts.textures) {
                        List<int[]> levels = new ArrayList<>();
                        for (int side = Manifest.TAIL_SIDE; side >= (texture.isCompressed ? 4 : 16); side /= 2) {
                            levels.add(
                                    texture.isUsed ? in.ints() : new int[side * side / (texture.isCompressed ? 4 : 1)]);
                        }
                        textures.add(new Manifest.TextureEntry(
                                texture.name,
                                texture.side,
                                new Image(Manifest.TAIL_SIDE, levels),
                                texture.isCompressed));
                    }
                    return new Manifest(models, textures);
                });
    }

    static void writeMesh(ChunkFile.Output out, Mesh mesh) throws IOException {
        out.ints(mesh.vertices());
        out.ints(mesh.indices());
        out.ints(mesh.extras());
    }

    static Mesh readMesh(ChunkFile.Input in) throws IOException {
        return new Mesh(in.ints(), in.ints(), in.ints());
    }
}
