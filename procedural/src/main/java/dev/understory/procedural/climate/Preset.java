package dev.understory.procedural.climate;

import dev.understory.runtime.world.Environment;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The built-in presets. Each keeps a world's date, latitude and grade, and finds its hour from the sun's height there. */
enum Preset {
    DAWN(3, true, Environment.Weather.CLEAR, 0.3, 0.11),
    MORNING(24, true, Environment.Weather.CLEAR, 0.25, 0.05),
    NOON(90, true, Environment.Weather.CLEAR, 0.35, 0),
    AFTERNOON(29, false, Environment.Weather.CLEAR, 0.35, 0),
    GOLDEN_HOUR(7, false, Environment.Weather.CLEAR, 0.3, 0.05),
    DUSK(-2, false, Environment.Weather.CLEAR, 0.35, 0.05),
    NIGHT(-26, false, Environment.Weather.CLEAR, 0.2, 0.05),
    OVERCAST(40, false, Environment.Weather.CLEAR, 0.95, 0),
    FOG(20, true, Environment.Weather.FOG, 0.35, 0.1),
    RAIN(40, false, Environment.Weather.RAIN, 0.35, 0),
    SNOW(35, true, Environment.Weather.SNOW, 0.35, 0);

    private final double sunDegrees;
    private final boolean isBeforeNoon;
    private final Environment.Weather weather;
    private final double clouds;
    private final double mist;

    Preset(double sunDegrees, boolean isBeforeNoon, Environment.Weather weather, double clouds, double mist) {
        this.sunDegrees = sunDegrees;
        this.isBeforeNoon = isBeforeNoon;
        this.weather = weather;
        this.clouds = clouds;
        this.mist = mist;
    }

    Environment on(Environment world) {
        double hour = IntStream.rangeClosed(0, 240)
                .mapToObj(step -> ((isBeforeNoon ? 0 : 240) + step) / 20.0)
                .min(Comparator.comparingDouble(
                        each -> Math.abs(world.at(each).sunDirection().y - Math.sin(Math.toRadians(sunDegrees)))))
                .orElseThrow();
        return new Environment(
                hour,
                weather,
                world.date(),
                world.latitudeDegrees(),
                new Environment.Air(clouds, mist, world.air().mistMetres()),
                Environment.Coating.NONE,
                world.grade());
    }
}
