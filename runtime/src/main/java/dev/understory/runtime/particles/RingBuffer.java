package dev.understory.runtime.particles;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Which of a ring's slots are alive. All of an emitter's particles live equally long, so they die in the order of their
 * birth, and the live ones are always one range. Particles are numbered from the first ever born.
 */
final class RingBuffer {
    final int capacity;
    private final double perSecond;
    private final double lifeSeconds;

    /** The time in which it has emitted, at each moment when that started or stopped, and now. */
    private record Mark(double seconds, double emitting) {}

    private final Deque<Mark> marks = new ArrayDeque<>();
    private Mark now = new Mark(0, 0);
    private boolean isEmitting;
    private long head;
    private long tail;

    RingBuffer(double perSecond, double lifeSeconds) {
        this.perSecond = perSecond;
        this.lifeSeconds = lifeSeconds;
        capacity = (int) Math.ceil(perSecond * lifeSeconds) + 2;
        marks.add(now);
    }

    void advance(double seconds, boolean emits) {
        if (emits != isEmitting) {
            marks.add(now);
            isEmitting = emits;
        }
        now = new Mark(now.seconds + seconds, now.emitting + (emits ? seconds : 0));
        double oldest = now.seconds - lifeSeconds;
        Mark before = marks.removeFirst();
        while (!marks.isEmpty() && marks.getFirst().seconds <= oldest) {
            before = marks.removeFirst();
        }
        Mark after = marks.isEmpty() ? now : marks.getFirst();
        marks.addFirst(before);
        head = bornBy(now.emitting);
        tail = bornBy(Math.min(after.emitting, before.emitting + Math.max(0, oldest - before.seconds)));
    }

    private long bornBy(double emitting) {
        return (long) Math.floor(emitting * perSecond);
    }

    /** The number of the oldest live particle. */
    long tail() {
        return tail;
    }

    /** The number that the next will get. */
    long head() {
        return head;
    }

    int live() {
        return (int) (head - tail);
    }

    /** How long ago the newest was born, if it has emitted since. */
    double newestAge() {
        return now.emitting - head / perSecond;
    }
}
