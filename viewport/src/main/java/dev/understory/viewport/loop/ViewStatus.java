package dev.understory.viewport.loop;

import dev.understory.runtime.render.RenderReport;
import dev.understory.runtime.stream.Ground;
import org.jspecify.annotations.Nullable;

/**
 * What the GL thread last drew.
 *
 * @param isSettled whether the picture is final for the view that was asked for
 * @param report only while the view is being inspected
 */
public record ViewStatus(
        Ground ground,
        int pendingTiles,
        boolean isSettled,
        int instancesDrawn,
        @Nullable RenderReport report) {}
