package dev.understory.runtime.audio;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.sound.Soundscape;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The sound of a game, and of previews. It opens its device when there is first something to hear. If there is none, it gives one
 * notice and does nothing more. It belongs to the thread that steps the game.
 */
public final class GameAudio implements AutoCloseable {
    private record Output(AudioDevice device, SoundBank bank, Mixer game, Mixer previews) {}

    private record Volumes(double master, double effects, double ambience, double voices) {
        double of(Bus bus) {
            return master
                    * switch (bus) {
                        case EFFECTS -> effects;
                        case AMBIENCE -> ambience;
                        case VOICES -> voices;
                    };
        }
    }

    private final Supplier<AudioDevice> opener;
    private final Consumer<String> notices;
    private volatile Volumes volumes = new Volumes(1, 1, 1, 1);
    private boolean hasTriedToOpen;
    private @Nullable Output output;
    private @Nullable SoundScene scene;

    /** It closes the device that {@code opener} gives, which throws {@link InputException} if there is none. */
    public GameAudio(Supplier<AudioDevice> opener, Consumer<String> notices) {
        this.opener = opener;
        this.notices = notices;
    }

    /** Each from 0 to 1. Any thread may call it. */
    public void setVolumes(double master, double effects, double ambience, double voices) {
        volumes = new Volumes(master, effects, ambience, voices);
    }

    /** Opens the device now. */
    void start() {
        open();
    }

    private Optional<Output> open() {
        if (!hasTriedToOpen) {
            hasTriedToOpen = true;
            try {
                AudioDevice device = opener.get();
                SoundBank bank = new SoundBank(device.isLoopback(), notices);
                output = new Output(device, bank, new Mixer(bank), new Mixer(bank));
            } catch (InputException e) {
                notices.accept("There will be no sound: " + e.getMessage() + ".");
            }
        }
        return opened();
    }

    private Optional<Output> opened() {
        Optional<Output> found = Optional.ofNullable(output);
        found.ifPresent(own -> own.device.makeCurrent());
        return found;
    }

    /** Plays one step of a game, to a player who faces as a camera with this yaw does. A step that does not follow the last one cuts off what was playing. */
    public void hear(Game game, GameState before, GameState after, double yaw) {
        open().ifPresent(own -> {
            if (scene == null || !scene.isAt(game, before)) {
                own.game.stop();
                scene = new SoundScene(own.game, game, before);
            }
            scene.hear(after);
            own.game.update(yaw, volumes::of);
            own.bank.trim(key -> own.game.plays(key) || own.previews.plays(key));
        });
    }

    /** Silences the game. What was playing goes on if the next step follows the last. */
    public void pause() {
        opened().ifPresent(own -> own.game.pause());
    }

    /** Ends what the game was playing. */
    public void stop() {
        opened().ifPresent(own -> own.game.stop());
        scene = null;
    }

    /** Plays a sound once, in place of the last preview. {@code choice} picks a variant. It waits for the sound to load. */
    public void preview(Soundscape sounds, String id, long choice) {
        stopPreview();
        open().ifPresent(own -> SoundBank.keyOf(sounds, id, choice, false).ifPresent(key -> {
            own.bank.trim(own.game::plays);
            own.bank.await(key);
            own.previews.start(key, Bus.EFFECTS, OptionalDouble.empty()).set(Arrival.everywhere(1, 0), 1);
            own.previews.update(0, bus -> volumes.master);
        }));
    }

    public void stopPreview() {
        opened().ifPresent(own -> own.previews.stop());
    }

    @Override
    public void close() {
        opened().ifPresent(own -> {
            own.game.stop();
            own.previews.stop();
            own.bank.close();
            own.device.close();
        });
        output = null;
        scene = null;
    }
}
