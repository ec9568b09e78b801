package dev.understory.procedural.library;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The built-in things that can grow. Each has a few seeded variants, which are consecutive models. */
public enum Species {
    PINE(3, 3.8, 0x3F5A2C, 0x5E7334),
    CEDAR(3, 3.4, 0x2E4A2C, 0x4C6636),
    OAK(3, 5, 0x48662A, 0x728534),
    MAPLE(3, 4, 0xA32A1C, 0xCC6224),
    BIRCH(3, 3, 0x6E8C34, 0x9CA63E),
    BAMBOO(3, 2.4, 0x5F8A30, 0x93A846),
    HAZEL(2, 1.5, 0x4C6E2A, 0x7C9038),
    AZALEA(2, 1, 0x3E5C2A, 0x5A7532),
    FERN(3, 0, 0x4A7428, 0x84983A),
    LOG(2, 0, 0x6A5C48, 0x62664A),
    BOULDER(3, 0, 0x77736B, 0x918B80),
    SLAB(2, 0, 0x747069, 0x8E887C),
    STONE(3, 0, 0x757068, 0x9A9386);

    private final int variants;
    private final double crownMetres;
    private final int tintFrom;
    private final int tintTo;

    Species(int variants, double crownMetres, int tintFrom, int tintTo) {
        this.variants = variants;
        this.crownMetres = crownMetres;
        this.tintFrom = tintFrom;
        this.tintTo = tintTo;
    }

    private static final List<Species> BY_MODEL = Arrays.stream(values())
            .flatMap(species -> Collections.nCopies(species.variants, species).stream())
            .toList();

    public static Species ofModel(int model) {
        return BY_MODEL.get(model);
    }

    public int firstModel() {
        return BY_MODEL.indexOf(this);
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
