package dev.understory.procedural.texture;

import dev.understory.procedural.image.Pixels;
import dev.understory.procedural.image.TextureRecipe;
import dev.understory.procedural.image.TextureRecipe.Channel;
import dev.understory.procedural.texture.TextureSet.Role;
import dev.understory.runtime.asset.GroundTexture;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a ground texture's two images from an artist's maps, at 512 texels and at their own size. */
record GroundMaps(Map<Role, Channel> maps) {
    private static final int SIDE = GroundTexture.SIDE;

    int sourceSide() {
        return maps.values().stream()
                .mapToInt(channel -> Objects.requireNonNull(channel.image()).longestSide())
                .max()
                .orElseThrow();
    }

    /** A map of one number has it in each channel, and a normal map has its green pointing up. */
    private int[] squared(Role role, int side) {
        Channel own = Objects.requireNonNull(maps.get(role));
        List<Channel> channels = role.isWide()
                ? List.of(
                        new Channel(own.image(), 0, false),
                        new Channel(own.image(), 1, own.isInverted()),
                        new Channel(own.image(), 2, false),
                        Channel.ONE)
                : Collections.nCopies(4, own);
        return new TextureRecipe(TextureRecipe.Kind.DATA, channels, 0, false, true).gather(side);
    }

    private float @Nullable [][] shares(Role role) {
        if (!maps.containsKey(role)) {
            return null;
        }
        int[] texels = squared(role, SIDE);
        float[][] shares = new float[3][Canvas.COUNT];
        for (int at = 0; at < 3 * Canvas.COUNT; at++) {
            shares[at % 3][at / 3] = Pixels.channel(texels[at / 3], at % 3) / 255f;
        }
        return shares;
    }

    GroundTexture small() {
        return new TextureParts(
                        Objects.requireNonNull(shares(Role.COLOUR)),
                        shares(Role.NORMAL),
                        shares(Role.HEIGHT),
                        shares(Role.ROUGHNESS),
                        shares(Role.OCCLUSION))
                .joined();
    }

    private static int[] enlarged(int[] small, int side) {
        return new Pixels(SIDE, SIDE, small).squared(side, false, true);
    }

    /** The small one, with what the scan has beyond that. So the two agree, whatever was done to the small one. */
    int[] largeColour(GroundTexture small, int side) {
        int[] scan = squared(Role.COLOUR, side);
        int[] blurred = enlarged(squared(Role.COLOUR, SIDE), side);
        int[] texels = enlarged(small.colour().levels().get(0), side);
        for (int at = 0; at < texels.length; at++) {
            int texel = texels[at] & 0xFF000000;
            for (int channel = 0; channel < 3; channel++) {
                texel |= Math.min(
                                255,
                                Pixels.channel(texels[at], channel)
                                        * (Pixels.channel(scan[at], channel) + 4)
                                        / (Pixels.channel(blurred[at], channel) + 4))
                        << (8 * channel);
            }
            texels[at] = texel;
        }
        return texels;
    }

    /** With its channels as {@link GroundTexture.Detail} has them. */
    int[] largeSurface(GroundTexture small, int side) {
        int[] texels = enlarged(small.surface().levels().get(0), side);
        overwrite(texels, Role.NORMAL, side, 0xFFFF, 0xFF00);
        overwrite(texels, Role.OCCLUSION, side, 0xFF0000, 0);
        overwrite(texels, Role.ROUGHNESS, side, 0xFF000000, 0);
        Arrays.setAll(
                texels,
                at -> texels[at] << 24 | (texels[at] & 0xFF00) | (texels[at] >> 16 & 255) | texels[at] >>> 24 << 16);
        return texels;
    }

    private void overwrite(int[] texels, Role role, int side, int bits, int inverted) {
        if (maps.containsKey(role)) {
            int[] map = squared(role, side);
            Arrays.setAll(texels, at -> (texels[at] & ~bits) | ((map[at] ^ inverted) & bits));
        }
    }
}
