package dev.understory.procedural.brush;

import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.stream.IntStream;

/** Where a stroke is, some seconds after it began. Between two points it moves straight and evenly. */
public record PathPoint(WorldPoint place, double seconds) {
    /** Times the points so that the stroke moves along them at an even speed. */
    public static List<PathPoint> evenly(List<WorldPoint> places, double seconds) {
        double[] travelled = new double[places.size()];
        for (int i = 1; i < places.size(); i++) {
            travelled[i] = travelled[i - 1] + places.get(i - 1).distance(places.get(i));
        }
        double length = travelled[places.size() - 1];
        if (length == 0) {
            return List.of(new PathPoint(places.get(0), 0), new PathPoint(places.get(0), seconds));
        }
        return IntStream.range(0, places.size())
                .mapToObj(i -> new PathPoint(places.get(i), seconds * travelled[i] / length))
                .toList();
    }
}
