package dev.understory.runtime.gpu;

import java.util.List;
import java.util.function.IntConsumer;

/** Derives memory barriers from declared uses. A software driver would never show that one is missing. */
final class Barriers {
    /** The steps at which a resource was last written by a shader, and last used in any way. */
    static final class History {
        private long written;
        private long used;
    }

    private final IntConsumer issue;

    /** For each barrier bit, the last step that it has covered. */
    private final long[] covered = new long[Integer.SIZE];

    private long step;

    Barriers(IntConsumer issue) {
        this.issue = issue;
    }

    void before(List<Use> uses) {
        int bits = 0;
        for (Use use : uses) {
            History history = use.resource.history;
            // A shader's write must also wait for earlier reads.
            long awaited = use.usage.shaderWrites ? history.used : history.written;
            if (awaited > covered[Integer.numberOfTrailingZeros(use.usage.barrierBits)]) {
                bits |= use.usage.barrierBits;
            }
        }
        if (bits != 0) {
            issue.accept(bits);
            for (int rest = bits; rest != 0; rest &= rest - 1) {
                covered[Integer.numberOfTrailingZeros(rest)] = step;
            }
        }
        step++;
        for (Use use : uses) {
            use.resource.history.used = step;
            if (use.usage.shaderWrites) {
                use.resource.history.written = step;
            }
        }
    }
}
