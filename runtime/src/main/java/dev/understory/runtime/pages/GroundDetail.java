package dev.understory.runtime.pages;

import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.textures.TextureStreamer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Streams the levels of the ground's textures above 512 texels, for the wanted pages that show them. If they do not fit, all get a penalty. */
final class GroundDetail implements AutoCloseable {
    /** As much as the models have at the lowest quality. */
    private static final int ROOTS_ACROSS = 7;

    private final Palette palette;
    private final TextureStreamer streamer;
    /** Of the pages that have been made. */
    private final Map<PageKey, BitSet> materials = new HashMap<>();

    int pending;

    private GroundDetail(Gpu gpu, Palette palette) {
        this.palette = palette;
        // No page reads a level as small as a tail from here.
        Image tail = new Image(
                Manifest.TAIL_SIDE,
                IntStream.of(32, 16, 8, 4)
                        .mapToObj(side -> new int[side * side / 4])
                        .toList());
        List<Manifest.TextureEntry> entries = IntStream.range(
                        0, 2 * palette.textures().size())
                .map(index -> palette.textures().get(index / 2).largestSide())
                .mapToObj(side -> new Manifest.TextureEntry(
                        "", side > GroundTexture.SIDE ? side : Manifest.TAIL_SIDE, tail, true))
                .toList();
        streamer = TextureStreamer.compressed(
                gpu,
                entries,
                (index, side) -> Objects.requireNonNull(
                                palette.textures().get(index / 2).detail())
                        .read(index % 2 == 1, side),
                ROOTS_ACROSS);
    }

    /** Null if no texture has any. */
    static @Nullable GroundDetail of(Gpu gpu, Palette palette) {
        return palette.textures().stream().anyMatch(texture -> texture.largestSide() > GroundTexture.SIDE)
                ? new GroundDetail(gpu, palette)
                : null;
    }

    /** The level of the pages whose texels are as fine as any of a palette's. */
    static int finestLevel(Palette palette) {
        return palette.materials().stream()
                .filter(material -> palette.textures().get(material.texture()).largestSide() > GroundTexture.SIDE)
                .mapToDouble(material -> material.sizeMetres()
                        / palette.textures().get(material.texture()).largestSide()
                        / new PageKey(0, 0, 0).texelMetres())
                .mapToInt(texels -> (int)
                        Math.max(0, Math.min(PageKey.USUAL_FINEST_LEVEL, Math.round(Math.log(texels) / Math.log(2)))))
                .min()
                .orElse(PageKey.USUAL_FINEST_LEVEL);
    }

    /** The side of a material's texture that a page reads, as shaders/pages/materials.glsl chooses it. */
    private static int sideFor(Palette latest, PageKey page, int index) {
        GroundMaterial material = latest.materials().get(index);
        int whole = latest.textures().get(material.texture()).largestSide();
        return Math.min(
                whole,
                2 * Integer.highestOneBit((int) Math.min(whole, 1.25 * material.sizeMetres() / page.texelMetres())));
    }

    private static IntStream detailed(Palette latest, PageKey page, BitSet present) {
        return present.stream()
                .filter(material ->
                        material < latest.materials().size() && sideFor(latest, page, material) > GroundTexture.SIDE);
    }

    /** Notes the materials of a page that is being made, and says whether it shows detail of any. */
    boolean note(Palette latest, PageKey page, BitSet present) {
        materials.put(page, present);
        return detailed(latest, page, present).findAny().isPresent();
    }

    /** Takes in what has come, and returns the pages that should be made again with it. */
    List<PageKey> update(Palette latest, Set<PageKey> wanted, Set<PageKey> resident, boolean waits) {
        materials.keySet().retainAll(resident);
        int[] sides = new int[2 * palette.textures().size()];
        materials.forEach((page, present) -> detailed(latest, page, present)
                .filter(material -> wanted.contains(page))
                .forEach(material -> {
                    int first = 2 * latest.materials().get(material).texture();
                    Arrays.fill(sides, first, first + 2, Math.max(sides[first], sideFor(latest, page, material)));
                }));
        while (!streamer.fits(sides)) {
            Arrays.setAll(sides, index -> sides[index] / 2 > GroundTexture.SIDE ? sides[index] / 2 : 0);
        }
        pending = streamer.load(sides, waits);
        BitSet grown = streamer.takeGrown();
        return grown.isEmpty()
                ? List.of()
                : materials.entrySet().stream()
                        .filter(page -> detailed(latest, page.getKey(), page.getValue())
                                .map(material ->
                                        2 * latest.materials().get(material).texture())
                                .anyMatch(first -> grown.get(first) || grown.get(first + 1)))
                        .map(Map.Entry::getKey)
                        .toList();
    }

    List<Use> reads() {
        return streamer.reads(18).toList();
    }

    @Override
    public void close() {
        streamer.close();
    }
}
