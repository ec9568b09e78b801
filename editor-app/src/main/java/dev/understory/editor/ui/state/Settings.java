package dev.understory.editor.ui.state;

import dev.understory.editor.document.Preferences;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.input.FlagSetting;
import dev.understory.runtime.input.NumberSetting;
import dev.understory.runtime.input.PlaySettings;
import dev.understory.runtime.input.PlaySettingsFile;
import dev.understory.runtime.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.KeyCombination;

/** The user's preferences while the window is open. Each change is stored at once, off the window's thread. */
public final class Settings {
    public final ObjectProperty<Preferences> current = new SimpleObjectProperty<>(Preferences.USUAL);

    /** Why they could not be read or stored. */
    public final Signal<Throwable> failure = new Signal<>();

    /** Those that the standalone player shares. Change them with {@link #setPlay}. */
    public final ObjectProperty<PlaySettings> play = new SimpleObjectProperty<>(PlaySettings.USUAL);
    /** What in their file could not be used. */
    public final Signal<String> playNotice = new Signal<>();

    private final Path file;
    private final PlaySettingsFile playFile;
    private CompletableFuture<?> stored = CompletableFuture.completedFuture(true);

    public Settings(Path file) {
        this.file = file;
        try {
            current.set(Preferences.load(file));
        } catch (InputException e) {
            failure.send(e);
        }
        playFile = new PlaySettingsFile(file.resolveSibling(PlaySettingsFile.NAME));
        takePlay(playFile.load());
        if (!Files.exists(playFile.path())) {
            // Release 1 looked around in Play as it did in flight.
            setPlay(play.get()
                    .with(NumberSetting.MOUSE_SENSITIVITY, current.get().lookSpeed())
                    .with(FlagSetting.INVERT_LOOK, current.get().invertsLook()));
        }
    }

    private void takePlay(PlaySettingsFile.Loaded loaded) {
        play.set(loaded.settings());
        loaded.notice()
                .filter(notice -> !playNotice.latest().equals(Optional.of(notice)))
                .ifPresent(playNotice::send);
    }

    public void setPlay(PlaySettings changed) {
        PlaySettings earlier = play.get();
        if (!changed.equals(earlier)) {
            play.set(changed);
            store(() -> playFile.store(changed, earlier));
        }
    }

    /** Takes over what the player, or a text editor, has changed in the file. */
    public void reloadPlay() {
        PlaySettings earlier = play.get();
        stored = stored.thenRunAsync(() -> {
            PlaySettingsFile.Loaded loaded = playFile.load();
            Platform.runLater(() -> {
                // A change that was made meanwhile is newer than what was read.
                if (play.get().equals(earlier)) {
                    takePlay(loaded);
                }
            });
        });
    }

    /** Sets one field of preferences.json. */
    public void set(String field, Object value) {
        Preferences earlier = current.get();
        Preferences changed = earlier.changed(new Fields(Json.object().set(field, Json.tree(value))));
        current.set(changed);
        store(() -> changed.store(file, earlier));
    }

    private void store(Runnable write) {
        stored = stored.thenRunAsync(() -> {
            try {
                write.run();
            } catch (InputException e) {
                Platform.runLater(() -> failure.send(e));
            }
        });
    }

    /** For when the window has closed. */
    public void awaitStored() {
        stored.join();
    }

    /** One that cannot be read counts as none. */
    public List<KeyCombination> keysOf(Action action) {
        List<String> own = current.get().shortcuts().get(action.name());
        return own == null
                ? action.usualKeys()
                : own.stream().flatMap(Settings::parsed).toList();
    }

    private static Stream<KeyCombination> parsed(String name) {
        try {
            return Stream.of(KeyCombination.valueOf(name));
        } catch (IllegalArgumentException noSuchKey) {
            return Stream.empty();
        }
    }

    /** Gives an action one key, or none. Returns the action that has lost that key, if any has. */
    public Optional<Action> bind(List<Action> all, Action action, Optional<KeyCombination> key) {
        SortedMap<String, List<String>> shortcuts = new TreeMap<>(current.get().shortcuts());
        Optional<Action> loser = all.stream()
                .filter(other -> !other.equals(action)
                        && key.filter(keysOf(other)::contains).isPresent())
                .findFirst();
        loser.ifPresent(other -> shortcuts.put(
                other.name(),
                keysOf(other).stream()
                        .filter(own -> !key.equals(Optional.of(own)))
                        .map(KeyCombination::getName)
                        .toList()));
        shortcuts.put(action.name(), key.map(KeyCombination::getName).stream().toList());
        set("shortcuts", shortcuts);
        return loser;
    }

    /** As "Ctrl+Y or Ctrl+Shift+Z". */
    public String keyText(Action action) {
        return keysOf(action).stream().map(KeyCombination::getDisplayText).collect(Collectors.joining(" or "));
    }
}
