package dev.understory.runtime.audio;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.sound.AmbientSound;
import dev.understory.runtime.sound.BuiltInSounds;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Habitat;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What is all around: the wind, the rain, and the sounds of the biomes near the listener. */
final class AmbienceSounds {
    /** Biomes are sampled in a grid of 3 × 3 with this spacing, so that one fades into the next. */
    private static final double SAMPLE_METRES = 18;

    /** The wind gets no louder beyond this. */
    private static final double GALE_METRES_PER_SECOND = 20;

    private final OneShots shots;

    /** The share of the surroundings that has each sound. */
    private Map<AmbientSound, Double> shares = Map.of();

    AmbienceSounds(OneShots shots) {
        this.shots = shots;
    }

    void survey(Moment now) {
        Map<AmbientSound, Double> found = new LinkedHashMap<>();
        for (int sample = 0; sample < 9; sample++) {
            WorldPoint place = now.listener()
                    .place()
                    .moved((sample % 3 - 1) * SAMPLE_METRES, (Math.floorDiv(sample, 3) - 1) * SAMPLE_METRES);
            soundsAt(now, now.land().shape().nearest(place)).forEach(sound -> found.merge(sound, 1.0 / 9, Double::sum));
        }
        shares = found;
    }

    private static List<AmbientSound> soundsAt(Moment now, WorldPoint place) {
        TileKey key = now.land().shape().tileAt(0, place.x(), place.z());
        List<String> biomes = now.land().source().habitat(key).biomes();
        if (biomes.isEmpty()) {
            return Soundscape.OUTDOORS;
        }
        int square = squareOf(place.z() - key.bounds().minZ()) * Habitat.SIDE
                + squareOf(place.x() - key.bounds().minX());
        return now.sounds().biomes().getOrDefault(biomes.get(square), List.of());
    }

    private static int squareOf(double metres) {
        return Math.min(Habitat.SIDE - 1, (int) (metres / WorldShape.TILE_METRES * Habitat.SIDE));
    }

    /** Starts the calls that are due, and returns the loops. */
    List<Loop> update(Moment now) {
        Listener listener = now.listener();
        double wind = Math.min(
                1,
                WindField.metresPerSecond(now.land().source().ambience().wind(), listener.place(), now.seconds())
                        / GALE_METRES_PER_SECOND);
        List<Loop> loops = new ArrayList<>();
        loops.add(new Loop(
                BuiltInSounds.WIND,
                "",
                Bus.AMBIENCE,
                false,
                listener.outdoors(0.9 * Math.pow(wind, 1.3)),
                0.75 + 0.6 * wind));
        if (now.environment().weather() == Environment.Weather.RAIN) {
            loops.add(Loop.around(BuiltInSounds.RAIN, listener.outdoors(0.7)));
        }
        Map<String, Double> beds = new LinkedHashMap<>();
        shares.forEach((sound, share) -> {
            double volume = share
                    * sound.volumeAt(now.environment().hour(), weatherOf(now.environment()))
                    * (sound.followsWind() ? Math.min(1, 2 * wind) : 1);
            if (sound.everySeconds() == 0) {
                beds.merge(sound.sound(), volume, Double::sum);
            } else if (volume > 0 && isDue(sound, now.tick())) {
                call(now, sound.sound(), volume);
            }
        });
        beds.forEach((sound, volume) ->
                loops.add(new Loop(sound, "biomes", Bus.AMBIENCE, false, listener.outdoors(volume), 1)));
        return loops;
    }

    /** Once in each period, at a tick of its own. */
    private static boolean isDue(AmbientSound sound, long tick) {
        long period = Math.max(1, Math.round(sound.everySeconds() * Game.TICKS_PER_SECOND));
        return tick % period == Math.floorMod(Chance.of(sound.sound() + period, tick / period), period);
    }

    private void call(Moment now, String sound, double volume) {
        double angle = 2 * Math.PI * Chance.share(sound + " side", now.tick());
        double gain = volume * (0.4 + 0.6 * Chance.share(sound + " gain", now.tick()));
        Vector3dc direction = new Vector3d(Math.cos(angle), 0.3, Math.sin(angle)).normalize();
        shots.play(
                now,
                sound,
                Bus.AMBIENCE,
                true,
                1,
                later -> new Arrival(gain, direction, later.listener().cover()));
    }

    private static AmbientSound.Weather weatherOf(Environment environment) {
        return switch (environment.weather()) {
            case CLEAR -> AmbientSound.Weather.CLEAR;
            case FOG -> AmbientSound.Weather.FOG;
            case RAIN -> AmbientSound.Weather.RAIN;
            case SNOW -> AmbientSound.Weather.SNOW;
        };
    }
}
