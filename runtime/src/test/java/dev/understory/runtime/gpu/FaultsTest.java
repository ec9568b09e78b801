package dev.understory.runtime.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.runtime.device.GpuFaultException;
import dev.understory.runtime.device.GpuMemoryException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FaultsTest {
    /** A context of its own, since a lost one stays lost. */
    private static void withGpu(Consumer<Gpu> work) {
        CompletableFuture.runAsync(
                        () -> {
                            try (Gpu gpu = Gpu.open()) {
                                work.accept(gpu);
                            }
                        },
                        task -> new Thread(task).start())
                .join();
    }

    private static List<Runnable> everyReadback(Gpu gpu) {
        GpuBuffer buffer = new GpuBuffer(gpu);
        GpuTexture colour = GpuTexture.plane(gpu, Format.RGBA8, 2, 2, 1);
        GpuTexture words = GpuTexture.plane(gpu, Format.R32UI, 2, 2, 1);
        GpuTexture depth = GpuTexture.plane(gpu, Format.DEPTH32F, 2, 2, 1);
        Readback readback = new Readback(gpu);
        readback.start(colour);
        return List.of(
                () -> buffer.readInts(0, 1),
                () -> buffer.readFloats(0, 1),
                colour::read,
                colour::readFloats,
                words::readWords,
                () -> depth.readDepth(0, 0),
                () -> readback.finish(ByteBuffer.allocateDirect(16)),
                gpu::finish);
    }

    @Test
    void afterAResetEveryReadbackThrowsThoughTheDriverTellsOnlyOnce() {
        withGpu(gpu -> {
            List<Runnable> reads = everyReadback(gpu);
            Faults faults = Faults.atReadback(1, true);
            try (faults) {
                reads.forEach(read -> assertThatThrownBy(read::run).hasMessageContaining("has reset"));
            }
        });
    }

    @Test
    void runningOutOfMemoryFailsThatReadbackAndNotTheNext() {
        withGpu(gpu -> everyReadback(gpu).forEach(read -> {
            Faults faults = Faults.atReadback((int) gpu.waits() + 1, false);
            try (faults) {
                assertThatThrownBy(read::run).isInstanceOf(GpuMemoryException.class);
                read.run();
            }
        }));
    }

    @Test
    void theDriversOwnRefusalsAreNoticed() {
        withGpu(gpu -> {
            GpuBuffer buffer = new GpuBuffer(gpu);
            assertThatThrownBy(() -> buffer.reserve(1L << 45)).isInstanceOf(GpuMemoryException.class);
            assertThat(buffer.set(new int[] {7}).readInts(0, 1)).containsExactly(7);
            assertThatThrownBy(() -> buffer.readInts(1000, 1)).isInstanceOf(GpuFaultException.class);
            assertThatThrownBy(gpu::finish).hasMessageContaining("OpenGL reported");
        });
    }

    @Test
    void whatWasHalfBuiltIsReleased() {
        withGpu(gpu -> {
            Faults faults = Faults.memoryOf(6);
            try (faults) {
                assertThatThrownBy(() -> gpu.allOrNothing(() -> List.of(
                                GpuTexture.plane(gpu, Format.RGBA8, 1024, 1024, 1),
                                GpuTexture.plane(gpu, Format.RGBA8, 1024, 1024, 1))))
                        .isInstanceOf(GpuMemoryException.class);
            }
            assertThat(gpu.objectCount()).isZero();
        });
    }
}
