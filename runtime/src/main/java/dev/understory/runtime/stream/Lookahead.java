package dev.understory.runtime.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Guesses where the eye will be, and notices when it has jumped. */
final class Lookahead {
    private static final int FRAMES_AHEAD = 10;
    private static final double FARTHEST_METRES = 250;

    /** A longer step, or one longer than the eye is high, is a jump. */
    private static final double LONGEST_STEP_METRES = 150;

    private final Vector3d velocity = new Vector3d();
    private @Nullable Vector3dc last;
    private @Nullable Vector3dc announced;

    /** Says whether this is a jump. The first place is one. */
    boolean moveTo(Vector3dc eye, double clearanceMetres) {
        Vector3dc before = last;
        last = eye;
        boolean jumps = before == null || before.distance(eye) > Math.max(LONGEST_STEP_METRES, clearanceMetres);
        if (before == null || jumps) {
            velocity.zero();
            announced = null;
        } else {
            velocity.lerp(eye.sub(before, new Vector3d()), 0.5);
        }
        return jumps;
    }

    void announce(@Nullable Vector3dc place) {
        announced = place;
    }

    /** The likeliest first. */
    List<Vector3dc> places() {
        List<Vector3dc> places = new ArrayList<>();
        double metres = Math.min(FARTHEST_METRES, FRAMES_AHEAD * velocity.length());
        if (last != null && metres > 5) {
            places.add(velocity.normalize(metres, new Vector3d()).add(last));
        }
        Optional.ofNullable(announced).ifPresent(places::add);
        return places;
    }
}
