package dev.understory.runtime.world;

import org.jspecify.annotations.Nullable;

/**
 * A short line with a radius, laid flat on the ground: one chunk of a road, or a whole puddle.
 *
 * @param road the road that it is a chunk of; null for a free decal
 */
public record Decal(DecalStyle style, @Nullable String road, End from, End to) {
    /** A road's texture repeats along it after this many metres. */
    public static final double PERIOD_METRES = 4;

    /**
     * One end of the line.
     *
     * @param alongMetres where in its texture the road is
     * @param strength 0 to 1; a road's ruts fade out at its ends
     */
    public record End(WorldPoint place, double radiusMetres, double alongMetres, double strength) {}

    /** A free decal, somewhat longer than it is wide. {@code sizeMetres} is its length. */
    public static Decal free(DecalStyle style, WorldPoint centre, double sizeMetres, double turnDegrees) {
        double east = 0.17 * sizeMetres * Math.sin(Math.toRadians(turnDegrees));
        double north = 0.17 * sizeMetres * Math.cos(Math.toRadians(turnDegrees));
        return new Decal(
                style,
                null,
                new End(new WorldPoint(centre.x() - east, centre.z() + north), 0.33 * sizeMetres, 0, 1),
                new End(
                        new WorldPoint(centre.x() + east, centre.z() - north),
                        0.33 * sizeMetres,
                        0.34 * sizeMetres,
                        1));
    }

    public double radiusMetres() {
        return Math.max(from.radiusMetres, to.radiusMetres);
    }

    /** Holds all that it draws. */
    public WorldRect bounds() {
        return WorldRect.between(from.place, to.place).widened(style.reachMetres(radiusMetres()));
    }

    /** Metres from its middle line. */
    public double distance(WorldPoint point) {
        return point.distance(from.place.towards(to.place, point.shareAlong(from.place, to.place)));
    }

    /** Metres beyond its radius; negative on it. */
    public double outside(WorldPoint point) {
        double share = point.shareAlong(from.place, to.place);
        return distance(point) - from.radiusMetres - (to.radiusMetres - from.radiusMetres) * share;
    }
}
