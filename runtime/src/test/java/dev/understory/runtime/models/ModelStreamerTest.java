package dev.understory.runtime.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.LibrarySource;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.testing.TestGpu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelStreamerTest {
    private static final int MODELS = 6;

    private final List<String> reads = Collections.synchronizedList(new ArrayList<>());
    private final AssetSource library = library();
    private final AssetSource source = new AssetSource() {
        @Override
        public Manifest manifest() {
            return library.manifest();
        }

        @Override
        public Image texture(int texture, int side) {
            reads.add(texture + " at " + side);
            return library.texture(texture, side);
        }

        @Override
        public Mesh fineMesh(int model) {
            reads.add("mesh " + model);
            return library.fineMesh(model);
        }
    };

    private static Image blank(int side) {
        return new Image(
                side,
                IntStream.iterate(side, each -> each > 0, each -> each / 2)
                        .mapToObj(each -> new int[each * each])
                        .toList());
    }

    /** Right triangles, each given as its side in metres and in repeats of a texture. */
    private static Mesh triangles(int texture, double... metresAndRepeats) {
        Words words = new Words();
        for (int at = 0; at < metresAndRepeats.length; at += 2) {
            for (int corner = 0; corner < 3; corner++) {
                words.floats(metresAndRepeats[at] * (corner & 1), metresAndRepeats[at] * (corner >> 1), 0)
                        .ints(0);
                words.floats(metresAndRepeats[at + 1] * (corner & 1), metresAndRepeats[at + 1] * (corner >> 1))
                        .ints(texture, 0);
            }
        }
        return new Mesh(
                words.toArray(),
                IntStream.range(0, metresAndRepeats.length / 2 * 3).toArray());
    }

    private static Model model(Mesh mesh) {
        return new Model(List.of(mesh, mesh), new Extent(1, 0, 1, 1), blank(32), blank(32));
    }

    /** Each model has a texture of its own, which repeats once in a metre. */
    private static AssetSource library() {
        List<Model> models = IntStream.range(0, MODELS)
                .mapToObj(index -> model(triangles(index, 1, 1)))
                .toList();
        return LibrarySource.named(
                new ModelLibrary(models, Collections.nCopies(MODELS, blank(512))),
                index -> "skin " + index,
                index -> "model");
    }

    /** The first {@code count} models come this near, and the others stay far. */
    private static Demand near(int count, float metres) {
        float[] nearest = new float[2 * MODELS];
        Arrays.fill(nearest, 1e6f);
        Arrays.fill(nearest, 0, 2 * count, metres);
        return new Demand(nearest, 1000, 5, 100);
    }

    private static int side(ModelStreamer streamer, String name) {
        return streamer.stats().textures().stream()
                .filter(use -> use.name().equals(name))
                .findFirst()
                .orElseThrow()
                .residentSide();
    }

    private static void finish(ModelStreamer streamer, boolean isJumping) {
        do {
            streamer.update(isJumping, false);
        } while (streamer.pending() > 0);
    }

    @Test
    void aTextureComesAtTheSizeThatTheScreenNeedsInOneRead() {
        try (ModelStreamer streamer = new ModelStreamer(TestGpu.get(), source, 2)) {
            assertThat(side(streamer, "skin 0")).isEqualTo(Manifest.TAIL_SIDE);
            // From 10 m, a metre is 100 pixels.
            streamer.want(near(1, 11));
            finish(streamer, false);
            streamer.want(near(1, 3));
            finish(streamer, false);
            assertThat(reads).containsExactlyInAnyOrder("0 at 128", "0 at 512", "mesh 0");

            streamer.want(near(1, 21));
            finish(streamer, false);
            assertThat(streamer.stats().textures().get(0)).isEqualTo(new ModelStats.TextureUse("skin 0", 512, 64));
        }
    }

    @Test
    void allSharePenaltyWhenTheyDoNotFitAndItEndsWhenTheyDo() {
        try (ModelStreamer streamer = new ModelStreamer(TestGpu.get(), source, 2)) {
            streamer.want(near(MODELS, 3));
            finish(streamer, false);
            assertThat(streamer.stats().penalty()).isOne();
            assertThat(List.of(side(streamer, "skin 0"), side(streamer, "skin 5")))
                    .containsOnly(256);

            streamer.want(near(2, 3));
            finish(streamer, false);
            assertThat(streamer.stats().penalty()).isZero();
            assertThat(List.of(side(streamer, "skin 0"), side(streamer, "skin 1")))
                    .containsOnly(512);
            assertThat(streamer.stats().textureBytes())
                    .isLessThan(streamer.stats().textureBudget());
        }
    }

    @Test
    void aJumpAsksForLessFirst() {
        try (ModelStreamer streamer = new ModelStreamer(TestGpu.get(), source, 2)) {
            streamer.want(near(1, 3));
            finish(streamer, true);
            assertThat(side(streamer, "skin 0")).isEqualTo(256);
            finish(streamer, false);
            assertThat(side(streamer, "skin 0")).isEqualTo(512);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2.05", "2, 0.01"})
    void stretchedTrianglesCountOnlyWhenTheyAreOverAFifthOfTheArea(double stretchedSide, double repeats) {
        Mesh mesh = triangles(0, 3, 3 * 2.05, stretchedSide, stretchedSide * 0.01);
        Manifest manifest = LibrarySource.named(
                        new ModelLibrary(List.of(model(mesh)), List.of(blank(32))), index -> "", index -> "")
                .manifest();
        assertThat(manifest.models().get(0).densities().get(0).repeatsPerMetre())
                .isBetween(repeats * 0.84, repeats);
    }
}
