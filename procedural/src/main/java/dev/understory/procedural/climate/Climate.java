package dev.understory.procedural.climate;

import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Wind;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A world's wind, the conditions that it is seen in, and its own presets of those by name. */
public record Climate(Wind wind, Environment environment, SortedMap<String, Environment> presets) {
    public static final Climate USUAL = new Climate(Wind.BREEZE, Environment.AFTERNOON, new TreeMap<>());

    public Climate {
        presets = Collections.unmodifiableSortedMap(new TreeMap<>(presets));
    }

    public Climate with(Wind newWind) {
        return new Climate(newWind, environment, presets);
    }

    public Climate with(Environment newEnvironment) {
        return new Climate(wind, newEnvironment, presets);
    }

    /** With one of its own presets set, or for null removed. */
    public Climate withPreset(String name, @Nullable Environment preset) {
        if (preset == null && !presets.containsKey(name)) {
            throw Names.unknown("preset", name, presets.keySet());
        }
        SortedMap<String, Environment> changed = new TreeMap<>(presets);
        changed.compute(Names.require("preset", name), (key, old) -> preset);
        return new Climate(wind, environment, changed);
    }

    /** The built-in ones, and then its own. */
    public List<String> presetNames() {
        return Stream.concat(Arrays.stream(Preset.values()).map(Names::of), presets.keySet().stream())
                .distinct()
                .toList();
    }

    /** One of its own replaces a built-in namesake. */
    public Environment preset(String name) {
        if (!presetNames().contains(name)) {
            throw Names.unknown("preset", name, presetNames());
        }
        return Objects.requireNonNullElseGet(
                presets.get(name),
                () -> Names.parse("preset", name, List.of(Preset.values())).on(environment));
    }

    /** The ids of the grades that it names. */
    public Stream<String> grades() {
        return Stream.concat(Stream.of(environment), presets.values().stream())
                .map(Environment::grade)
                .filter(id -> !id.isEmpty());
    }
}
