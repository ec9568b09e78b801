package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;

/** The wider rivers that a river meets. It is level across and they slope, so near them its surface tilts to lie in theirs. */
record Confluences(List<LaidWay> rivers) {
    static final Confluences NONE = new Confluences(List.of());

    private static final double FADE_METRES = 6;

    /** How much higher the water is at a place than at the middle of the river beside it. */
    double tilt(WorldPoint middle, WorldPoint place) {
        for (LaidWay river : rivers) {
            Optional<Stretch> atMiddle = river.under(middle, FADE_METRES);
            Optional<Stretch> atPlace = river.under(place, FADE_METRES + middle.distance(place) + 1);
            if (atMiddle.isPresent() && atPlace.isPresent()) {
                double nearness = Math.min(1, 1 - atMiddle.get().outside(middle) / FADE_METRES);
                return nearness * (river.levelAt(atPlace.get(), place) - river.levelAt(atMiddle.get(), middle));
            }
        }
        return 0;
    }
}
