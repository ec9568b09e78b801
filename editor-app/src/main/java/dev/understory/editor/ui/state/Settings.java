package dev.understory.editor.ui.state;

import dev.understory.editor.document.Preferences;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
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

    private final Path file;
    private CompletableFuture<?> stored = CompletableFuture.completedFuture(true);

    public Settings(Path file) {
        this.file = file;
        try {
            current.set(Preferences.load(file));
        } catch (InputException e) {
            failure.send(e);
        }
    }

    /** Sets one field of preferences.json. */
    public void set(String field, Object value) {
        Preferences earlier = current.get();
        Preferences changed = earlier.changed(new Fields(Json.object().set(field, Json.tree(value))));
        current.set(changed);
        stored = stored.thenRunAsync(() -> {
            try {
                changed.store(file, earlier);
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
