package dev.understory.runtime.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlmanacTest {
    private static Almanac at(String date, double hour, double latitude) {
        return new Almanac(LocalDate.parse(date).toEpochDay() + hour / 24, Math.toRadians(latitude));
    }

    private static double elevation(Vector3d way) {
        return Math.toDegrees(Math.asin(way.y));
    }

    /** At noon the sun stands at 90 degrees, less the latitude, plus its declination: 23.44 at a solstice. */
    @ParameterizedTest
    @CsvSource({
        "2024-06-20, 51.48, 61.96",
        "2024-12-21, 51.48, 15.08",
        "2024-03-20, 0, 89.85",
        "2024-06-20, -33.87, 32.69",
        "2024-12-21, 80, -13.44"
    })
    void theSunCulminatesAsHighAsTheAlmanacSays(String date, double latitude, double degrees) {
        double highest = IntStream.range(600, 840)
                .mapToDouble(
                        minute -> elevation(at(date, minute / 60.0, latitude).sun()))
                .max()
                .orElseThrow();
        assertThat(highest).isCloseTo(degrees, within(0.1));
    }

    /** The equation of time is at its extremes on these days: 16.4 minutes early, and 14.2 late. */
    @ParameterizedTest
    @CsvSource({"2024-11-03, 11.727", "2024-02-11, 12.237"})
    void itIsDueSouthWhenTheEquationOfTimeSays(String date, double hour) {
        Vector3d sun = at(date, hour, 51.48).sun();
        assertThat(Math.toDegrees(Math.atan2(sun.x, sun.z))).isCloseTo(0, within(0.1));
    }

    /** At Greenwich at midsummer it rises at 03:43 UT, 49 degrees east of north, when its centre is 0.83 degrees down. */
    @Test
    void itRisesInTheNorthEastAtMidsummer() {
        Vector3d sun = at("2024-06-21", 3 + 43 / 60.0, 51.48).sun();
        assertThat(elevation(sun)).isCloseTo(-0.83, within(0.15));
        assertThat(Math.toDegrees(Math.atan2(sun.x, -sun.z))).isCloseTo(49, within(0.5));
    }

    @Test
    void theMoonMeetsTheSunAndItsShadowAtTwoEclipses() {
        Almanac solar = at("2024-04-08", 18.3, 25);
        assertThat(Math.toDegrees(solar.sun().angle(solar.moon()))).isLessThan(1);
        Almanac lunar = at("2022-11-08", 11, 25);
        assertThat(Math.toDegrees(lunar.sun().angle(lunar.moon()))).isGreaterThan(179);
        assertThat(at("2024-04-15", 19.2, 25).moonPhase()).isCloseTo(0.5, within(0.02));
    }

    @Test
    void thePoleOfTheStarsStandsInTheNorthAtTheLatitude() {
        Vector3d pole =
                new Vector3d(0, 0, 1).mulTranspose(at("2024-01-01", 5, 40).starsFromWorld());
        assertThat(pole.distance(0, Math.sin(Math.toRadians(40)), -Math.cos(Math.toRadians(40))))
                .isLessThan(1e-9);
    }
}
