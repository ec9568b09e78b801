package dev.understory.procedural.rule;

/** A map that rules read by name, and that must be ready before they run. */
public record Field(Kind kind, String name) {
    public static final Field COAST = new Field(Kind.COAST, "");

    public static final Field FLOW = new Field(Kind.FLOW, "");

    public static final Field ROAD = new Field(Kind.ROAD, "");
    public static final Field WATER = new Field(Kind.WATER, "");

    /** Where the map comes from. */
    public enum Kind {
        BIOME,
        MASK,
        DISTANCE,
        COAST,
        FLOW,
        ROAD,
        WATER
    }
}
