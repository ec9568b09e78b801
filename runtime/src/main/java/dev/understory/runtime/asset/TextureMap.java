package dev.understory.runtime.asset;

import dev.understory.runtime.api.Internal;

/** A texture of a {@link PbrMaterial}. */
@Internal
public record TextureMap(Slot slot, int texture, TextureMapping mapping) {
    /** What it holds, in the order of shaders/materials/table.glsl. */
    public enum Slot {
        /** In sRGB, with alpha. */
        COLOUR,
        /** In tangent space, with x in alpha and y in green, where block compression is most exact. */
        NORMAL,
        /** Roughness in green, and metalness in blue. */
        METAL_ROUGHNESS,
        /** In red. */
        OCCLUSION,
        /** In sRGB. */
        EMISSION,
        /** In red. */
        TRANSMISSION
    }

    public TextureMap withTexture(int other) {
        return new TextureMap(slot, other, mapping);
    }
}
