package dev.understory.procedural.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;

/** Each format's picture is orange above and blue below. */
class ImageFormatsTest {
    private static final int SIDE = 16;

    private static int rgbOf(int at) {
        return at < SIDE * SIDE / 2 ? 0xF08020 : 0x2040C0;
    }

    private static void assertPicture(byte[] file, int tolerance) {
        Pixels pixels = ImageDecoder.decode(file, true);
        for (int at : new int[] {SIDE, SIDE * (SIDE - 1)}) {
            for (int channel = 0; channel < 3; channel++) {
                assertThat(Pixels.channel(pixels.texels()[at], channel))
                        .isCloseTo(rgbOf(at) >> (16 - 8 * channel) & 255, within(tolerance));
            }
            assertThat(Pixels.channel(pixels.texels()[at], 3)).isEqualTo(255);
        }
    }

    @ParameterizedTest
    @CsvSource({"png, 0", "bmp, 0", "tiff, 0", "jpg, 8"})
    void whatJavaWritesIsRead(String format, int tolerance) throws IOException {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        image.setRGB(
                0,
                0,
                SIDE,
                SIDE,
                IntStream.range(0, SIDE * SIDE).map(ImageFormatsTest::rgbOf).toArray(),
                0,
                SIDE);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        assertPicture(file.toByteArray(), tolerance);
    }

    @Test
    void aTgaStartsAtItsBottom() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(new byte[] {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, SIDE, 0, SIDE, 0, 24, 0});
        IntStream.range(0, SIDE * SIDE)
                .map(at -> rgbOf(SIDE * SIDE - 1 - at))
                .forEach(rgb -> IntStream.of(rgb, rgb >> 8, rgb >> 16).forEach(file::write));
        assertPicture(file.toByteArray(), 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKtx2IsReadPlainOrAsBasis(boolean isBasis, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.ktx2");
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer out = stack.callocPointer(1);
            int srgba8 = 43;
            KTX.ktxTexture2_Create(
                    ktxTextureCreateInfo
                            .calloc(stack)
                            .vkFormat(srgba8)
                            .baseWidth(SIDE)
                            .baseHeight(SIDE)
                            .baseDepth(1)
                            .numDimensions(2)
                            .numLevels(1)
                            .numLayers(1)
                            .numFaces(1),
                    KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE,
                    out);
            ktxTexture2 texture = ktxTexture2.create(out.get(0));
            ByteBuffer data = texture.pData().order(ByteOrder.BIG_ENDIAN);
            IntStream.range(0, SIDE * SIDE).forEach(at -> data.putInt(rgbOf(at) << 8 | 255));
            if (isBasis) {
                assertThat(KTX.ktxTexture2_CompressBasis(texture, 128)).isZero();
            }
            assertThat(KTX.ktxTexture2_WriteToNamedFile(texture, file.toString()))
                    .isZero();
            KTX.ktxTexture2_Destroy(texture);
        }
        assertPicture(Files.readAllBytes(file), isBasis ? 10 : 0);
    }

    @Test
    void aDdsIsNamed() {
        assertThatThrownBy(() -> ImageDecoder.decode("DDS |and so on".getBytes(StandardCharsets.US_ASCII), true))
                .hasMessageContainingAll("DDS", "PNG");
    }
}
