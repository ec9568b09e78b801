package dev.understory.procedural.library;

import java.util.Arrays;

/** The built-in things that can grow. Each has a few seeded variants, which are consecutive models. */
public enum Flora {
    PINE(3, 3.8, 0x3A5230, 0x536637),
    CEDAR(3, 3.8, 0x2C442E, 0x445A35),
    OAK(3, 5, 0x405A2C, 0x627336),
    MAPLE(3, 4, 0x8A2E20, 0xAE5C2A),
    BIRCH(3, 3, 0x5C7636, 0x828C42),
    BAMBOO(3, 2.4, 0x547834, 0x7E9046),
    HAZEL(2, 1.5, 0x46622E, 0x6A7C3A),
    AZALEA(2, 1, 0x3A522C, 0x546832),
    FERN(3, 0, 0x4A6A2E, 0x778642),
    LOG(2, 0, 0x84745E, 0x7C7A62),
    BOULDER(3, 0, 0x605E58, 0x7C776D),
    SLAB(2, 0, 0x5E5C56, 0x79746A),
    STONE(3, 0, 0x605C55, 0x807A6F);

    private final int variants;
    private final double crownMetres;
    private final int tintFrom;
    private final int tintTo;

    Flora(int variants, double crownMetres, int tintFrom, int tintTo) {
        this.variants = variants;
        this.crownMetres = crownMetres;
        this.tintFrom = tintFrom;
        this.tintTo = tintTo;
    }

    public int firstModel() {
        return Arrays.stream(values())
                .takeWhile(other -> other != this)
                .mapToInt(Flora::variants)
                .sum();
    }

    public int variants() {
        return variants;
    }

    /** The radius that it shades at scale 1. */
    public double crownMetres() {
        return crownMetres;
    }

    /** Its usual colours run from this to {@link #tintTo}. */
    public Rgb tintFrom() {
        return new Rgb(tintFrom);
    }

    public Rgb tintTo() {
        return new Rgb(tintTo);
    }
}
