package dev.understory.procedural.way;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** A centreline. The middle of a way, from end to end or downstream, at the height of its surface. */
public record Course(List<Vector3dc> points) {
    /** On the map. */
    public double lengthMetres() {
        return IntStream.range(1, points.size()).mapToDouble(this::run).sum();
    }

    public double steepestPercent() {
        return IntStream.range(1, points.size())
                .mapToDouble(at ->
                        100 * Math.abs(points.get(at).y() - points.get(at - 1).y()) / (run(at) + 1e-9))
                .max()
                .orElse(0);
    }

    private double run(int at) {
        return Math.hypot(
                points.get(at).x() - points.get(at - 1).x(),
                points.get(at).z() - points.get(at - 1).z());
    }
}
