package dev.understory.procedural.image;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.io.Digest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a texture is made from some images.
 *
 * @param channels where its red, green, blue and alpha come from
 * @param cutoff for a cut-out, the alpha from 0 to 1 at which each mip level keeps its coverage; otherwise 0
 */
public record TextureRecipe(Kind kind, List<Channel> channels, double cutoff, boolean isNearest, boolean repeats) {
    public static final int LARGEST_SIDE = 4096;

    /** What its channels mean. */
    public enum Kind {
        /** Red, green and blue are sRGB. */
        COLOUR,
        DATA,
        /** Red, green and blue are a normal. */
        NORMAL,
        /** Red is a height, from which normals are made. */
        BUMP
    }

    /** One channel of an image, or with no image 1. */
    public record Channel(@Nullable SourceImage image, int index, boolean isInverted) {
        public static final Channel ONE = new Channel(null, 0, false);

        public Channel(SourceImage image, int index) {
            this(image, index, false);
        }

        public static List<Channel> allOf(SourceImage image) {
            return IntStream.range(0, 4)
                    .mapToObj(index -> new Channel(image, index))
                    .toList();
        }
    }

    public TextureRecipe withCutoff(double other) {
        return new TextureRecipe(kind, channels, other, isNearest, repeats);
    }

    /** The longest side of its images. */
    public int sourceSide() {
        return channels.stream()
                .flatMap(channel -> Stream.ofNullable(channel.image))
                .mapToInt(SourceImage::longestSide)
                .max()
                .orElse(1);
    }

    /** The power of two that loses no pixel, within the limits. */
    public int side() {
        return Math.max(Manifest.TAIL_SIDE, Math.min(LARGEST_SIDE, Integer.highestOneBit(2 * sourceSide() - 1)));
    }

    /** Equal for recipes that give the same texture. */
    public long key() {
        Digest digest = new Digest()
                .addBits(TextureStore.BUILD)
                .add(kind.name())
                .add(cutoff, isNearest ? 1 : 0, repeats ? 1 : 0);
        channels.forEach(channel -> digest.addBits(channel.image == null ? 0 : channel.image.key)
                .add(channel.index, channel.isInverted ? 1 : 0));
        return digest.value();
    }

    /** Its channels gathered into one square. */
    public int[] gather(int side) {
        int[] texels = new int[side * side];
        Map<SourceImage, int[]> squares = new HashMap<>();
        for (int target = 0; target < 4; target++) {
            Channel channel = channels.get(target);
            int[] source = channel.image == null
                    ? null
                    : squares.computeIfAbsent(
                            channel.image, image -> image.pixels().squared(side, isNearest, repeats));
            int flipped = channel.isInverted ? 255 : 0;
            for (int at = 0; at < texels.length; at++) {
                texels[at] |=
                        ((source == null ? 255 : Pixels.channel(source[at], channel.index)) ^ flipped) << (8 * target);
            }
        }
        return texels;
    }

    /** Its levels, largest first, not yet compressed. */
    public List<int[]> levels() {
        int side = side();
        int[] top = gather(side);
        return switch (kind) {
            case COLOUR -> MipChain.ofColour(side, top, cutoff);
            case DATA -> MipChain.ofData(side, top);
            case NORMAL -> MipChain.ofData(side, NormalMaps.swizzled(top));
            case BUMP -> MipChain.ofData(side, NormalMaps.swizzled(NormalMaps.ofHeights(side, top)));
        };
    }
}
