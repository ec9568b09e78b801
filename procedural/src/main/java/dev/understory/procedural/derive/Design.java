package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;

/** The authored data that is not painted. It is small and never changes, so undo simply keeps the earlier one. */
public record Design(Ecology ecology, Overrides overrides) {
    public Design with(Sources sources) {
        return new Design(new Ecology(sources, ecology.unpainted()), overrides);
    }

    public Design with(Unpainted unpainted) {
        return new Design(new Ecology(ecology.sources(), unpainted), overrides);
    }

    public Design with(Overrides newOverrides) {
        return new Design(ecology, newOverrides);
    }

    public boolean sameAs(Design other) {
        return hasSameRules(other) && overrides.equals(other.overrides);
    }

    boolean hasSameRules(Design other) {
        return ecology.sources().equals(other.ecology.sources())
                && ecology.unpainted().equals(other.ecology.unpainted());
    }
}
