package dev.understory.runtime.codec;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Codes a splat map as a plane of weights for each material. Those are smooth, which the slots are not: they are sorted by weight. */
final class SplatCoder {
    private static final int SLOTS = 4;
    private static final int WHOLE = 255;

    private final RangeCoder coder;
    private final Plane materials;
    private final Plane weights;
    private final Plane masks;

    SplatCoder(RangeCoder coder, Plane materials, Plane weights) {
        this.coder = coder;
        this.materials = materials;
        this.weights = weights;
        masks = new Plane(weights.side);
    }

    /** Returns the materials' planes, the rarest first. */
    List<Plane> code() {
        for (int at = 0; at < masks.samples.length; at++) {
            for (int slot = 0; slot < SLOTS; slot++) {
                masks.samples[at] |= byteOf(weights, at, slot) > 0 ? 1 << slot : 0;
            }
        }
        new MaterialCoder(coder, materials, masks).code();
        List<int[]> uses = usesOfEachMaterial();
        Plane rest = new Plane(weights.side);
        Arrays.fill(rest.samples, WHOLE);
        ErrorModel rounding = new ErrorModel(coder);
        return uses.stream().map(each -> codeMaterial(each, rest, rounding)).toList();
    }

    private static int byteOf(Plane plane, int at, int slot) {
        return plane.samples[at] >>> (Byte.SIZE * slot) & 255;
    }

    /** Each use is a sample's index times four, plus the slot. A material that a sample has twice counts as two. */
    private List<int[]> usesOfEachMaterial() {
        List<IntStream.Builder> uses =
                Stream.generate(IntStream::builder).limit(SLOTS << Byte.SIZE).toList();
        for (int at = 0; at < masks.samples.length; at++) {
            for (int slot = 0; masks.samples[at] >> slot != 0; slot++) {
                if (isUsed(at, slot)) {
                    uses.get(SLOTS * byteOf(materials, at, slot) + timesBefore(at, slot))
                            .add(SLOTS * at + slot);
                }
            }
        }
        return uses.stream()
                .map(each -> each.build().toArray())
                .filter(each -> each.length > 0)
                .sorted(Comparator.comparingInt(each -> each.length))
                .toList();
    }

    private boolean isUsed(int at, int slot) {
        return (masks.samples[at] >> slot & 1) != 0;
    }

    private int timesBefore(int at, int slot) {
        int count = 0;
        for (int other = 0; other < slot; other++) {
            count += isUsed(at, other) && byteOf(materials, at, other) == byteOf(materials, at, slot) ? 1 : 0;
        }
        return count;
    }

    /** Takes its slots out of the masks, and its weights off the {@code rest}. A sample's last material has all of that. */
    private Plane codeMaterial(int[] uses, Plane rest, ErrorModel rounding) {
        Plane plane = new Plane(weights.side);
        int[] places = new int[uses.length];
        int count = 0;
        for (int use : uses) {
            int at = use / SLOTS;
            plane.samples[at] = byteOf(weights, at, use % SLOTS);
            masks.samples[at] &= ~(1 << use % SLOTS);
            if (masks.samples[at] == 0) {
                int left = rest.samples[at];
                int others = Integer.SIZE - Integer.numberOfLeadingZeros(materials.samples[at]);
                int nearby = left == WHOLE ? 0 : 1 + others / Byte.SIZE;
                plane.samples[at] = (left + rounding.code(nearby, false, plane.samples[at] - left)) & 255;
            } else {
                places[count++] = at;
            }
        }
        if (count > 0) {
            new ByteCoder(plane, Tap.beside(rest), Arrays.copyOf(places, count), 1).code(coder, new Plane(plane.side));
        }
        for (int use : uses) {
            weights.samples[use / SLOTS] |= plane.samples[use / SLOTS] << (Byte.SIZE * (use % SLOTS));
            rest.samples[use / SLOTS] -= plane.samples[use / SLOTS];
        }
        return plane;
    }
}
