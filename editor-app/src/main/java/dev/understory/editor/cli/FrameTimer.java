package dev.understory.editor.cli;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Renderer;
import java.util.Arrays;

/** Times settled frames of several scenes in turn, so that all meet the same machine. */
record FrameTimer(Gpu gpu) {
    private static final int ROUNDS = 25;

    record Shot(Renderer renderer, Frame frame) {}

    /** The median milliseconds of each, with the streaming that every frame does. */
    double[] time(Shot... shots) {
        double[][] millis = new double[shots.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int index = 0; index < shots.length; index++) {
                Shot shot = shots[index];
                millis[index][round] = Timing.millis(() -> {
                    shot.renderer().stream(shot.frame(), 0);
                    shot.renderer().draw(shot.frame(), 0, false);
                    gpu.finish();
                });
            }
        }
        return Arrays.stream(millis).mapToDouble(Timing::median).toArray();
    }

    static double ratio(double millis, double base) {
        return Math.round(1000 * millis / base) / 1000.0;
    }
}
