package dev.understory.runtime.render.pass;

import dev.understory.runtime.render.Quality;

/**
 * How much a quality spends on each effect of the light.
 *
 * @param cloudShrink by how much each side of the picture is divided for the clouds
 * @param shaftSteps 0 for plain fog
 * @param drops of rain, or flakes of snow
 */
public record EffectSettings(
        int cloudShrink,
        int cloudSteps,
        int contactSteps,
        int probeRays,
        int shadowedLamps,
        int shaftSteps,
        int drops,
        int focusTaps) {
    public static EffectSettings of(Quality quality) {
        return switch (quality) {
            case LOW -> new EffectSettings(3, 12, 5, 32, 1, 0, 15_000, 16);
            case MEDIUM -> new EffectSettings(2, 24, 8, 48, 2, 16, 30_000, 32);
            case HIGH -> new EffectSettings(2, 40, 12, 80, 4, 28, 60_000, 56);
        };
    }
}
