package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Ecology;
/** The authored data that is not painted. It is small and never changes, so undo simply keeps the earlier one. */
public record Design(Ecology ecology, Overrides overrides) {}
