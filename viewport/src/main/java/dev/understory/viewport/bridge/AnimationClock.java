package dev.understory.viewport.bridge;

import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The seconds that have passed in the view. It stands still, and asks for no pulse, while it is switched off. */
final class AnimationClock extends AnimationTimer {
    /** It starts again after an hour, before a float gets too coarse for it. */
    private static final double LAP_SECONDS = 3600;

    final DoubleProperty seconds = new SimpleDoubleProperty();
    private long lastNanos;

    AnimationClock(BooleanProperty isRunning) {
        isRunning.subscribe(runs -> {
            lastNanos = System.nanoTime();
            if (runs) {
                start();
            } else {
                stop();
            }
        });
    }

    @Override
    public void handle(long pulse) {
        long now = System.nanoTime();
        seconds.set((seconds.get() + (now - lastNanos) / 1e9) % LAP_SECONDS);
        lastNanos = now;
    }
}
