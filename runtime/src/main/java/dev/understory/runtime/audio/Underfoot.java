package dev.understory.runtime.audio;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.sound.Footstep;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What a foot comes down on.
 *
 * @param sound that of a step on it
 * @param swish how loudly deep grass brushes the legs, from 0 to 1
 */
record Underfoot(String sound, double swish) {
    private static final double SHALLOWEST_METRES = 0.03;

    /** Grass begins to swish at the first depth, and is loudest from the second. */
    private static final double SHORT_GRASS_METRES = 0.35;

    private static final double TALL_GRASS_METRES = 0.9;

    static Underfoot at(Moment now, Vector3dc foot) {
        Land land = now.land();
        WorldPoint place = land.shape().nearest(new WorldPoint(foot.x(), foot.z()));
        if (land.chunkAt(place.x(), place.z()).waterLevelAt(place.x(), place.z()) > foot.y() + SHALLOWEST_METRES) {
            return of(Footstep.WATER);
        }
        Environment.Coating lying = Listener.isUnderRoof(land, foot.add(0, 1, 0, new Vector3d()))
                ? Environment.Coating.NONE
                : now.environment().lying();
        if (lying.snow() > 0.5) {
            return of(Footstep.SNOW);
        }
        if (foot.y() > land.groundAt(place.x(), place.z()) + 0.02) {
            return of(PropSurfaces.under(land, foot));
        }
        int material = land.materialIndexAt(place);
        List<String> steps = now.sounds().footsteps();
        String sound = material < steps.size() ? steps.get(material) : Footstep.DIRT.sound();
        double depth = (land.grassDepthAt(place) - SHORT_GRASS_METRES) / (TALL_GRASS_METRES - SHORT_GRASS_METRES);
        return new Underfoot(
                sound.equals(Footstep.DIRT.sound()) && lying.wetness() > 0.7 ? Footstep.MUD.sound() : sound,
                Math.max(0, Math.min(1, depth)));
    }

    static Underfoot of(Footstep surface) {
        return new Underfoot(surface.sound(), 0);
    }

    boolean isHard() {
        return Footstep.suggestedBy(sound).filter(Footstep::isHard).isPresent();
    }
}
