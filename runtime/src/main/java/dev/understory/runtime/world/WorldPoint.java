package dev.understory.runtime.world;

/** A place on the map, in metres east and south of the north-west corner. */
public record WorldPoint(double x, double z) {
    public double distance(WorldPoint other) {
        return Math.hypot(other.x - x, other.z - z);
    }

    public WorldPoint towards(WorldPoint other, double fraction) {
        return new WorldPoint(x + (other.x - x) * fraction, z + (other.z - z) * fraction);
    }
}
