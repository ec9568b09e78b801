package dev.understory.runtime.bodies;

/**
 * The path of a foot through one cycle of a gait.
 *
 * @param metres that the body covers in a cycle
 * @param duty the share of the cycle for which the foot is down
 */
record Stride(double metres, double seconds, double duty, double liftMetres) {
    /** How far through its swing it is; 0 while it is down. A phase of 0 is where it lands. */
    double swing(double phase) {
        return Math.max(0, (phase - Math.floor(phase) - duty) / (1 - duty));
    }

    /** How far through its time on the ground it is; 1 while it swings. */
    double stance(double phase) {
        return Math.min(1, (phase - Math.floor(phase)) / duty);
    }

    /** From under its hip. It leaves the ground still going back, and reaches a little past where it lands. */
    double ahead(double phase) {
        double reach = metres * duty / 2;
        double swing = swing(phase);
        double overshoot = Math.min(1.5 * reach, 0.5 * metres * (1 - duty)) * swing * (1 - swing) * (1 - 2 * swing);
        return swing == 0 ? reach * (1 - 2 * stance(phase)) : reach * (2 * Poser.ease(swing, 0, 1) - 1) - 2 * overshoot;
    }

    /** It is highest early in its swing. */
    double lift(double phase) {
        return liftMetres * Poser.sin(0.5 * StrictMath.pow(swing(phase), 0.75));
    }
}
