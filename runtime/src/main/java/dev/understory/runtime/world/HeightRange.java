package dev.understory.runtime.world;

/** The lowest and highest of some heights, in metres. */
public record HeightRange(double lowest, double highest) {
    public HeightRange union(HeightRange other) {
        return new HeightRange(Math.min(lowest, other.lowest), Math.max(highest, other.highest));
    }
}
