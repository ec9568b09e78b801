package dev.understory.runtime.asset;

import dev.understory.runtime.api.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.joml.Vector3dc;

/**
 * A metallic-roughness material, as glTF defines it. Colours are linear, and each factor multiplies its map.
 *
 * @param cutoff of a mask: the alpha under which it is cut out
 * @param isLeaf whether it sways and passes light
 */
@Internal
public record PbrMaterial(
        String name,
        Vector3dc colour,
        double alpha,
        AlphaMode alphaMode,
        double cutoff,
        double metalness,
        double roughness,
        Vector3dc emission,
        double normalScale,
        double occlusionStrength,
        double transmission,
        boolean isTwoSided,
        boolean isUnlit,
        boolean isLeaf,
        List<TextureMap> maps) {
    /** What its alpha means. */
    public enum AlphaMode {
        OPAQUE,
        MASK,
        BLEND
    }

    public Optional<TextureMap> map(TextureMap.Slot slot) {
        return maps.stream().filter(map -> map.slot() == slot).findFirst();
    }

    /** Whether what lies behind it can show through, other than in a cut-out. */
    public boolean isTranslucent() {
        return alphaMode == AlphaMode.BLEND || transmission > 0;
    }

    public PbrMaterial withMaps(List<TextureMap> others) {
        return new PbrMaterial(
                name,
                colour,
                alpha,
                alphaMode,
                cutoff,
                metalness,
                roughness,
                emission,
                normalScale,
                occlusionStrength,
                transmission,
                isTwoSided,
                isUnlit,
                isLeaf,
                others);
    }

    public PbrMaterial withFactors(
            Vector3dc newColour, double newMetalness, double newRoughness, Vector3dc newEmission) {
        return new PbrMaterial(
                name,
                newColour,
                alpha,
                alphaMode,
                cutoff,
                newMetalness,
                newRoughness,
                newEmission,
                normalScale,
                occlusionStrength,
                transmission,
                isTwoSided,
                isUnlit,
                isLeaf,
                maps);
    }

    /** With its textures numbered otherwise. */
    public PbrMaterial renumbered(IntUnaryOperator number) {
        return withMaps(maps.stream()
                .map(map -> map.withTexture(number.applyAsInt(map.texture())))
                .toList());
    }
}
