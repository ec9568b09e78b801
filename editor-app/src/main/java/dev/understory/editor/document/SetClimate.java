package dev.understory.editor.document;

import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import java.util.function.UnaryOperator;

/** Changes the world's environment or its presets, from what they are when the command's turn comes. */
public record SetClimate(String label, UnaryOperator<Climate> change) implements DesignCommand {
    /** Sets one field of {@link EnvironmentJson}. */
    public static SetClimate field(String name, Object value) {
        return new SetClimate(
                "Set the " + name.replace("mistHeight", "mist's height"),
                climate -> climate.with(EnvironmentJson.with(climate.environment(), name, value)));
    }

    public static SetClimate usePreset(String name) {
        return new SetClimate("Use the preset " + name, climate -> climate.with(climate.preset(name)));
    }

    /** Keeps the environment as it is now. */
    public static SetClimate savePreset(String name) {
        return new SetClimate("Save the preset " + name, climate -> climate.withPreset(name, climate.environment()));
    }

    public static SetClimate removePreset(String name) {
        return new SetClimate("Remove the preset " + name, climate -> climate.withPreset(name, null));
    }

    @Override
    public Design applyTo(LiveWorld live) {
        return live.design().with(change.apply(live.design().climate()));
    }
}
