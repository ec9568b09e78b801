package dev.understory.runtime.world;

import dev.understory.runtime.io.InputException;
import java.time.LocalDate;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;

/**
 * The conditions under which a world is seen.
 *
 * @param hour local mean time
 * @param air the sky and the mist, to which the weather adds
 * @param coating what lies on things, to which the weather adds
 * @param grade the id of the {@link Lut} for where no biome has its own; empty for none
 */
public record Environment(
        double hour, Weather weather, LocalDate date, double latitudeDegrees, Air air, Coating coating, String grade) {
    /** A spring day with a full moon. */
    public static final Environment AFTERNOON = new Environment(16, Weather.CLEAR);

    /** What comes from the sky. */
    public enum Weather {
        CLEAR(0, 0),
        FOG(0.78, 0.005),
        RAIN(1, 0.0004),
        SNOW(0.94, 0.0007);

        private final double leastCloud;
        private final double fogPerMetre;

        Weather(double leastCloud, double fogPerMetre) {
            this.leastCloud = leastCloud;
            this.fogPerMetre = fogPerMetre;
        }

        public double fogPerMetre() {
            return fogPerMetre;
        }
    }

    /** The first two run from 0 to 1. The mist thins to about a third with each {@code mistMetres} above the lowest ground. */
    public record Air(double clouds, double mist, double mistMetres) {
        public static final Air FAIR = new Air(0.35, 0, 80);

        public Air {
            InputException.requireRange("the clouds", clouds, 0, 1);
            InputException.requireRange("the mist", mist, 0, 1);
            InputException.requireRange("the mist's height in metres", mistMetres, 5, 3000);
        }
    }

    /** Each from 0 to 1. */
    public record Coating(double wetness, double snow, double dust) {
        public static final Coating NONE = new Coating(0, 0, 0);

        public Coating {
            DoubleStream.of(wetness, snow, dust)
                    .forEach(share -> InputException.requireRange("wetness, snow and dust", share, 0, 1));
        }
    }

    public Environment {
        InputException.requireRange("the time in hours", hour, 0, 24);
        InputException.requireRange("the year", date.getYear(), 1800, 2200);
        InputException.requireRange("the latitude in degrees", latitudeDegrees, -90, 90);
    }

    public Environment(double hour, Weather weather) {
        this(hour, weather, LocalDate.of(2022, 4, 16), 38, Air.FAIR, Coating.NONE, "");
    }

    public Environment at(double newHour) {
        return new Environment(newHour, weather, date, latitudeDegrees, air, coating, grade);
    }

    public Environment in(Weather newWeather) {
        return new Environment(hour, newWeather, date, latitudeDegrees, air, coating, grade);
    }

    public double cloudCover() {
        return Math.max(air.clouds, weather.leastCloud);
    }

    /** With what the weather has added. */
    public Coating lying() {
        return new Coating(
                weather == Weather.RAIN ? 1 : coating.wetness,
                weather == Weather.SNOW ? 1 : coating.snow,
                coating.dust);
    }

    public Almanac almanac() {
        return new Almanac(date.toEpochDay() + hour / 24, Math.toRadians(latitudeDegrees));
    }

    /** The unit vector towards the sun. */
    public Vector3d sunDirection() {
        return almanac().sun();
    }

    /** The light that casts shadows: the sun, or once that is well down the moon, which may be down too. */
    public Vector3d lightDirection() {
        Vector3d sun = sunDirection();
        return sun.y < -0.05 ? almanac().moon() : sun;
    }
}
