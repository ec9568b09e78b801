package dev.understory.runtime.audio;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How a sound reaches the listener.
 *
 * @param direction towards it, in the world's axes. It is a unit vector for a far point, and shorter the more the sound surrounds the listener.
 * @param muffling from 0 in the open to 1 behind a roof
 */
record Arrival(double gain, Vector3dc direction, double muffling) {
    static final Arrival SILENT = everywhere(0, 0);

    static Arrival everywhere(double gain, double muffling) {
        return new Arrival(gain, new Vector3d(), muffling);
    }

    Arrival times(double factor) {
        return new Arrival(gain * factor, direction, muffling);
    }

    Arrival towards(Arrival other, double share) {
        return new Arrival(
                gain + (other.gain - gain) * share,
                direction.lerp(other.direction, share, new Vector3d()),
                muffling + (other.muffling - muffling) * share);
    }
}
