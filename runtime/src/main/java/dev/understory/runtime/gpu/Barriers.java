package dev.understory.runtime.gpu;

import java.util.List;
import java.util.function.IntConsumer;

/** Derives memory and texture barriers from declared uses. A software driver would never show that one is missing. */
final class Barriers {
    /** The steps at which a resource was last written by a shader, and last used in any way. */
    static final class History {
        private long written;
        private long used;

        /** The same for the last draw into it, and the last time that it was sampled. */
        private long drawn;

        private long sampled;
    }

    private final IntConsumer issue;

    /** For each barrier bit, the last step that it has covered. */
    private final long[] covered = new long[Integer.SIZE];

    private long step;

    private final Runnable issueTextureBarrier;
    private List<GpuTexture> attached = List.of();
    private boolean writesDepth;

    /** The last step that a texture barrier has covered. */
    private long drawsCovered;

    Barriers(IntConsumer issue, Runnable issueTextureBarrier) {
        this.issueTextureBarrier = issueTextureBarrier;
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
            if (use.usage == Usage.SAMPLED) {
                use.resource.history.sampled = step;
            }
        }
        separateFeedback();
    }

    /** Notes the textures of the framebuffer that is now bound. */
    void attach(List<GpuTexture> textures) {
        attached = textures;
        separateFeedback();
    }

    void setWritesDepth(boolean writes) {
        writesDepth = writes;
    }

    void drew() {
        for (GpuTexture texture : attached) {
            if (writesDepth || !texture.isDepth()) {
                drewInto(texture);
            }
        }
    }

    void drewInto(GpuTexture texture) {
        texture.history.drawn = ++step;
    }

    /** What was drawn into a texture that is still attached may only be sampled after a texture barrier, by any kind of shader. */
    private void separateFeedback() {
        for (GpuTexture texture : attached) {
            History history = texture.history;
            if (history.drawn > drawsCovered && history.sampled > history.drawn) {
                issueTextureBarrier.run();
                drawsCovered = step;
            }
        }
    }
}
