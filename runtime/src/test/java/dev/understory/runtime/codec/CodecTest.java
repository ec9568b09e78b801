package dev.understory.runtime.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.Packing;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    private static final int SIDE = 65;

    private final Random random = new Random(3);

    private static TileMaps restored(TileMaps maps) {
        return TileMaps.decode(maps.encode(SIDE, 0.8), SIDE, 0.8);
    }

    private static int[] bitsOf(float[] values) {
        return IntStream.range(0, values.length)
                .map(at -> Float.floatToRawIntBits(values[at]))
                .toArray();
    }

    private static void assertRestored(TileMaps maps) {
        TileMaps read = restored(maps);
        assertThat(bitsOf(read.heights())).isEqualTo(bitsOf(maps.heights()));
        assertThat(read.relief()).isEqualTo(maps.relief());
        assertThat(read.colour()).isEqualTo(maps.colour());
        assertThat(read.materials()).isEqualTo(maps.materials());
        assertThat(read.weights()).isEqualTo(maps.weights());
    }

    private int[] noise(int count, int mask) {
        return random.ints(count).map(word -> word & mask).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 0x01010101, 0x03000300, 0xFF})
    void mapsThatFollowNoRuleComeBackBitForBit(int mask) {
        int count = SIDE * SIDE;
        float[] odd = {
            0, -0f, Float.MAX_VALUE, -Float.MAX_VALUE, Float.MIN_VALUE, Float.NaN, Float.POSITIVE_INFINITY, 1, -3e4f
        };
        float[] heights = new float[count];
        for (int at = 0; at < count; at++) {
            heights[at] = mask == -1 ? odd[random.nextInt(odd.length)] : (float) random.nextGaussian() * mask;
        }
        assertRestored(
                new TileMaps(heights, noise(count, mask), noise(count, mask), noise(count, mask), noise(count, mask)));
    }

    @Test
    void smoothGroundTakesLessThanZstandardMakesOfItsHeightsAlone() {
        float[] heights = new float[SIDE * SIDE];
        int[] weights = new int[heights.length];
        int[] materials = new int[heights.length];
        for (int at = 0; at < heights.length; at++) {
            heights[at] = (float) (40 + 9 * Math.sin(at % SIDE / 11.0) * Math.cos(Math.floorDiv(at, SIDE) / 7.0));
            int share = 2 * (at % SIDE);
            weights[at] = (255 - share) | share << 8;
            materials[at] = share == 0 ? 5 : 5 | 2 << 8;
        }
        TileMaps maps = new TileMaps(heights, new int[heights.length], weights, materials, weights);
        assertRestored(maps);
        assertThat(maps.encode(SIDE, 0.8).length).isLessThan(Packing.pack(heights).length);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 0x80FFFFFF, 0x00010000})
    void aMipLevelComesBackWhateverTheSmallerOneIs(int mask) {
        int[] level = noise(64 * 64, mask);
        int[] smaller = noise(32 * 32, mask);
        for (int at = 0; at < level.length / 2; at++) {
            level[at] = smaller[at / 128 * 32 + at % 64 / 2] & 0xFFFFFF;
        }
        assertThat(MipCodec.decode(MipCodec.encode(level, smaller), smaller)).isEqualTo(level);
    }

    @Test
    void bytesThatEndTooSoonAreRefused() {
        int[] smaller = noise(32 * 32, -1);
        byte[] cut = Arrays.copyOf(MipCodec.encode(noise(64 * 64, -1), smaller), 900);
        assertThatThrownBy(() -> MipCodec.decode(cut, smaller))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    /** Packs hold these bytes, so any change of a guess or a context needs a new version of their format. */
    @Test
    void theBytesOfPackVersionThreeStayAsTheyAre() {
        int count = SIDE * SIDE;
        float[] heights = new float[count];
        for (int at = 0; at < count; at++) {
            heights[at] = at % SIDE * 0.3f + random.nextFloat();
        }
        byte[] tile = new TileMaps(
                        heights,
                        noise(count, 0x0F0F0F0F),
                        noise(count, 0x00070707),
                        noise(count, 0x0303),
                        noise(count, 0x7F3F))
                .encode(SIDE, 0.8);
        byte[] level = MipCodec.encode(noise(64 * 64, 0x01010103), noise(32 * 32, 0x0101));
        assertThat(List.of(ChunkFile.checksum(tile), ChunkFile.checksum(level))).containsExactly(92978757, -1226610287);
    }
}
