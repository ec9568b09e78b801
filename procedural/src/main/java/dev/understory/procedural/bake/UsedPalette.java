package dev.understory.procedural.bake;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Cover;
import dev.understory.procedural.biome.DecalLayer;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.world.Coat;
import dev.understory.runtime.world.DecalStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A world's palette for its packs. Tiles name materials by number, so all stay, but a texture that cannot show is only its mean colour. */
final class UsedPalette {
    private UsedPalette() {}

    static Palette of(LiveWorld live) {
        Palette whole = live.palette();
        Set<Integer> shown = materialsOf(live)
                .map(material -> whole.materials().get(material).texture())
                .collect(Collectors.toSet());
        return new Palette(
                whole.materials(),
                IntStream.range(0, whole.textures().size())
                        .mapToObj(index -> shown.contains(index)
                                ? whole.textures().get(index)
                                : flat(whole.textures().get(index)))
                        .toList());
    }

    /** By their numbers, in order. */
    static Stream<Integer> materialsOf(LiveWorld live) {
        Surfaces surfaces = live.ecology().surfaces();
        Layout layout = live.design().layout();
        List<Biome> biomes = live.biomesInUse();
        Stream<DecalStyle> styles = Stream.of(
                        biomes.stream()
                                .flatMap(biome -> biome.decals().stream())
                                .map(DecalLayer::style),
                        layout.decals().values().stream()
                                .map(decal -> surfaces.style(Style.Kind.DECAL, decal.style())
                                        .look()),
                        layout.ways().values().stream()
                                .flatMap(way -> way.kind() instanceof Way.Road road
                                        ? Stream.of(surfaces.style(Style.Kind.ROAD, road.style())
                                                .look())
                                        : Stream.<DecalStyle>empty()))
                .flatMap(Function.identity());
        Stream<String> painted = surfaces.materials().stream()
                .filter(material -> live.world().layers().ids().contains(material.paint()))
                .map(Material::id);
        return Stream.of(
                        biomes.stream()
                                .flatMap(biome -> biome.covers().stream())
                                .map(Cover::index),
                        styles.flatMap(style -> Stream.concat(
                                Stream.of(style.material()),
                                style.coats().stream().map(Coat::material))),
                        Stream.concat(painted, Stream.of(Surfaces.TRODDEN, Surfaces.BED))
                                .map(surfaces::indexOf))
                .flatMap(Function.identity())
                .distinct()
                .sorted();
    }

    private static GroundTexture flat(GroundTexture texture) {
        Function<Image, int[]> filled = image -> {
            int[] texels = new int[GroundTexture.SIDE * GroundTexture.SIDE];
            Arrays.fill(texels, image.levels().get(image.levels().size() - 1)[0]);
            return texels;
        };
        return GroundTexture.of(filled.apply(texture.colour()), filled.apply(texture.surface()));
    }
}
