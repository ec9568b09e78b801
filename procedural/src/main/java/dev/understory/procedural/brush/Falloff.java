package dev.understory.procedural.brush;

import java.util.List;

/** How a brush fades from its centre to its rim. shaders/brushes/falloff.glsl has the curves, in this order. */
public enum Falloff {
    SMOOTH,
    /** Full over the inner half. */
    PLATEAU,
    LINEAR,
    TIP,
    DOME,
    HARD;

    int index() {
        return List.of(values()).indexOf(this);
    }
}
