package dev.understory.procedural.layer;

/** Names a sparse layer. */
public record LayerId(Kind kind, String name) implements Comparable<LayerId> {
    public static final LayerId HOLES = new LayerId(Kind.GROUND, "holes");
    public static final LayerId FLOW = new LayerId(Kind.GROUND, "flow");

    public static final LayerId GRASS_HEIGHT = new LayerId(Kind.GROUND, "grass_height");

    /** What a layer's samples mean. Zero always means "untouched". */
    public enum Kind {
        /** Metres added to the base. */
        HEIGHT,
        /** The share, 0 to 1, that paint gives to the named biome. What all paint leaves over goes to the rules. */
        BIOME,
        /** A value from 0 to 1 that rules read by name. */
        MASK,
        /** From -1 (none) to 1 (thickest) for the growth layer named "biome.layer". */
        DENSITY,
        /** 0 to 1: "holes", cut out from one half up, and "flow", the water that hydraulic erosion has run. "grass_height" is a factor, less 1. */
        GROUND,
        /** As {@link #BIOME}, for the named material. */
        MATERIAL
    }

    @Override
    public int compareTo(LayerId other) {
        return kind == other.kind ? name.compareTo(other.name) : kind.compareTo(other.kind);
    }
}
