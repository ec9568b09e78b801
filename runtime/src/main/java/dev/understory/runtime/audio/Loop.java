package dev.understory.runtime.audio;

/**
 * A sound that should be looping in this tick.
 *
 * @param owner tells apart the loops of one sound: the id of an entity, or empty
 * @param isPlaced whether it has a direction; if not, a stereo file keeps its sides
 */
record Loop(String sound, String owner, Bus bus, boolean isPlaced, Arrival arrival, double pitch) {
    static Loop around(String sound, Arrival arrival) {
        return new Loop(sound, "", Bus.AMBIENCE, false, arrival, 1);
    }
}
