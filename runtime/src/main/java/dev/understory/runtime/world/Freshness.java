package dev.understory.runtime.world;

/** How far a tile is behind its source, from least to most. */
public enum Freshness {
    CURRENT,
    /** Its growth or colour is old. It can be replaced at leisure. */
    DRESSING_OUTDATED,
    /** Its heights are old. It must be replaced together with its neighbours, or cracks would show. */
    GROUND_OUTDATED
}
