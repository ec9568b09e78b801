package dev.understory.runtime.grass;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.VertexArray;
import dev.understory.runtime.gpu.Words;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One frame's blades on the GPU; see shaders/grass/blades.glsl. They are sorted into a list for each strip, and one for heads. */
final class BladeLists implements AutoCloseable {
    /** Strips of 8, 4, 2 and 1 segments. */
    static final int STRIPS = 4;

    static final int LISTS = STRIPS + 1;

    /** Blades are drawn this many to an instance, since tiny instances are slow. */
    private static final int BATCH = 128;

    private static final int PER_ROW = 1024;
    private static final int GROUP_PATCHES = 32;

    final GpuTexture blades;
    final GpuTexture lists;
    final GpuBuffer members;

    /** See shaders/grass/counts.glsl. */
    final GpuBuffer counts;

    final GpuBuffer commands;
    final VertexArray strips;
    private final Owner owner = new Owner();
    private final int capacity;

    BladeLists(Gpu gpu, int capacity) {
        this.capacity = capacity;
        blades = owner.own(GpuTexture.plane(gpu, Format.RGBA32UI, 3 * PER_ROW, capacity / PER_ROW, 1));
        lists = owner.own(GpuTexture.plane(gpu, Format.R32UI, PER_ROW, 1 + LISTS * capacity / PER_ROW, 1));
        members = owner.own(new GpuBuffer(gpu).reserve(LISTS * capacity / 8));
        int groups = capacity / GrassPatches.CANDIDATES / GROUP_PATCHES + 1;
        counts = owner.own(new GpuBuffer(gpu).reserve(4L * LISTS * groups * (1 + GROUP_PATCHES)));
        Words indices = new Words();
        Words draws = new Words();
        for (int list = 0; list < LISTS; list++) {
            int vertices = triangles(list) + 2;
            draws.ints(3 * BATCH * triangles(list), 0, indices.size(), 0, 0);
            for (int first = 0; first < BATCH * vertices; first++) {
                if (first % vertices < triangles(list)) {
                    indices.ints(first, first + 1, first + 2);
                }
            }
        }
        // After the commands, the shader leaves each list's length.
        commands = owner.own(new GpuBuffer(gpu).set(draws.ints(new int[LISTS]).toArray()));
        strips = owner.own(new VertexArray(owner.own(new GpuBuffer(gpu).set(indices.toArray()))));
    }

    static int segments(int list) {
        return 8 >> list;
    }

    static int triangles(int list) {
        return list == STRIPS ? 2 : 2 * segments(list) - 1;
    }

    Program sized(Program program) {
        return program.ints("capacity", capacity);
    }

    /** Waits for the GPU. */
    int[] lengths() {
        return commands.readInts(5L * LISTS, LISTS);
    }

    /** Waits for the GPU. */
    List<Blade> read(Vector3dc eye) {
        int[] lengths = lengths();
        int[] ids = lists.readWords();
        int[] words = blades.readWords();
        List<Blade> found = new ArrayList<>();
        for (int list = 0; list < STRIPS; list++) {
            for (int i = 0; i < lengths[list]; i++) {
                int at = 12 * ids[PER_ROW + list * capacity + i];
                Vector3d root = vector(words, at).add(eye);
                found.add(new Blade(
                        root,
                        vector(words, at + 4).add(root),
                        2 * Float.intBitsToFloat(words[at + 3]),
                        words[at + 7] >>> 24,
                        segments(list)));
            }
        }
        return found;
    }

    private static Vector3d vector(int[] words, int at) {
        return new Vector3d(
                Float.intBitsToFloat(words[at]),
                Float.intBitsToFloat(words[at + 1]),
                Float.intBitsToFloat(words[at + 2]));
    }

    @Override
    public void close() {
        owner.close();
    }
}
