package dev.understory.runtime.audio;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.sound.WavWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Steps a game and writes what that sounds like to a WAV file, through the loopback device. The same ticks give the same bytes. */
public final class AudioCapture {
    private static final int FRAMES_PER_TICK = AudioDevice.FRAMES_PER_SECOND / Game.TICKS_PER_SECOND;

    /** These many ticks before the first are mixed and thrown away, so that what began in them rings on. */
    private static final int LEAD_IN_TICKS = 6 * Game.TICKS_PER_SECOND;

    /** The lead-in is longer for a sound of a mission, which may be a long speech or music. */
    private static final int LONGEST_LEAD_IN_TICKS = 60 * Game.TICKS_PER_SECOND;

    private AudioCapture() {}

    /** The listener faces as the player's body does. Throws {@link InputException} if the file cannot be written. */
    public static void record(Take take, Input input, int ticks, Path file, Consumer<String> notices) {
        AudioDevice device = AudioDevice.loopback();
        try (GameAudio audio = new GameAudio(() -> device, notices)) {
            audio.start();
            GameState earlier = take.stateAt(leadInStart(take));
            while (earlier.tick() < take.state().tick()) {
                GameState next = take.stateAt(earlier.tick() + 1);
                mix(audio, device, take.game(), earlier, next);
                earlier = next;
            }
            AtomicFiles.write(file, out -> {
                out.write(WavWriter.header(ticks * FRAMES_PER_TICK, 2, AudioDevice.FRAMES_PER_SECOND));
                for (int tick = 0; tick < ticks; tick++) {
                    GameState before = take.state();
                    out.write(WavWriter.data(mix(audio, device, take.game(), before, take.step(input))));
                }
            });
        }
    }

    private static long leadInStart(Take take) {
        long now = take.state().tick();
        long usual = Math.max(take.firstTick(), now - LEAD_IN_TICKS);
        return LongStream.range(Math.max(take.firstTick(), now - LONGEST_LEAD_IN_TICKS), usual)
                .filter(tick -> !take.stateAt(tick).story().cues().sounds().isEmpty())
                .map(tick -> Math.max(take.firstTick(), tick - 1))
                .findFirst()
                .orElse(usual);
    }

    private static short[] mix(GameAudio audio, AudioDevice device, Game game, GameState before, GameState after) {
        audio.hear(game, before, after, Math.PI - after.player().yaw());
        return device.render(FRAMES_PER_TICK);
    }
}
