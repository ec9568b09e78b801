package dev.understory.runtime.asset;

/** The upright cylinder that holds a model standing at the origin, and the radius of the sphere about its middle. */
public record Extent(float radius, float centreY, float halfHeight, float sphereRadius) {
    public static Extent of(Mesh mesh) {
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            lowest = Math.min(lowest, mesh.position(vertex, 1));
            highest = Math.max(highest, mesh.position(vertex, 1));
        }
        float centreY = (lowest + highest) / 2;
        double radius = 0;
        double sphereRadius = 0;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            double out = Math.hypot(mesh.position(vertex, 0), mesh.position(vertex, 2));
            radius = Math.max(radius, out);
            sphereRadius = Math.max(sphereRadius, Math.hypot(out, mesh.position(vertex, 1) - centreY));
        }
        return new Extent((float) radius, centreY, (highest - lowest) / 2, (float) sphereRadius);
    }
}
