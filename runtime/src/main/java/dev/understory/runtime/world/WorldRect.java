package dev.understory.runtime.world;

/** A rectangle on the map, in metres. It holds its west and north edges but not the others. */
public record WorldRect(double minX, double minZ, double maxX, double maxZ) {
    public static WorldRect around(WorldPoint centre, double radiusMetres) {
        return new WorldRect(centre.x(), centre.z(), centre.x(), centre.z()).widened(radiusMetres);
    }

    /** The smallest that has both points on its edge. */
    public static WorldRect between(WorldPoint a, WorldPoint b) {
        return new WorldRect(
                Math.min(a.x(), b.x()), Math.min(a.z(), b.z()), Math.max(a.x(), b.x()), Math.max(a.z(), b.z()));
    }

    public WorldRect widened(double metres) {
        return new WorldRect(minX - metres, minZ - metres, maxX + metres, maxZ + metres);
    }

    public WorldRect moved(double east, double south) {
        return new WorldRect(minX + east, minZ + south, maxX + east, maxZ + south);
    }

    public WorldRect union(WorldRect other) {
        return new WorldRect(
                Math.min(minX, other.minX),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxZ, other.maxZ));
    }

    /** The shared part. It means something only if the two {@link #touches touch}. */
    public WorldRect intersection(WorldRect other) {
        return new WorldRect(
                Math.max(minX, other.minX),
                Math.max(minZ, other.minZ),
                Math.min(maxX, other.maxX),
                Math.min(maxZ, other.maxZ));
    }

    /** True also when only edges meet, since neighbouring tiles share their edge samples. */
    public boolean touches(WorldRect other) {
        return minX <= other.maxX && other.minX <= maxX && minZ <= other.maxZ && other.minZ <= maxZ;
    }

    public boolean contains(double x, double z) {
        return x >= minX && x < maxX && z >= minZ && z < maxZ;
    }

    /** The distance to the nearest point of the rectangle; 0 inside it. */
    public double distance(double x, double z) {
        double dx = Math.max(0, Math.max(minX - x, x - maxX));
        double dz = Math.max(0, Math.max(minZ - z, z - maxZ));
        return Math.sqrt(dx * dx + dz * dz);
    }

    public double area() {
        return (maxX - minX) * (maxZ - minZ);
    }

    public WorldPoint centre() {
        return new WorldPoint((minX + maxX) / 2, (minZ + maxZ) / 2);
    }
}
