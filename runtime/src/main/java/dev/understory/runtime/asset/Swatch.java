package dev.understory.runtime.asset;

import java.util.List;

/** A colour palette entry. The plain colours of what the game draws for itself. They share one texture, four to a row. */
public enum Swatch {
    SKIN(0xD9A988),
    HAIR(0x3A2A20),
    LEATHER(0x5A4030),
    LINEN(0xC8BCA0),
    INDIGO(0x34507E),
    MADDER(0x9A3028),
    OLIVE(0x687040),
    SLATE(0x44464C),
    STRAW(0xC0A060),
    DUST(0xB8A484),
    FOAM(0xF0F4F4),
    WALKABLE(0x30B8E0),
    UPPER_FLOOR(0x60E0A0),
    PORTAL(0xFFB020),
    ALARM(0xFF3020),
    EMBER(0xFF7020);

    /** The name of that texture in a {@link Manifest}. */
    public static final String TEXTURE = "swatches";

    private static final List<Swatch> ALL = List.of(values());

    private final int roots;

    Swatch(int roots) {
        this.roots = roots;
    }

    public double u() {
        return (ALL.indexOf(this) % 4 + 0.5) / 4;
    }

    public double v() {
        return (Math.floorDiv(ALL.indexOf(this), 4) + 0.5) / 4;
    }

    /** The texture's RGBA8 at a place in it. */
    public static int texelAt(double u, double v) {
        return Integer.reverseBytes(ALL.get(4 * (int) (4 * v) + (int) (4 * u)).roots << 8 | 255);
    }
}
