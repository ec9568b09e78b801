package dev.understory.procedural.derive;

import dev.understory.procedural.way.Network;
import org.jspecify.annotations.Nullable;

/**
 * What is at one point.
 *
 * @param biome the one with the most weight
 * @param hole whether the ground is cut out
 * @param material what is underfoot, decals included
 * @param grassDepth the mean height of the grass in metres, less where it is sparse
 * @param road the id of the road that the point is on
 * @param water the river or lake over the point
 */
public record Probe(
        double height,
        String biome,
        boolean hole,
        String material,
        double grassDepth,
        @Nullable String road,
        Network.@Nullable Wet water) {}
