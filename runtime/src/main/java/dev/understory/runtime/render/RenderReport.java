package dev.understory.runtime.render;

import dev.understory.runtime.models.ModelStats;
import dev.understory.runtime.pages.PageStats;
import dev.understory.runtime.probes.ProbeStats;
import dev.understory.runtime.stream.StreamStats;
import java.util.List;

/**
 * All that the stats panel shows.
 *
 * @param passes those of the last frame, if they were timed
 * @param gpuObjects how many buffers and textures exist
 */
public record RenderReport(
        FrameStats frame,
        List<PassTime> passes,
        StreamStats tiles,
        PageStats pages,
        ModelStats models,
        ProbeStats probes,
        int gpuObjects) {
    /** With the GPU's part. */
    public record PassTime(String name, double millis) {}
}
