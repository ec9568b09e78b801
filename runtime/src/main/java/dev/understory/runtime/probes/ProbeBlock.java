package dev.understory.runtime.probes;

import dev.understory.runtime.gpu.Program;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/** A square of the world that holds 8 by 8 probes in each layer: the unit in which they are traced. */
public record ProbeBlock(int x, int z) {
    /** Both are also in shaders/probes/window.glsl. */
    static final double METRES = 50;

    static final int IN_MAP = 16;

    public static ProbeBlock holding(Vector3dc point) {
        return new ProbeBlock((int) Math.floor(point.x() / METRES), (int) Math.floor(point.z() / METRES));
    }

    /** In blocks, along whichever axis that is more. */
    int distance(ProbeBlock other) {
        return Math.max(Math.abs(x - other.x), Math.abs(z - other.z));
    }

    /** The square of blocks about it, nearest first. */
    List<ProbeBlock> around(int radius) {
        int side = 2 * radius + 1;
        return IntStream.range(0, side * side)
                .mapToObj(index -> new ProbeBlock(x - radius + index % side, z - radius + index / side))
                .sorted(Comparator.comparingInt(this::distance))
                .toList();
    }

    /** Sets the uniform that says where it lies in the maps, which wrap round. */
    Program locate(Program program) {
        return program.ints("block", Math.floorMod(x, IN_MAP), Math.floorMod(z, IN_MAP));
    }
}
