package dev.understory.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.device.Device;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.GpuTimer;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceSuitingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            llvmpipe (LLVM 15.0.6, 256 bits)                     | 0     | LOW
            D3D12 (Microsoft Basic Render Driver)                | 0     | LOW
            Intel(R) UHD Graphics 620                            | 0     | LOW
            Mesa Intel(R) Xe Graphics (TGL GT2)                  | 0     | LOW
            Intel(R) Arc(TM) Graphics                            | 0     | LOW
            AMD Radeon(TM) Graphics                              | 512   | LOW
            AMD Radeon(TM) Vega 8 Graphics                       | 2048  | LOW
            AMD Radeon 780M (radeonsi, gfx1103_r1, LLVM 17.0.6)  | 4096  | MEDIUM
            Intel(R) Arc(TM) A770 Graphics                       | 0     | HIGH
            NVIDIA GeForce GT 710/PCIe/SSE2                      | 1024  | LOW
            NVIDIA GeForce GTX 1050/PCIe/SSE2                    | 2048  | MEDIUM
            NVIDIA GeForce RTX 3060/PCIe/SSE2                    | 12288 | HIGH
            AMD Radeon RX 6600M                                  | 8176  | HIGH
            Radeon RX Vega                                       | 8176  | HIGH
            """)
    void theQualityFollowsTheDeviceAndItsMemory(String name, int megabytes, Quality quality) {
        assertThat(Quality.suitedTo(new Device("", name, "", megabytes, ""))).isEqualTo(quality);
    }

    /** The width at which it settles, on a card that takes this long for a whole frame. */
    private static int settledWidth(MovingResolution resolution, double wholeMillis) {
        Frame whole = new Frame(new Camera(new Vector3d(), 0, 0), 1920, 1080, Environment.AFTERNOON, Set.of());
        List<Integer> widths = new ArrayList<>();
        for (int frame = 0; frame < 40; frame++) {
            widths.add(resolution.reduce(whole).width());
            resolution.record(wholeMillis * Math.pow(widths.get(frame) / 1920.0, 2));
        }
        assertThat(widths.subList(20, 40)).as("it does not swing").containsOnly(widths.get(39));
        return widths.get(39);
    }

    @Test
    void theResolutionDropsUnderLoadAndComesBack() {
        MovingResolution resolution = new MovingResolution(false);
        assertThat(settledWidth(resolution, 60)).isEqualTo(960);
        assertThat(settledWidth(resolution, 12)).isEqualTo(1920);
    }

    @Test
    void theTimerLeavesOutWhatIsWaitedForAfterTheFrame() throws InterruptedException {
        Gpu gpu = TestGpu.get();
        try (GpuTimer timer = new GpuTimer();
                GpuTexture texture = GpuTexture.plane(gpu, Format.RGBA8, 64, 64, 1)) {
            long start = System.nanoTime();
            timer.time(texture::cleared);
            gpu.finish();
            double busyMillis = (System.nanoTime() - start) / 1e6;
            Thread.sleep(50);
            assertThat(timer.poll().orElseThrow()).isBetween(0.0, busyMillis);
            assertThat(timer.poll()).isEmpty();
        }
    }
}
