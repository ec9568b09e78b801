package dev.understory.runtime.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.opengl.GL45C.GL_COMMAND_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_SHADER_STORAGE_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.glBindBuffer;

import dev.understory.runtime.testing.TestGpu;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BarriersTest {
    private static final int TEXTURE_BARRIER = -1;

    private final List<Integer> issued = new ArrayList<>();
    private final Barriers barriers = new Barriers(issued::add, () -> issued.add(TEXTURE_BARRIER));
    private final GpuBuffer buffer = new GpuBuffer(TestGpu.get());

    @AfterEach
    void release() {
        buffer.close();
    }

    @Test
    void eachKindOfReadWaitsOnceForAShadersWrite() {
        barriers.before(List.of(Use.writes(0, buffer)));
        barriers.before(List.of(Use.commands(buffer)));
        barriers.before(List.of(Use.commands(buffer)));
        barriers.before(List.of(Use.reads(0, buffer)));
        assertThat(issued).containsExactly(GL_COMMAND_BARRIER_BIT, GL_SHADER_STORAGE_BARRIER_BIT);
    }

    @Test
    void readsOfWhatNoShaderWroteNeedNone() {
        barriers.before(List.of(Use.transfer(buffer)));
        barriers.before(List.of(Use.reads(0, buffer)));
        barriers.before(List.of(Use.uniforms(0, buffer)));
        assertThat(issued).isEmpty();
    }

    @Test
    void aWriteWaitsForEarlierReads() {
        barriers.before(List.of(Use.reads(0, buffer)));
        barriers.before(List.of(Use.writes(0, buffer)));
        assertThat(issued).containsExactly(GL_SHADER_STORAGE_BARRIER_BIT);
    }

    @Test
    void samplingWhatWasDrawnAndIsStillAttachedTakesOneTextureBarrier() {
        try (GpuTexture depth = GpuTexture.plane(TestGpu.get(), Format.DEPTH32F, 4, 4, 1)) {
            barriers.attach(List.of(depth));
            barriers.setWritesDepth(true);
            barriers.drew();
            barriers.before(List.of(Use.sampled(0, depth)));
            // A draw that only tests the depth needs no other.
            barriers.setWritesDepth(false);
            barriers.drew();
            barriers.before(List.of(Use.sampled(0, depth)));
            assertThat(issued).containsExactly(TEXTURE_BARRIER);
        }
    }

    @Test
    void aTextureThatIsNoLongerAttachedNeedsNoneUntilItIsAgain() {
        try (GpuTexture depth = GpuTexture.plane(TestGpu.get(), Format.DEPTH32F, 4, 4, 1)) {
            barriers.attach(List.of(depth));
            barriers.setWritesDepth(true);
            barriers.drew();
            barriers.attach(List.of());
            barriers.before(List.of(Use.sampled(0, depth)));
            assertThat(issued).isEmpty();
            barriers.attach(List.of(depth));
            assertThat(issued).containsExactly(TEXTURE_BARRIER);
        }
    }

    @Test
    void anErrorOfTheDriverFailsTheTestThatCausedIt() {
        glBindBuffer(0xBAD, 0);
        assertThatThrownBy(TestGpu.get()::finish).hasMessageContaining("OpenGL reported");
    }
}
