package dev.understory.runtime.world;

import org.joml.Matrix3d;
import org.joml.Vector3d;

/**
 * An ephemeris. Where the sun, the moon and the stars stand, on the meridian of Greenwich. These are the low-precision series of the
 * Astronomical Almanac: good to a hundredth of a degree for the sun, and to about a degree for the moon.
 *
 * @param epochDays since the start of 1970
 */
public record Almanac(double epochDays, double latitudeRadians) {
    private static final double J2000_EPOCH_DAYS = 10_957.5;
    private static final double OBLIQUITY = Math.toRadians(23.439);

    private double days() {
        return epochDays - J2000_EPOCH_DAYS;
    }

    private static double sine(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    /** A unit vector in the world, as is {@link #moon}. */
    public Vector3d sun() {
        double anomaly = 357.528 + 0.9856003 * days();
        return fromEcliptic(280.460 + 0.9856474 * days() + 1.915 * sine(anomaly) + 0.020 * sine(2 * anomaly), 0);
    }

    public Vector3d moon() {
        double anomaly = 134.963 + 13.064993 * days();
        double elongation = 297.850 + 12.190749 * days();
        double fromNode = 93.272 + 13.229350 * days();
        double longitude = 218.316
                + 13.176396 * days()
                + 6.289 * sine(anomaly)
                + 1.274 * sine(2 * elongation - anomaly)
                + 0.658 * sine(2 * elongation);
        return fromEcliptic(longitude, 5.128 * sine(fromNode));
    }

    /** The share of the moon's disc that is lit. */
    public double moonPhase() {
        return (1 - sun().dot(moon())) / 2;
    }

    /** From the world's axes to those of the stars: x to the spring equinox, and z to the north pole. */
    public Matrix3d starsFromWorld() {
        double sin = Math.sin(latitudeRadians);
        double cos = Math.cos(latitudeRadians);
        // The columns are where east, up and south lie while the equinox is on the meridian.
        Matrix3d local = new Matrix3d(0, 1, 0, cos, 0, sin, sin, 0, -cos);
        return new Matrix3d()
                .rotateZ(Math.toRadians((280.46061837 + 360.98564736629 * days()) % 360))
                .mul(local);
    }

    private Vector3d fromEcliptic(double longitudeDegrees, double latitudeDegrees) {
        return new Vector3d(1, 0, 0)
                .rotateY(-Math.toRadians(latitudeDegrees))
                .rotateZ(Math.toRadians(longitudeDegrees % 360))
                .rotateX(OBLIQUITY)
                .mulTranspose(starsFromWorld());
    }
}
