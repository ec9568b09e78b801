package dev.understory.runtime.bodies;

import java.util.Set;

/**
 * A person's build and clothes. Colours are 0xRRGGBB.
 *
 * @param scale of a height of 1.77 m
 * @param hemMetres how high the tunic or the skirt ends
 */
record Outfit(
        double scale,
        Build build,
        int skin,
        int hair,
        int tunic,
        int trim,
        int legs,
        double hemMetres,
        Set<Extra> extras) {
    /** Factors on the width of each part. */
    record Build(double shoulders, double waist, double hips, double limbs, double head) {
        static final Build LEAN = new Build(1, 0.96, 0.98, 0.97, 1);
        static final Build SLIGHT = new Build(0.88, 0.82, 1.04, 0.87, 0.98);
        static final Build STOUT = new Build(1.06, 1.3, 1.14, 1.08, 1.02);
        static final Build BROAD = new Build(1.14, 1.08, 1.04, 1.17, 1);
        static final Build YOUNG = new Build(0.95, 1.05, 1, 1.02, 1.24);
    }

    /** What not everyone has. */
    enum Extra {
        STRAW_HAT,
        HELMET,
        HEADBAND,
        BUN,
        BEARD,
        APRON,
        CUIRASS,
        SWORD,
        SHORT_SLEEVES,
        MASK
    }

    static Outfit of(Bodies body) {
        return switch (body) {
            case TRAVELLER ->
                new Outfit(1, Build.LEAN, 0xD2A07E, 0x33241B, 0x3A527C, 0xC8BCA0, 0x4A4640, 0.66, Set.of(Extra.SWORD));
            case FARMER ->
                new Outfit(
                        0.97,
                        Build.LEAN,
                        0xBC8760,
                        0x2A2018,
                        0x74784A,
                        0x565A36,
                        0xA89C80,
                        0.72,
                        Set.of(Extra.STRAW_HAT, Extra.SHORT_SLEEVES));
            case WEAVER ->
                new Outfit(
                        0.93, Build.SLIGHT, 0xE0B394, 0x5A3420, 0x8C4A50, 0xE0D6BC, 0x5A4A44, 0.24, Set.of(Extra.BUN));
            case ELDER ->
                new Outfit(
                        0.95, Build.STOUT, 0xCFA184, 0xC8C4BC, 0x6A6258, 0xA08A50, 0x48443E, 0.32, Set.of(Extra.BEARD));
            case SMITH ->
                new Outfit(
                        1.03,
                        Build.BROAD,
                        0x8A5C40,
                        0x1C1612,
                        0xB4A88C,
                        0x7A6A50,
                        0x3E3A38,
                        0.74,
                        Set.of(Extra.APRON, Extra.SHORT_SLEEVES, Extra.BEARD, Extra.HEADBAND));
            case CHILD ->
                new Outfit(
                        0.68,
                        Build.YOUNG,
                        0xDDB090,
                        0x7A5228,
                        0xC09A48,
                        0xE4DCC4,
                        0x6A5C4A,
                        0.62,
                        Set.of(Extra.SHORT_SLEEVES));
            case GUARD ->
                new Outfit(
                        1.02,
                        Build.BROAD,
                        0xC89674,
                        0x2A2018,
                        0x9A3028,
                        0xC8A850,
                        0x38363A,
                        0.58,
                        Set.of(Extra.HELMET, Extra.CUIRASS, Extra.SWORD));
            case BANDIT ->
                new Outfit(
                        0.99,
                        Build.LEAN,
                        0xB8886A,
                        0x181412,
                        0x4A3C32,
                        0x8A2A22,
                        0x32302E,
                        0.7,
                        Set.of(Extra.MASK, Extra.HEADBAND, Extra.SWORD));
            case HORSE, STAG, DOE, CROW -> throw new IllegalArgumentException(body + " is no person");
        };
    }

    boolean has(Extra extra) {
        return extras.contains(extra);
    }
}
