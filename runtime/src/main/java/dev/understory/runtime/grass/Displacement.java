package dev.understory.runtime.grass;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.WorldPoint;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector2i;
import org.joml.Vector3dc;

/** A map around the eye of how far grass is pushed aside, in which each cell is a damped spring. It wraps as the eye moves. */
final class Displacement implements AutoCloseable {
    /** Both are also in shaders/grass/displacement.glsl. */
    private static final int SIDE = 256;

    private static final double CELL_METRES = 0.25;
    private static final int MOST_PUSHERS = 32;

    /** By then every spring has come to rest, and nothing need run. */
    private static final double SETTLING_SECONDS = 6;

    final GpuBuffer cells;
    private final Gpu gpu;
    private final Vector2i corner = new Vector2i();
    private double seconds;
    private double unsettledSeconds;

    Displacement(Gpu gpu) {
        this.gpu = gpu;
        cells = new GpuBuffer(gpu).reserve(16L * SIDE * SIDE);
        forget();
    }

    void forget() {
        cells.fill(0, 4L * SIDE * SIDE, 0);
        unsettledSeconds = 0;
    }

    void advance(Vector3dc eye, double now, List<Pusher> pushers) {
        double elapsed = Math.max(0, now - seconds);
        seconds = now;
        Vector2i before = new Vector2i(corner);
        corner.set(
                (int) Math.floor(eye.x() / CELL_METRES) - SIDE / 2, (int) Math.floor(eye.z() / CELL_METRES) - SIDE / 2);
        if (unsettledSeconds > 0 && elapsed >= unsettledSeconds) {
            forget();
        }
        unsettledSeconds = pushers.isEmpty() ? Math.max(0, unsettledSeconds - elapsed) : SETTLING_SECONDS;
        if (unsettledSeconds == 0) {
            return;
        }
        double[] nearest = pushers.stream()
                .sorted(Comparator.comparingDouble(pusher -> pusher.place().distance(new WorldPoint(eye.x(), eye.z()))))
                .limit(MOST_PUSHERS)
                .flatMapToDouble(pusher -> DoubleStream.of(
                        pusher.place().x() - corner.x * CELL_METRES,
                        pusher.place().z() - corner.y * CELL_METRES,
                        pusher.radiusMetres(),
                        0))
                .toArray();
        Program program = locate(gpu.programs().get("grass/displace.comp"))
                .ints("cornerBefore", before.x, before.y)
                .floats("pushers", Arrays.copyOf(nearest, 4 * MOST_PUSHERS))
                .ints("pusherCount", nearest.length / 4)
                .floats("elapsed", elapsed);
        gpu.dispatch(program, SIDE, SIDE, Use.writes(0, cells));
    }

    Program locate(Program program) {
        return program.ints("pushCorner", corner.x, corner.y);
    }

    @Override
    public void close() {
        cells.close();
    }
}
