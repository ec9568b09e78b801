package dev.understory.runtime.codec;

/** Codes which four materials each sample has, and which of them have any weight. Most samples repeat a neighbour. */
final class MaterialCoder {
    private static final int SLOTS = 4;
    private static final int HASH_BITS = 12;

    private final RangeCoder coder;
    private final int[] materials;
    private final int[] masks;
    private final Plane layout;
    private final short[] isRepeated = RangeCoder.evenOdds(3 << 7);
    private final short[] isKept = RangeCoder.evenOdds(1 << HASH_BITS);
    private final short[] idBits = RangeCoder.evenOdds(SLOTS << Byte.SIZE);
    private final short[] isUsed = RangeCoder.evenOdds(4 * SLOTS);

    /** {@code masks} have a bit for each slot that has weight. */
    MaterialCoder(RangeCoder coder, Plane materials, Plane masks) {
        this.coder = coder;
        this.materials = materials.samples;
        this.masks = masks.samples;
        layout = materials;
    }

    void code() {
        for (int row = 0; row < layout.side; row++) {
            for (int at = layout.start(row); at < layout.start(row) + layout.side; at++) {
                codeSample(at);
            }
        }
    }

    private void codeSample(int at) {
        int west = at - 1;
        int north = at - layout.stride;
        int context = same(west, north) | same(north, north + 1) << 1 | same(west, north + 1) << 2;
        context |= same(west, north - 1) << 3 | same(north, north - 1) << 4;
        context |= same(west, west - 1) << 5 | same(north, north - layout.stride) << 6;
        boolean isDone = repeats(at, west, 3 * context)
                || ((context & 1) == 0 && repeats(at, north, 3 * context + 1))
                || ((context & 6) == 0 && repeats(at, north + 1, 3 * context + 2));
        if (!isDone) {
            spell(at);
        }
    }

    private int same(int one, int other) {
        return materials[one] == materials[other] && masks[one] == masks[other] ? 1 : 0;
    }

    private boolean repeats(int at, int neighbour, int context) {
        boolean repeats = coder.bit(isRepeated, context, same(at, neighbour) == 1);
        if (repeats) {
            materials[at] = materials[neighbour];
            masks[at] = masks[neighbour];
        }
        return repeats;
    }

    private void spell(int at) {
        int word = 0;
        int mask = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            int shift = Byte.SIZE * slot;
            int west = materials[at - 1] >>> shift & 255;
            int id = materials[at] >>> shift & 255;
            int hash = (((word * 257 + west) * SLOTS + slot) * 0x9E3779B1) >>> (Integer.SIZE - HASH_BITS);
            id = coder.bit(isKept, hash, id == west) ? west : spellId(slot, id);
            word |= id << shift;
            int context = 4 * slot + (id == 0 ? 2 : 0) + (masks[at - 1] >> slot & 1);
            mask |= coder.bit(isUsed, context, (masks[at] >> slot & 1) != 0) ? 1 << slot : 0;
        }
        materials[at] = word;
        masks[at] = mask;
    }

    private int spellId(int slot, int id) {
        int node = 1;
        for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
            node = node << 1 | (coder.bit(idBits, slot << Byte.SIZE | node, (id >> bit & 1) != 0) ? 1 : 0);
        }
        return node & 255;
    }
}
