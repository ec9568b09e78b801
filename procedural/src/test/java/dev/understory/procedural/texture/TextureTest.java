package dev.understory.procedural.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.library.Rgb;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.testing.SampleFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class TextureTest {
    private static final int SIDE = GroundTexture.SIDE;

    @TempDir
    Path folder;

    private static int channel(Image image, int at, int channel) {
        return image.levels().get(0)[at] >>> (8 * channel) & 255;
    }

    private static double meanStep(Image image, int channel, IntUnaryOperator first, IntUnaryOperator second) {
        return IntStream.range(0, SIDE)
                .map(i -> Math.abs(
                        channel(image, first.applyAsInt(i), channel) - channel(image, second.applyAsInt(i), channel)))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(BuiltInTexture.class)
    void aBuiltInTextureHasReliefAndNoSeam(BuiltInTexture each) {
        Image colour = each.texture().colour();
        assertThat(IntStream.range(0, SIDE * SIDE)
                        .map(at -> channel(colour, at, 3))
                        .average()
                        .orElseThrow())
                .isCloseTo(127.5, within(3.0));
        double across = IntStream.range(1, SIDE)
                .mapToDouble(x -> meanStep(colour, 3, y -> y * SIDE + x - 1, y -> y * SIDE + x))
                .max()
                .orElseThrow();
        double down = IntStream.range(1, SIDE)
                .mapToDouble(y -> meanStep(colour, 3, x -> (y - 1) * SIDE + x, x -> y * SIDE + x))
                .max()
                .orElseThrow();
        assertThat(meanStep(colour, 3, y -> y * SIDE + SIDE - 1, y -> y * SIDE))
                .isPositive()
                .isLessThan(1.15 * across);
        assertThat(meanStep(colour, 3, x -> (SIDE - 1) * SIDE + x, x -> x)).isLessThan(1.15 * down);
        // Normals lean away from where the height rises.
        assertThat(IntStream.range(1, SIDE * SIDE - 1)
                        .mapToLong(at -> (long) (channel(colour, at + 1, 3) - channel(colour, at - 1, 3))
                                * (channel(each.texture().surface(), at, 0) - 128))
                        .sum())
                .isNegative();
    }

    private Path write(String name, int type, int side, int argb) throws IOException {
        BufferedImage image = new BufferedImage(side, side, type);
        for (int at = 0; at < side * side; at++) {
            if (type == BufferedImage.TYPE_USHORT_GRAY) {
                image.getRaster().setSample(at % side, at / side, 0, argb);
            } else {
                image.setRGB(at % side, at / side, argb);
            }
        }
        ImageIO.write(
                image,
                name.substring(name.lastIndexOf('.') + 1),
                folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "Rock030_2K-JPG_Color.jpg, Rock030_2K-JPG_NormalGL.png, Rock030_2K-JPG_Roughness.png, rock030, 55",
        "rough_mud_diff_1k.png, rough_mud_nor_dx_1k.png, rough_mud_rough_1k.png, rough_mud, 200",
        "3 Sand BaseColor.bmp, 3 Sand Normal.png, 3 Sand Roughness.png, texture_3_sand, 55"
    })
    void aSetIsFoundFromAnyOfItsFiles(String colour, String normal, String roughness, String id, int green)
            throws IOException {
        write(colour, BufferedImage.TYPE_INT_RGB, 700, 0xC86432);
        write("other_color.png", BufferedImage.TYPE_INT_RGB, 8, 0);
        write(roughness, BufferedImage.TYPE_USHORT_GRAY, 64, 0x4040);
        TextureSet set = TextureSet.around(write(normal, BufferedImage.TYPE_INT_RGB, 512, 0xA0C8E0));
        GroundTexture texture = set.read();
        assertThat(set.id()).isEqualTo(id);
        assertThat(set.fileNames()).containsExactlyInAnyOrder(colour, normal, roughness);
        assertThat(texture.mean().distance(new Vector3d(new Rgb(0xC86432).roots())))
                .isLessThan(0.02);
        assertThat(IntStream.range(0, 4).map(channel -> channel(texture.surface(), 999, channel)))
                .containsExactly(0xA0, green, 255, 0x40);
    }

    @Test
    void theSampleSetKeepsItsPackedHeightAndRoughness() throws IOException {
        Path colour = SampleFiles.file("textures/ground037_alb_ht.png");
        TextureSet set = TextureSet.around(colour);
        assertThat(set.id()).isEqualTo("ground037");
        GroundTexture texture = set.read();
        BufferedImage surface =
                ImageIO.read(colour.resolveSibling("ground037_nrm_rgh.png").toFile());
        BufferedImage heights = ImageIO.read(colour.toFile());
        int scale = surface.getWidth() / SIDE;
        ToIntBiFunction<BufferedImage, Integer> alpha = (image, at) ->
                Arrays.stream(image.getRGB(at % SIDE * scale, at / SIDE * scale, scale, scale, null, 0, scale))
                                .map(argb -> argb >>> 24)
                                .sum()
                        / (scale * scale);
        List<Integer> places = new Random(1)
                .ints(300, 0, SIDE * SIDE)
                .boxed()
                .sorted(Comparator.comparingInt(at -> alpha.applyAsInt(heights, at)))
                .toList();
        places.forEach(at ->
                assertThat(channel(texture.surface(), at, 3)).isCloseTo(alpha.applyAsInt(surface, at), within(1)));
        assertThat(IntStream.range(0, 6)
                        .mapToObj(i -> channel(texture.colour(), places.get(55 * i), 3))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aBrokenOrLoneFileIsNamed() throws IOException {
        Path cut = write("cut.png", BufferedImage.TYPE_INT_RGB, 300, 0x123456);
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 90));
        assertThatThrownBy(() -> TextureSet.around(cut).read())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cut.png", "damaged");
        Path text = Files.writeString(folder.resolve("text.jpg"), "hello");
        assertThatThrownBy(() -> TextureSet.around(text).read()).hasMessageContaining("not an image");
        Path lone = write("lone_normal.png", BufferedImage.TYPE_INT_RGB, 4, 0);
        assertThatThrownBy(() -> TextureSet.around(lone)).hasMessageContaining("no colour map");
        assertThat(TextureSet.looksLikeOne(lone)).isTrue();
        assertThat(TextureSet.looksLikeOne(Path.of("alps_height.png"))).isFalse();
    }
}
