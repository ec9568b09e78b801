package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.way.Layout;
import dev.understory.runtime.world.Wind;
import java.util.List;

/** The authored data that is not painted. It is small and never changes, so undo simply keeps the earlier one. */
public record Design(Ecology ecology, Overrides overrides, Terrain terrain, Layout layout, Wind wind) {
    public Design {
        layout.requireStyles(ecology.surfaces());
    }

    public Design(Ecology ecology, Overrides overrides, Terrain terrain) {
        this(ecology, overrides, terrain, Layout.NONE, Wind.BREEZE);
    }

    public Design with(Terrain newTerrain) {
        return new Design(ecology, overrides, newTerrain, layout, wind);
    }

    public Design with(Sources sources) {
        return new Design(new Ecology(sources, ecology.unpainted(), ecology), overrides, terrain, layout, wind);
    }

    public Design with(Unpainted unpainted) {
        return new Design(new Ecology(ecology.sources(), unpainted, ecology), overrides, terrain, layout, wind);
    }

    public Design with(Overrides newOverrides) {
        return new Design(ecology, newOverrides, terrain, layout, wind);
    }

    public Design with(Layout newLayout) {
        return new Design(ecology, overrides, terrain, newLayout, wind);
    }

    public Design with(Wind newWind) {
        return new Design(ecology, overrides, terrain, layout, newWind);
    }

    public boolean sameAs(Design other) {
        return wind.equals(other.wind)
                && hasSameRules(other)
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
                ecology.unpainted(),
                ecology.claimCode(),
                ecology.surfaces().materials().stream().map(Material::plain).toList(),
                withoutUndergrowth);
    }

    /** Whether its rules give the same tiles, even if their texts differ. */
    boolean growsSameAs(Design other) {
        return hasSameRules(other)
                || (ecology.biomes().equals(other.ecology.biomes())
                        && shapingGround(ecology).equals(shapingGround(other.ecology)));
    }

    private boolean hasSameRules(Design other) {
        return ecology.sources().equals(other.ecology.sources())
                && ecology.unpainted().equals(other.ecology.unpainted());
    }
}
