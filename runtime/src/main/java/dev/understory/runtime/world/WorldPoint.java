package dev.understory.runtime.world;

/** A place on the map, in metres east and south of the north-west corner. */
public record WorldPoint(double x, double z) {
    public double distance(WorldPoint other) {
        double east = other.x - x;
        double south = other.z - z;
        return Math.sqrt(east * east + south * south);
    }

    /** How far along a line, from 0 to 1, the point nearest to this one lies. */
    public double shareAlong(WorldPoint from, WorldPoint to) {
        double east = to.x - from.x;
        double south = to.z - from.z;
        double share = ((x - from.x) * east + (z - from.z) * south) / (east * east + south * south + 1e-18);
        return Math.max(0, Math.min(1, share));
    }

    /** To the centimetre, which reads well in a file. Rounding down keeps it inside the world. */
    public WorldPoint rounded() {
        return new WorldPoint(Math.floor(x * 100 + 1e-6) / 100, Math.floor(z * 100 + 1e-6) / 100);
    }

    public WorldPoint moved(double east, double south) {
        return new WorldPoint(x + east, z + south);
    }

    public WorldPoint towards(WorldPoint other, double fraction) {
        return new WorldPoint(x + (other.x - x) * fraction, z + (other.z - z) * fraction);
    }
}
