package dev.understory.procedural.library;

import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.PlainModel;
import dev.understory.procedural.image.Pixels;
import dev.understory.procedural.image.TextureStore;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.LazyList;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.ShaderSources;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.Digest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The impostor of a cooked model. It is drawn once and kept in the cache, and only its smallest levels stay in memory. */
final class ImpostorStore {
    private static final String TAG = "USIM";
    /** It is drawn from the finest level that has no more. */
    private static final int MOST_TRIANGLES = 20_000;

    private static final int TEXTURE_SIDE = 256;
    private static final long BUILD = new Digest()
            .addBits(
                    Digest.ofResources(ImpostorStore.class, "dev/understory/procedural/library", "ImpostorStore.class"))
            .addBits(ShaderSources.locate().fingerprint())
            .value();

    final int side;
    /** Of its colour, and of its surface. */
    final List<Image> tails;

    private final long key;
    /** The whole images, if the cache could not take them. */
    private @Nullable List<Image> kept;

    ImpostorStore(Gpu gpu, CookedModel model) {
        key = new Digest()
                .addBits(BUILD)
                .addBits(model.key())
                .add(gpu.device().identity())
                .value();
        // A prop turns into its impostor much farther off than a plant.
        side = model.hasLeaves() ? ImpostorBaker.USUAL_SIDE : ImpostorBaker.USUAL_SIDE / 2;
        tails = stored(~key).filter(found -> TextureStore.CACHE.has(key)).orElseGet(() -> {
            List<Image> whole = bake(gpu, model);
            List<Image> small = whole.stream()
                    .map(image -> reduced(image, Manifest.TAIL_SIDE))
                    .toList();
            store(key, whole);
            store(~key, small);
            kept = TextureStore.CACHE.has(key) ? null : whole;
            return small;
        });
    }

    private List<Image> bake(Gpu gpu, CookedModel model) {
        PlainModel plain = new PlainModel(model);

        int textureSide = IntStream.range(0, model.materials().size())
                .map(index -> plain.sideOf(index, TEXTURE_SIDE))
                .max()
                .orElseThrow();
        List<Image> skins = IntStream.range(0, model.materials().size())
                .mapToObj(index -> Mips.of(
                        textureSide,
                        plain.texels(index, textureSide),
                        model.materials().get(index).alphaMode() != PbrMaterial.AlphaMode.OPAQUE))
                .toList();
        try (ImpostorBaker baker = new ImpostorBaker(gpu, skins, side)) {
            Model baked = baker.bake(List.of(plain.meshWithin(MOST_TRIANGLES)), model.extent());
            return List.of(baked.impostorColour(), baked.impostorSurface());
        }
    }

    private static void store(long entry, List<Image> images) {
        TextureStore.CACHE.write(entry, ChunkFile.encode(TAG, out -> {
            for (Image image : images) {
                LibraryFile.write(out, image);
            }
        }));
    }

    private static Optional<List<Image>> stored(long entry) {
        return TextureStore.CACHE
                .readBytes(entry)
                .map(bytes -> ChunkFile.decode(
                        Path.of("cache"), bytes, TAG, in -> List.of(LibraryFile.image(in), LibraryFile.image(in))));
    }

    private static Image reduced(Image whole, int wanted) {
        return new Image(
                wanted,
                List.copyOf(whole.levels()
                        .subList(
                                Integer.numberOfTrailingZeros(whole.side() / wanted),
                                whole.levels().size())));
    }

    /** Its colour for 0, and its surface for 1. No thread but one may draw, so if the cache has been emptied the tail stands in until the next start. */
    Image read(int which, int wanted) {
        return Optional.ofNullable(kept)
                .or(() -> stored(key))
                .map(whole -> reduced(whole.get(which), wanted))
                .orElseGet(() -> {
                    Pixels tail = new Pixels(
                            Manifest.TAIL_SIDE,
                            Manifest.TAIL_SIDE,
                            tails.get(which).levels().get(0));
                    return new Image(
                            wanted,
                            IntStream.iterate(wanted, own -> own >= Manifest.TAIL_SIDE / 2, own -> own / 2)
                                    .mapToObj(own -> tail.squared(own, true, false))
                                    .toList());
                });
    }

    /** The whole of one of them, which is read when its texels are asked for. */
    Image lazily(int which) {
        return new Image(
                side,
                new LazyList<>(
                        Integer.numberOfTrailingZeros(side / Manifest.TAIL_SIDE) + 2,
                        level -> read(which, side).levels().get(level)));
    }
}
