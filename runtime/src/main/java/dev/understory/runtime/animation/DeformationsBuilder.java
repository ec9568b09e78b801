package dev.understory.runtime.animation;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.io.InputException;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;

/** Collects {@link Deformations}, and gives equal ones one index, so that their vertices can still be welded. */
public final class DeformationsBuilder {
    /** Of one mesh. */
    public static final int MOST_TARGETS = 254;

    /** One joint's hold on a vertex. */
    public record Influence(int binding, double weight) {}

    /** What a morph target adds to a vertex. It is counted from its mesh's first. */
    public record Shift(int target, Vector3dc position, Vector3dc normal) {}

    private final Map<IntBuffer, Integer> known = new HashMap<>();
    private final Words entries = new Words();
    private final Words shifts = new Words();

    /** Returns the index. Of more than four influences the strongest are kept. */
    public int add(List<Influence> influences, int firstTarget, List<Shift> own) {
        int[] joints = pack(influences);
        Words moves = new Words();
        if (!own.isEmpty()) {
            moves.ints(firstTarget, 0, 0, 0);
            own.forEach(shift -> moves.floats(shift.position.x(), shift.position.y(), shift.position.z())
                    .ints(normalAndTarget(shift)));
        }
        int[] key = new Words().ints(joints).ints(moves.toArray()).toArray();
        return known.computeIfAbsent(IntBuffer.wrap(key), absent -> {
            int first = (int) InputException.requireRange(
                    "the size of its morph targets", Math.floorDiv(shifts.size(), Deformations.WORDS), 0, 1 << 23);
            entries.ints(joints).ints(own.isEmpty() ? 0 : first << Byte.SIZE | own.size());
            shifts.ints(moves.toArray());
            return entries.size() / Deformations.WORDS - 1;
        });
    }

    /** A normal changes by at most 2. */
    private static int normalAndTarget(Shift shift) {
        int word = shift.target << 24;
        for (int axis = 0; axis < 3; axis++) {
            word |= ((int) Math.round(63 * Math.max(-2, Math.min(2, shift.normal.get(axis)))) & 255)
                    << (Byte.SIZE * axis);
        }
        return word;
    }

    private static int[] pack(List<Influence> influences) {
        List<Influence> strongest = influences.stream()
                .filter(influence -> influence.weight > 0)
                .sorted(Comparator.comparingDouble(Influence::weight).reversed())
                .limit(Deformations.INFLUENCES)
                .toList();
        double total = strongest.stream().mapToDouble(Influence::weight).sum();
        int[] words = new int[3];
        int left = 255;
        for (int index = strongest.size() - 1; index >= 0; index--) {
            // The strongest takes what the rounding leaves, so that they add up to 1.
            int share = index == 0 ? left : (int) Math.round(255 * strongest.get(index).weight / total);
            left -= share;
            words[index / 2] |= strongest.get(index).binding << (16 * (index % 2));
            words[2] |= share << (Byte.SIZE * index);
        }
        return words;
    }

    public Deformations build() {
        return new Deformations(entries.toArray(), shifts.toArray());
    }
}
