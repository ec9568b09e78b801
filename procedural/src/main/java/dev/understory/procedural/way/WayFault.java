package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;

/** A place where ways could not be fitted together. The message names them. */
public record WayFault(String message, WorldPoint place) {}
