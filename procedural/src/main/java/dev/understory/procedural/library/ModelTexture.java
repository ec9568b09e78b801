package dev.understory.procedural.library;

import dev.understory.runtime.asset.Image;

/** The textures of the models, in the order of the texture array. */
enum ModelTexture {
    PINE_BARK(false, false),
    GREY_BARK(false, false),
    BIRCH_BARK(false, false),
    CULM(false, false),
    DEAD_WOOD(true, false),
    STONE(true, false),
    PINE_NEEDLES(true, true),
    CEDAR_BOUGH(true, true),
    OAK_LEAVES(true, true),
    MAPLE_LEAVES(true, true),
    BIRCH_LEAVES(true, true),
    BAMBOO_LEAVES(true, true),
    SHRUB_LEAVES(true, true),
    SMALL_LEAVES(true, true),
    FROND(true, true),
    PLANKS(false, false),
    TIMBER(false, false),
    PLASTER(false, false),
    THATCH(false, false),
    MASONRY(false, false),
    CANVAS(false, false),
    /** Named as {@link Swatch#TEXTURE} says. */
    SWATCHES(false, false);

    static final int SIDE = 256;

    /** A tinted texture is grey, and takes its colour from each instance. */
    final boolean isTinted;

    final boolean isLeaf;

    ModelTexture(boolean isTinted, boolean isLeaf) {
        this.isTinted = isTinted;
        this.isLeaf = isLeaf;
    }

    @SuppressWarnings("EnumOrdinal") // The array is made from values(), in the same build.
    int index() {
        return ordinal();
    }

    boolean hasGrain() {
        return this == PLANKS || this == TIMBER;
    }

    Image paint() {
        int[] texels = isLeaf ? LeafPainter.paint(this) : SolidPainter.paint(this);
        return Mips.of(SIDE, texels, isLeaf);
    }
}
