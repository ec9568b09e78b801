package dev.understory.runtime.render;

import dev.understory.runtime.io.InputException;
import org.joml.Vector3d;

/** The conditions under which the world is seen. */
public record Environment(double hour, Weather weather) {
    public static final Environment AFTERNOON = new Environment(16, Weather.CLEAR);

    /** The state of the air. */
    public enum Weather {
        CLEAR(1),
        FOG(70);

        /** How many times as thick the haze is as on a clear day. */
        final double haze;

        Weather(double haze) {
            this.haze = haze;
        }
    }

    private static final double LATITUDE = Math.toRadians(38);
    private static final double DECLINATION = Math.toRadians(10);

    public Environment {
        InputException.requireRange("the time in hours", hour, 0, 24);
    }

    /** The unit vector towards the sun, on a spring day in the northern hemisphere. */
    public Vector3d sunDirection() {
        double hourAngle = (hour - 12) * Math.PI / 12;
        double towardsEquator = Math.cos(DECLINATION) * Math.cos(hourAngle);
        return new Vector3d(
                -Math.cos(DECLINATION) * Math.sin(hourAngle),
                Math.sin(LATITUDE) * Math.sin(DECLINATION) + Math.cos(LATITUDE) * towardsEquator,
                Math.sin(LATITUDE) * towardsEquator - Math.cos(LATITUDE) * Math.sin(DECLINATION));
    }

    /** The light that casts shadows: the sun, or at night a full moon opposite to it. */
    Vector3d lightDirection() {
        Vector3d sun = sunDirection();
        return sun.y < -0.05 ? sun.negate() : sun;
    }
}
