package dev.understory.viewport.loop;

import dev.understory.runtime.stream.Ground;

/**
 * What the GL thread last drew.
 *
 * @param isSettled whether the picture is final for the view that was asked for
 */
public record ViewStatus(Ground ground, int pendingTiles, boolean isSettled, int instancesDrawn) {}
