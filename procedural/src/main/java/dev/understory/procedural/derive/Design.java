package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.way.Layout;
import dev.understory.runtime.world.Wind;
import java.util.List;

/** The authored data that is not painted. It is small and never changes, so undo simply keeps the earlier one. */
public record Design(Ecology ecology, Overrides overrides, Terrain terrain, Layout layout, Climate climate) {
    public Design {
        climate.grades().forEach(id -> ecology.requireGrade(id, "the environment"));
        layout.requireStyles(ecology.surfaces());
    }

    public Design(Ecology ecology, Overrides overrides, Terrain terrain) {
        this(ecology, overrides, terrain, Layout.NONE, Climate.USUAL);
    }

    public Design with(Terrain newTerrain) {
        return new Design(ecology, overrides, newTerrain, layout, climate);
    }

    public Design with(Sources sources) {
        return new Design(new Ecology(sources, ecology.unpainted(), ecology), overrides, terrain, layout, climate);
    }

    public Design with(Unpainted unpainted) {
        return new Design(new Ecology(ecology.sources(), unpainted, ecology), overrides, terrain, layout, climate);
    }

    public Design with(Overrides newOverrides) {
        return new Design(ecology, newOverrides, terrain, layout, climate);
    }

    public Design with(Layout newLayout) {
        return new Design(ecology, overrides, terrain, newLayout, climate);
    }

    public Design with(Climate newClimate) {
        return new Design(ecology, overrides, terrain, layout, newClimate);
    }

    public Wind wind() {
        return climate.wind();
    }

    public boolean sameAs(Design other) {
        return climate.equals(other.climate)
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
