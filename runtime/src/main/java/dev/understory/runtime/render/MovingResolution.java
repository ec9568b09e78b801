package dev.understory.runtime.render;

/** Chooses how far to lower the resolution while the view changes, from how long such frames have been taking. */
public final class MovingResolution {
    private static final double[] SCALES = {1, 0.75, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2};

    /** Below this a frame's time is all geometry, and fewer pixels would only blur it. */
    private static final int FEWEST_PIXELS = 90_000;

    private final double targetMillis;
    private int step;

    public MovingResolution(boolean isSoftware) {
        targetMillis = isSoftware ? 70 : 20;
        step = isSoftware ? SCALES.length - 1 : 0;
    }

    public Frame reduce(Frame frame) {
        while (step > 0 && SCALES[step] * SCALES[step] * frame.width() * frame.height() < FEWEST_PIXELS) {
            step--;
        }
        return frame.resized(
                (int) Math.ceil(frame.width() * SCALES[step]), (int) Math.ceil(frame.height() * SCALES[step]));
    }

    public void record(double millis) {
        if (millis > 1.25 * targetMillis) {
            step = Math.min(step + 1, SCALES.length - 1);
        } else if (millis < 0.5 * targetMillis) {
            step = Math.max(step - 1, 0);
        }
    }
}
