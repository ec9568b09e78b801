package dev.understory.runtime.render;

import dev.understory.runtime.gpu.GpuTimer;

/** Chooses how far to lower the resolution while the view changes, from how long such frames have been taking. */
public final class MovingResolution {
    private static final double[] SCALES = {1, 0.75, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2};

    /** Below this a frame's time is all geometry, and fewer pixels would only blur it. */
    private static final int FEWEST_PIXELS = 90_000;

    private final double targetMillis;
    private int step;

    public MovingResolution(boolean isSoftware) {
        // A card steps down before it would miss a refresh at 60 Hz.
        targetMillis = isSoftware ? 70 : 13;
        step = isSoftware ? SCALES.length - 1 : 0;
    }

    public Frame reduce(Frame frame) {
        while (step > 0 && SCALES[step] * SCALES[step] * frame.width() * frame.height() < FEWEST_PIXELS) {
            step--;
        }
        return frame.resized(
                (int) Math.ceil(frame.width() * SCALES[step]), (int) Math.ceil(frame.height() * SCALES[step]));
    }

    /** Takes in the timer's latest answer. Frames that were begun at another size say nothing of the new one. */
    public void follow(GpuTimer timer) {
        int before = step;
        timer.poll().ifPresent(this::record);
        if (step != before) {
            timer.forget();
        }
    }

    /** Takes the GPU's time for a frame, with no wait for the display in it. */
    public void record(double millis) {
        if (millis > 1.25 * targetMillis) {
            step = Math.min(step + 1, SCALES.length - 1);
        } else if (step > 0 && millis * Math.pow(SCALES[step - 1] / SCALES[step], 2) < targetMillis) {
            // Even if all of the time goes to pixels, the larger frame is in time, so it never swings back.
            step--;
        }
    }
}
