package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.way.Layout;
import java.util.List;

/** The authored data that is not painted. It is small and never changes, so undo simply keeps the earlier one. */
public record Design(Ecology ecology, Overrides overrides, Terrain terrain, Layout layout) {
    public Design {
        layout.requireStyles(ecology.surfaces());
    }

    public Design(Ecology ecology, Overrides overrides, Terrain terrain) {
        this(ecology, overrides, terrain, Layout.NONE);
    }

    public Design with(Terrain newTerrain) {
        return new Design(ecology, overrides, newTerrain, layout);
    }

    public Design with(Sources sources) {
        return new Design(new Ecology(sources, ecology.unpainted(), ecology), overrides, terrain, layout);
    }

    public Design with(Unpainted unpainted) {
        return new Design(new Ecology(ecology.sources(), unpainted, ecology), overrides, terrain, layout);
    }

    public Design with(Overrides newOverrides) {
        return new Design(ecology, newOverrides, terrain, layout);
    }

    public Design with(Layout newLayout) {
        return new Design(ecology, overrides, terrain, newLayout);
    }

    public boolean sameAs(Design other) {
        return hasSameRules(other)
                && terrain.equals(other.terrain)
                && overrides.equals(other.overrides)
                && layout.equals(other.layout);
    }

    /** Only trees shade and colour the ground, so after such a change a tile's maps are as they were. */
    boolean differsOnlyInUndergrowth(Design other) {
        return overrides.equals(other.overrides) && shapingGround(ecology).equals(shapingGround(other.ecology));
    }

    private static List<Object> shapingGround(Ecology ecology) {
        List<Biome> withoutUndergrowth = ecology.biomes().stream()
                .map(biome -> biome.with(biome.layers().stream()
                        .filter(layer -> layer.tier().holdsTrees())
                        .toList()))
                .toList();
        return List.of(
                ecology.unpainted(), ecology.claimCode(), ecology.surfaces().materials(), withoutUndergrowth);
    }

    boolean hasSameRules(Design other) {
        return ecology.sources().equals(other.ecology.sources())
                && ecology.unpainted().equals(other.ecology.unpainted());
    }
}
