package dev.understory.runtime.cast;

import java.util.List;

/**
 * What a body's animation remembers from tick to tick. It is part of the game's state, and nothing that decides the game reads it.
 *
 * @param phase of its gait
 * @param pace its speed in metres a second, smoothed
 * @param fades what it does, and what it did a moment ago; the newest last
 * @param talking how much, from 0 to 1
 * @param lift metres that it is drawn above its feet, so that a stair does not jolt it
 * @param contacts a bit for each foot that is on the ground
 */
public record Motion(
        double phase, double pace, List<Fade> fades, double talking, Gaze gaze, double lift, int contacts) {
    /** All feet. */
    public static final int PLANTED = -1;

    /**
     * One thing that it does, since some tick. {@link Action#IDLE} stands for moving on foot at any speed.
     *
     * @param clip one that a mission has it play instead; or empty
     */
    public record Fade(Action action, String clip, boolean loops, long since, double weight) {
        public boolean isLike(Fade other) {
            return action == other.action && clip.equals(other.clip) && (clip.isEmpty() || since == other.since);
        }

        public Fade weighing(double other) {
            return new Fade(action, clip, loops, since, other);
        }
    }

    /** How far its head is turned, in radians: to its left, and up. */
    public record Gaze(double yaw, double pitch) {
        public static final Gaze AHEAD = new Gaze(0, 0);
    }

    /** One that has been at it since {@code tick}. */
    public static Motion of(Action action, long tick) {
        return new Motion(0, 0, List.of(new Fade(action, "", true, tick, 1)), 0, Gaze.AHEAD, 0, PLANTED);
    }

    public Fade newest() {
        return fades.get(fades.size() - 1);
    }

    public double weightOf(Action action) {
        return fades.stream()
                .filter(fade -> fade.action == action && fade.clip.isEmpty())
                .mapToDouble(Fade::weight)
                .sum();
    }
}
