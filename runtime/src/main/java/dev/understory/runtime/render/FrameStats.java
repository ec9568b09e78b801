package dev.understory.runtime.render;

/** What the last frame drew. Triangles and draw calls include those of any shadow maps that it redrew. */
public record FrameStats(long triangles, int drawCalls, int instancesDrawn, long gpuBytes, int grassBlades) {}
