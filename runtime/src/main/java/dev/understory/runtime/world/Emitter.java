package dev.understory.runtime.world;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.joml.Vector3dc;

/**
 * A source of particles. They exist only near the eye.
 *
 * @param fromHour it emits from then until {@code toHour}, which may be on the next day
 */
public record Emitter(
        String id,
        Source source,
        double perSecond,
        double lifeSeconds,
        double fromHour,
        double toHour,
        Motion motion,
        Look look) {
    /** The most that one emitter may have alive. */
    public static final int MOST_PARTICLES = 30_000;

    /** Where particles are born. */
    public sealed interface Source {}

    /** In the crowns of the instances of these models, with their tint. */
    public record Trees(Set<Integer> models) implements Source {
        public Trees {
            // In order, so that a pack's bytes are repeatable.
            models = Collections.unmodifiableSet(new TreeSet<>(models));
        }
    }

    /** Between two heights above the ground around the eye, anywhere or only over grass. */
    public record Air(double lowestMetres, double highestMetres, boolean needsGrass) implements Source {}

    /** On a disc at a height above the ground. */
    public record Spot(WorldPoint place, double heightMetres, double radiusMetres) implements Source {}

    /**
     * How particles move, in metres a second.
     *
     * @param fall negative to rise
     * @param drift the share of the wind's speed that they take on
     * @param flutter how fast they wander on their own
     */
    public record Motion(double fall, double drift, double flutter) {}

    /** What a particle is. */
    public enum Kind {
        /** Solid. It tumbles, and settles on the ground or on water. */
        LEAF,
        /** A speck that catches the sun. */
        MOTE,
        /** A light that comes and goes. */
        GLOW
    }

    /** The colour is the square root of an albedo. */
    public record Look(Kind kind, double sizeMetres, Vector3dc colour) {}

    public boolean emitsAt(double hour) {
        return fromHour <= toHour ? hour >= fromHour && hour <= toHour : hour >= fromHour || hour <= toHour;
    }
}
