package dev.understory.procedural.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.testing.TestGpu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class LibraryTest {
    @Test
    void theCacheGivesBackWhatWasGeneratedAndADamagedOneIsMadeAgain(@TempDir Path cache) throws IOException {
        DiskCache files = new DiskCache(cache, 400_000_000);
        ModelLibrary generated = BuiltInLibrary.load(TestGpu.get(), files);
        Path file = cache.resolve(cache.toFile().list()[0]);
        byte[] bytes = Files.readAllBytes(file);
        ModelLibrary cached = LibraryFile.decode(DiskCache.view(bytes));
        assertThat(cached.models().get(4).meshes().get(1).vertices())
                .isEqualTo(generated.models().get(4).meshes().get(1).vertices());
        assertThat(cached.models().get(4).impostorSurface().levels().get(2))
                .isEqualTo(generated.models().get(4).impostorSurface().levels().get(2));
        Files.write(file, Arrays.copyOf(bytes, 1000));
        BuiltInLibrary.load(TestGpu.get(), files);
        assertThat(Files.readAllBytes(file)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @EnumSource(Flora.class)
    void everyVariantIsItsOwnRootedModelWithACheaperLevelAndAnImpostor(Flora species) {
        List<Model> models = BuiltInLibrary.load(TestGpu.get())
                .models()
                .subList(species.firstModel(), species.firstModel() + species.variants());
        assertThat(models.stream().map(Model::extent)).hasSizeGreaterThan(1).doesNotHaveDuplicates();
        for (Model model : models) {
            Extent fine = model.extent();
            assertThat(fine.centreY() - fine.halfHeight())
                    .as("it reaches into the ground")
                    .isNegative();
            assertThat(model.meshes().get(1).triangleCount())
                    .isLessThan(model.meshes().get(0).triangleCount() * 2 / 3);
            assertThat(Extent.of(model.meshes().get(1)).sphereRadius() / fine.sphereRadius())
                    .isBetween(0.8f, 1.25f);
            List<int[]> levels = model.impostorColour().levels();
            assertThat(coverage(levels.get(0))).isBetween(0.08, 0.85);
            assertThat(coverage(levels.get(3)))
                    .as("it keeps its bulk far away")
                    .isCloseTo(coverage(levels.get(0)), within(0.05));
        }
    }

    private static double coverage(int[] texels) {
        return Arrays.stream(texels).filter(texel -> texel >>> 24 >= 128).count() / (double) texels.length;
    }
}
