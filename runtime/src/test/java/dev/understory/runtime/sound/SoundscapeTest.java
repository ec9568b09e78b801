package dev.understory.runtime.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SoundscapeTest {
    private static final List<AmbientSound.Weather> CLEAR = List.of(AmbientSound.Weather.CLEAR);

    @Test
    void everyBuiltInSoundIsAudibleUnclippedAndHasVariantsThatDiffer() {
        for (String id : BuiltInSounds.ids()) {
            short[] samples = BuiltInSounds.synthesize(id, 0).samples();
            double power = IntStream.range(0, samples.length)
                    .mapToDouble(at -> Math.pow(samples[at] / 32_768.0, 2))
                    .average()
                    .orElseThrow();
            assertThat(10 * Math.log10(power)).as(id).isBetween(-35.0, -10.0);
            assertThat(samples).as(id).doesNotContain(Short.MAX_VALUE, Short.MIN_VALUE);
            if (BuiltInSounds.variantsOf(id) > 1) {
                assertThat(Arrays.equals(
                                samples, BuiltInSounds.synthesize(id, 1).samples()))
                        .as(id)
                        .isFalse();
            }
        }
    }

    @Test
    void hoursMayPassMidnightAndFadeAtTheirEnds() {
        AmbientSound night = new AmbientSound("owl", 0.8, 21, 4, CLEAR, 0, false);
        assertThat(DoubleStream.of(12, 21, 21.25, 24, 0, 2, 3.75, 4)
                        .map(hour -> night.volumeAt(hour, AmbientSound.Weather.CLEAR))
                        .toArray())
                .containsExactly(0, 0, 0.4, 0.8, 0.8, 0.8, 0.4, 0);
        assertThat(night.volumeAt(0, AmbientSound.Weather.RAIN)).isZero();
        assertThat(new AmbientSound("leaves", 1, 0, 24, CLEAR, 0, false).volumeAt(0, AmbientSound.Weather.CLEAR))
                .isOne();
    }

    @Test
    void numberedFilesAreVariantsOfOneSound() {
        Function<Integer, SoundAsset> file = hash -> new SoundAsset(SoundFormat.WAV, hash, () -> new byte[0]);
        Soundscape sounds = new Soundscape(
                Map.of("knock_1", file.apply(1), "knock_2", file.apply(2), "knocker", file.apply(3)),
                List.of(),
                Map.of());
        assertThat(sounds.filesOf("knock")).containsExactly(file.apply(1), file.apply(2));
        assertThat(sounds.filesOf("knock_2")).containsExactly(file.apply(2));
        assertThat(sounds.ids()).contains("knock", "knock_1", "knocker", "wind");
    }
}
