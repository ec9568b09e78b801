package dev.understory.procedural.brush;

import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a path into dabs. Progress along it is time and distance added up, each in its own unit, and every whole unit
 * is one dab. So the dabs depend on the path and its timing alone: not on how many points describe it, nor on when
 * they are handed over.
 */
public final class DabSpacer {
    private static final double DABS_PER_RADIUS = 6;

    private record Key(PathPoint point, double progress) {}

    private final Brush brush;
    private final List<Key> keys = new ArrayList<>();
    private int cursor;
    private int dabs;

    public DabSpacer(Brush brush) {
        this.brush = brush;
    }

    /** Extends the path and returns the dabs that are now complete. */
    public List<Dab> extend(List<PathPoint> points) {
        for (PathPoint point : points) {
            keys.add(new Key(point, keys.isEmpty() ? 0 : progress() + progressTo(point)));
        }
        List<Dab> complete = new ArrayList<>();
        while (dabs + 1 <= progress()) {
            complete.add(nextDab(dabs + 1));
        }
        return complete;
    }

    /** The dab for what is left of the path, if anything is. */
    public List<Dab> finish() {
        return progress() > dabs ? List.of(nextDab(progress())) : List.of();
    }

    private double progress() {
        return keys.isEmpty() ? 0 : keys.get(keys.size() - 1).progress();
    }

    private double progressTo(PathPoint point) {
        PathPoint last = keys.get(keys.size() - 1).point();
        double byTime = Math.max(0, point.seconds() - last.seconds()) * brush.dabsPerSecond();
        return byTime + last.place().distance(point.place()) / brush.radiusMetres() * DABS_PER_RADIUS;
    }

    private Dab nextDab(double end) {
        double began = at(dabs).seconds();
        WorldPoint centre = at((dabs + end) / 2).place();
        return new Dab(centre, Math.max(0, at(end).seconds() - began), dabs++);
    }

    /** Is asked for ever later progress, so it only walks forward. */
    private PathPoint at(double progress) {
        while (cursor < keys.size() - 2 && keys.get(cursor + 1).progress() < progress) {
            cursor++;
        }
        Key from = keys.get(cursor);
        Key to = keys.get(cursor + 1);
        double span = to.progress() - from.progress();
        double fraction = span == 0 ? 0 : (progress - from.progress()) / span;
        double seconds =
                from.point().seconds() + (to.point().seconds() - from.point().seconds()) * fraction;
        return new PathPoint(from.point().place().towards(to.point().place(), fraction), seconds);
    }
}
