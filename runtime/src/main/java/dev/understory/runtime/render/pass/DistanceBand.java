package dev.understory.runtime.render.pass;

import dev.understory.runtime.world.WorldRect;

/** The distances, as {@link DetailRanges} measures them, that one phase of a frame draws. */
public record DistanceBand(double from, double to) {
    public static final DistanceBand ALL = new DistanceBand(0, 1e12);

    public static DistanceBand within(double metres) {
        return new DistanceBand(0, metres);
    }

    public DistanceBand beyond() {
        return new DistanceBand(to, ALL.to);
    }

    /** Whether any of an area lies in it, with a metre to spare for the GPU's floats. */
    public boolean meets(Scene scene, WorldRect area) {
        double east = Math.max(
                Math.abs(area.minX() - scene.eye().x()),
                Math.abs(area.maxX() - scene.eye().x()));
        double south = Math.max(
                Math.abs(area.minZ() - scene.eye().z()),
                Math.abs(area.maxZ() - scene.eye().z()));
        double clearance = scene.ranges().clearance();
        return from < Math.min(to, Math.sqrt(east * east + south * south + clearance * clearance) + 1)
                && scene.ranges().distance(area) < to + 1;
    }

    public DistanceBand intersection(DistanceBand other) {
        return new DistanceBand(Math.max(from, other.from), Math.min(to, other.to));
    }
}
