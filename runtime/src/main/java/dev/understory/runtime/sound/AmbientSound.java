package dev.understory.runtime.sound;

import java.util.List;

/**
 * One entry of a biome's sounds.
 *
 * @param fromHour it is heard from then until {@code toHour}, which may be on the next day
 * @param weathers those in which it is heard
 * @param everySeconds the mean time between plays, each from another side; 0 loops it
 * @param followsWind whether it swells and fades with the wind
 */
public record AmbientSound(
        String sound,
        double volume,
        double fromHour,
        double toHour,
        List<Weather> weathers,
        double everySeconds,
        boolean followsWind) {
    private static final double FADE_HOURS = 0.5;

    /** The environment's weathers, which this package cannot name. */
    public enum Weather {
        CLEAR,
        FOG,
        RAIN,
        SNOW
    }

    /** Its volume, which fades in over the first half hour of its time and out over the last. */
    public double volumeAt(double hour, Weather weather) {
        if (!weathers.contains(weather)) {
            return 0;
        }
        double hours = toHour > fromHour ? toHour - fromHour : toHour - fromHour + 24;
        if (hours >= 24) {
            return volume;
        }
        double since = (hour - fromHour + 24) % 24;
        double fade = Math.min(FADE_HOURS, hours / 2);
        return since >= hours ? 0 : volume * Math.min(1, Math.min(since, hours - since) / fade);
    }
}
