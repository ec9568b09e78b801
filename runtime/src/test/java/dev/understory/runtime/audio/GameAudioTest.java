package dev.understory.runtime.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.sound.SoundAsset;
import dev.understory.runtime.sound.SoundFormat;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.testing.FormulaWorld;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class GameAudioTest {
    private final List<String> notices = new ArrayList<>();

    private static Take walk() {
        FormulaWorld world = new FormulaWorld(WorldShape.square(200), (x, z) -> 20, List.of());
        return new Take(new Game(world, Environment.AFTERNOON, List.of()), Opening.at(new Vector3d(100, 20, 100), 0));
    }

    private static void step(Take take, GameAudio audio) {
        GameState before = take.state();
        audio.hear(take.game(), before, take.step(Input.walking(1, 0)), 0);
    }

    private static int peak(short[] samples) {
        return IntStream.range(0, samples.length)
                .map(at -> Math.abs(samples[at]))
                .max()
                .orElseThrow();
    }

    @Test
    void withNoDeviceThereIsOneNoticeAndTheGameIsTheSame() {
        Take heard = walk();
        Take unheard = walk();
        AudioDevice device = AudioDevice.loopback();
        try (GameAudio working = new GameAudio(() -> device, notices::add);
                GameAudio absent = new GameAudio(() -> AudioDevice.named("No such device"), notices::add)) {
            for (int tick = 0; tick < 90; tick++) {
                step(heard, working);
                step(unheard, absent);
            }
            absent.preview(Soundscape.BUILT_IN, "bell", 0);
            absent.pause();
            assertThat(peak(device.render(4800))).isPositive();
        }
        assertThat(notices).containsExactly("There will be no sound: no sound device was found.");
        assertThat(heard.state()).isEqualTo(unheard.state());
    }

    private int peakOfAWalk(double master, double effects, double ambience) {
        Take take = walk();
        AudioDevice device = AudioDevice.loopback();
        try (GameAudio audio = new GameAudio(() -> device, notices::add)) {
            audio.setVolumes(master, effects, ambience, 1);
            int peak = 0;
            for (int tick = 0; tick < 90; tick++) {
                step(take, audio);
                peak = Math.max(peak, peak(device.render(800)));
            }
            return peak;
        }
    }

    /** The world is as a pack from before there was sound: it names no footsteps and no biomes. */
    @Test
    void volumesScaleTheirOwnSounds() {
        int steps = peakOfAWalk(1, 1, 0);
        assertThat(steps).isGreaterThan(1000);
        assertThat(peakOfAWalk(0.5, 0.5, 0)).isCloseTo(steps / 4, within(2));
        assertThat(peakOfAWalk(1, 0, 1)).isGreaterThan(100);
        assertThat(peakOfAWalk(1, 0, 0)).isZero();
    }

    @Test
    void aFileThatCannotBeReadGivesOneNotice() {
        Soundscape sounds = new Soundscape(
                Map.of("bad", new SoundAsset(SoundFormat.WAV, 1, () -> new byte[9])), List.of(), Map.of());
        try (GameAudio audio = new GameAudio(AudioDevice::loopback, notices::add)) {
            audio.preview(sounds, "bad", 0);
            audio.preview(sounds, "bad", 0);
        }
        assertThat(notices).singleElement().asString().contains("'bad'", "not a sound file");
    }
}
