package dev.understory.runtime.sound;

/** A state-variable band-pass filter, scaled so that white noise leaves it equally loud whatever its band. */
final class BandPass {
    private final double step;
    private final double feedback;
    private final double scale;
    private double band;
    private double low;

    BandPass(double hertz, double quality) {
        step = Math.tan(Math.PI * Math.min(hertz, 0.45 * Signal.RATE) / Signal.RATE);
        feedback = 1 / (1 + step * (step + 1 / quality));
        scale = 1 / Math.sqrt(quality * step * feedback);
    }

    double next(double input) {
        double output = feedback * (band + step * (input - low));
        band = 2 * output - band;
        low += 2 * step * output;
        return scale * output;
    }
}
