package dev.understory.runtime.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** How a user likes to play, in the editor and in the player alike. {@link PlaySettingsFile} keeps it. */
public record PlaySettings(Bindings bindings, Map<NumberSetting, Double> numbers, Set<FlagSetting> flags) {
    public static final PlaySettings USUAL = new PlaySettings(
            Bindings.USUAL,
            Arrays.stream(NumberSetting.values())
                    .collect(Collectors.toMap(setting -> setting, setting -> setting.usual)),
            Set.of());

    /** Each is from 0 to 1. The master's is not yet multiplied into the others. */
    public record Volumes(double master, double effects, double ambience, double voices) {}

    public PlaySettings {
        numbers = Map.copyOf(numbers);
        flags = Set.copyOf(flags);
    }

    public Volumes volumes() {
        return new Volumes(
                get(NumberSetting.MASTER_VOLUME),
                get(NumberSetting.EFFECTS_VOLUME),
                get(NumberSetting.AMBIENCE_VOLUME),
                get(NumberSetting.VOICES_VOLUME));
    }

    public double get(NumberSetting setting) {
        return Objects.requireNonNull(numbers.get(setting));
    }

    public boolean has(FlagSetting flag) {
        return flags.contains(flag);
    }

    public PlaySettings with(Bindings changed) {
        return new PlaySettings(changed, numbers, flags);
    }

    /** The value is brought into its range, and rounded to hundredths. */
    public PlaySettings with(NumberSetting setting, double value) {
        Map<NumberSetting, Double> changed = new EnumMap<>(numbers);
        changed.put(setting, Math.rint(100 * Math.max(setting.least, Math.min(setting.most, value))) / 100);
        return new PlaySettings(bindings, changed, flags);
    }

    public PlaySettings with(FlagSetting flag, boolean isOn) {
        return new PlaySettings(
                bindings,
                numbers,
                Arrays.stream(FlagSetting.values())
                        .filter(each -> each == flag ? isOn : has(each))
                        .collect(Collectors.toSet()));
    }
}
