package dev.understory.procedural.library;

/**
 * Something that can be grown or placed. Its variants are consecutive models.
 *
 * @param crownMetres the radius that it shades at scale 1
 * @param tintFrom its usual colours run from this to {@code tintTo}
 */
public record Species(
        String id, Origin origin, int firstModel, int variants, double crownMetres, Rgb tintFrom, Rgb tintTo) {
    /** Where its models come from. */
    public enum Origin {
        FLORA,
        KIT,
        IMPORTED
    }

    /** What a prop calls one of its variants. */
    public String assetId(int variant) {
        return variant == 0 ? id : id + "_" + (variant + 1);
    }
}
