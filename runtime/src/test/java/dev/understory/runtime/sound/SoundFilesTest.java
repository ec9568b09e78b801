package dev.understory.runtime.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.testing.SampleFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundFilesTest {
    private static final double[] LEVELS = {0, 0.5, -0.5, 0.25, -1, 0.75};

    private static byte[] chunk(String name, byte[] body) {
        return ByteBuffer.allocate(8 + body.length + body.length % 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .putInt(body.length)
                .put(body)
                .array();
    }

    /** With a chunk of odd length before the format, and another after the data. */
    private static byte[] wav(int encoding, int bits, int channels, int rate, boolean isExtensible) {
        ByteBuffer format = ByteBuffer.allocate(isExtensible ? 40 : 16)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) (isExtensible ? 0xFFFE : encoding))
                .putShort((short) channels)
                .putInt(rate)
                .putInt(rate * channels * bits / 8)
                .putShort((short) (channels * bits / 8))
                .putShort((short) bits);
        if (isExtensible) {
            format.putShort((short) 22).putShort((short) bits).putInt(0).putShort((short) encoding);
        }
        ByteBuffer data = ByteBuffer.allocate(LEVELS.length * bits / 8).order(ByteOrder.LITTLE_ENDIAN);
        for (double level : LEVELS) {
            long word = encoding == 3
                    ? (bits == 32 ? Float.floatToIntBits((float) level) : Double.doubleToLongBits(level))
                    : (long) (level * (1L << (bits - 1))) + (bits == 8 ? 128 : 0);
            IntStream.range(0, bits / 8).forEach(part -> data.put((byte) (word >> (8 * part))));
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes("WAVE".getBytes(StandardCharsets.US_ASCII));
        Stream.of(
                        chunk("JUNK", new byte[3]),
                        chunk("fmt ", format.array()),
                        chunk("data", data.array()),
                        chunk("LIST", new byte[4]))
                .forEach(body::writeBytes);
        return chunk("RIFF", body.toByteArray());
    }

    private static Pcm decode(byte[] bytes) {
        return SoundFormat.of(bytes).decode(bytes);
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> decode(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Path sample(String name) {
        Path file = SampleFiles.file("../samples/" + name);
        Assumptions.assumeTrue(Files.exists(file), "the sample sounds are absent");
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 8, 1, 8000, false",
        "1, 16, 2, 44100, false",
        "1, 24, 1, 96000, false",
        "1, 24, 2, 48000, true",
        "1, 32, 2, 22050, false",
        "3, 32, 1, 11025, false",
        "3, 32, 2, 192000, true",
        "3, 64, 1, 48000, false"
    })
    void everyKindOfWavGivesItsLevels(int encoding, int bits, int channels, int rate, boolean isExtensible) {
        Pcm sound = decode(wav(encoding, bits, channels, rate, isExtensible));
        assertThat(sound.samples()).containsExactly(0, 16_384, -16_384, 8192, -32_768, 24_576);
        assertThat(sound.channels()).isEqualTo(channels);
        assertThat(sound.framesPerSecond()).isEqualTo(rate);
    }

    @Test
    void otherFilesAreRefusedWithTheCause() {
        byte[] whole = wav(1, 16, 1, 8000, false);
        assertRefused(Arrays.copyOf(whole, whole.length - 16), "truncated");
        assertRefused(wav(0x11, 16, 1, 8000, false), "ADPCM");
        assertRefused(wav(1, 16, 6, 8000, true), "6 channels");
        assertRefused(wav(1, 16, 1, 0, false), "sample rate");
        assertRefused(new byte[0], "empty");
        Map.of("ID3", "MP3", "OggS........................OpusHead", "Opus", "fLaC", "FLAC", "hello", "not a sound")
                .forEach((head, cause) -> assertRefused(head.getBytes(StandardCharsets.US_ASCII), cause));
        for (int length = 0; length < whole.length - 12; length++) {
            assertRefused(Arrays.copyOf(whole, length), "it");
        }
    }

    @Test
    void javaReadsWhatIsWritten() throws Exception {
        Pcm sound = new Pcm(new short[] {1, -2, 300, -400}, 2, 48_000);
        try (AudioInputStream in =
                AudioSystem.getAudioInputStream(new ByteArrayInputStream(WavWriter.bytesOf(sound)))) {
            assertThat(in.getFormat().matches(new AudioFormat(48_000, 16, 2, true, false)))
                    .isTrue();
            assertThat(in.readAllBytes()).containsExactly(1, 0, -2, -1, 44, 1, 112, -2);
        }
    }

    @Test
    void theSamplesAreAsTheirManifestSays() throws IOException {
        List<String> rows = Files.readAllLines(sample("MANIFEST.tsv")).stream()
                .filter(row -> row.startsWith("sounds/"))
                .toList();
        assertThat(rows).isNotEmpty();
        for (String row : rows) {
            Pcm sound = decode(Files.readAllBytes(sample(row.substring(0, row.indexOf('\t')))));
            assertThat(row)
                    .contains("; " + sound.framesPerSecond() + " Hz; " + sound.channels() + " channels; "
                            + sound.frames() + " frames");
            assertThat(IntStream.range(0, sound.samples().length)
                            .map(at -> sound.samples()[at])
                            .max()
                            .orElseThrow())
                    .as(row)
                    .isGreaterThan(100);
        }
    }

    @Test
    void aDamagedOggFileIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(sample("sounds/walking.ogg"));
        assertRefused(Arrays.copyOf(whole, whole.length - 500), "truncated");
        whole[whole.length - 500] ^= 1;
        assertRefused(whole, "damaged");
    }
}
