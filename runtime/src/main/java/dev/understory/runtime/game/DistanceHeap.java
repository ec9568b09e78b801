package dev.understory.runtime.game;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Knows which of many volumes hold the player, without testing them each tick. A volume whose surface is 80 m away cannot change
 * sides before the player has travelled 80 m, so it sleeps in a heap, keyed on that reading of the odometer.
 */
public final class DistanceHeap<T> {
    /** How far a point is from a volume's surface, negative inside. It may say too little, and never too much. */
    public interface Shape<T> {
        double distance(T volume, Vector3dc point);
    }

    private record Sleeper<T>(T volume, double wakesAt) {}

    private final Shape<T> shape;
    private final Queue<Sleeper<T>> heap = new PriorityQueue<>(Comparator.comparingDouble(Sleeper::wakesAt));
    private final Set<T> inside = new HashSet<>();
    private final Vector3d last = new Vector3d();
    private double travelled;

    public DistanceHeap(Collection<T> volumes, Shape<T> shape) {
        this.shape = shape;
        volumes.forEach(volume -> heap.add(new Sleeper<>(volume, 0)));
    }

    /** Returns the volumes that hold the point. A teleport is simply a long step. */
    public Set<T> moveTo(Vector3dc point) {
        travelled += last.distance(point);
        last.set(point);
        List<T> woken = new ArrayList<>();
        while (!heap.isEmpty() && heap.element().wakesAt <= travelled) {
            woken.add(heap.remove().volume);
        }
        for (T volume : woken) {
            double distance = shape.distance(volume, point);
            if (distance < 0) {
                inside.add(volume);
            } else {
                inside.remove(volume);
            }
            // A little early, for the rounding in the sum.
            heap.add(new Sleeper<>(volume, travelled + Math.abs(distance) - 1e-6));
        }
        return Collections.unmodifiableSet(inside);
    }
}
