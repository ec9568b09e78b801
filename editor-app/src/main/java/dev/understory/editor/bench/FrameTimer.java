package dev.understory.editor.bench;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Renderer;
import java.util.Arrays;

/** Times several pieces of drawing in turn, so that all meet the same machine. */
record FrameTimer(Gpu gpu, BenchSize size) {

    /** A frame as a moving view draws it, but with nothing left to fetch; with the streaming that every frame does. */
    static Runnable settled(Renderer renderer, Frame frame) {
        return () -> {
            renderer.stream(frame, 0);
            renderer.draw(frame, 0, true);
        };
    }

    /** The median milliseconds of each. */
    double[] time(Runnable... works) {
        int rounds = size.pick(25, 1);
        double[][] millis = new double[works.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int index = 0; index < works.length; index++) {
                Runnable work = works[index];
                millis[index][round] = Timing.millis(() -> {
                    work.run();
                    gpu.finish();
                });
            }
        }
        return Arrays.stream(millis).mapToDouble(Timing::median).toArray();
    }

    static double ratio(long count, long base) {
        return ratio((double) count, (double) base);
    }

    static double ratio(double millis, double base) {
        return Math.round(1000 * millis / base) / 1000.0;
    }
}
