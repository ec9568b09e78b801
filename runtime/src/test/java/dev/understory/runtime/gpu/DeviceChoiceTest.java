package dev.understory.runtime.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.runtime.testing.TestGpu;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DeviceChoiceTest {
    private static DeviceChoice.Chosen<String> choose(String usual, String... others) {
        return DeviceChoice.among(usual, () -> List.of(others), name -> {
            if (name.equals("old")) {
                throw new GpuUnavailableException("too old");
            }
            return name;
        });
    }

    @Test
    void aCardBehindASoftwareDriverIsFoundAndThatIsSaid() {
        assertThat(choose("llvmpipe", "llvmpipe", "old", "GeForce").note()).contains("GeForce is used");
        assertThat(choose("old", "GeForce").device()).isEqualTo("GeForce");
        assertThat(choose("Radeon", "GeForce")).isEqualTo(new DeviceChoice.Chosen<>("Radeon", ""));
    }

    @Test
    void withNoCardItSettles() {
        assertThat(choose("llvmpipe", "softpipe", "old").device()).isEqualTo("llvmpipe");
        assertThat(choose("llvmpipe", "old").note()).contains("no OpenGL 4.5");
        assertThatThrownBy(() -> choose("old", "old")).hasMessageContaining("too old");
    }

    @Test
    void eglsOwnDevicesCanBeListedAndOpened() {
        TestGpu.get();
        List<String> names = CompletableFuture.supplyAsync(
                        () -> EglContext.devices().stream()
                                .map(EglContext::nameOf)
                                .toList(),
                        task -> new Thread(task).start())
                .join();
        assertThat(names).anyMatch(name -> name.contains("llvmpipe"));
    }
}
