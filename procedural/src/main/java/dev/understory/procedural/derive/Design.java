package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Layout;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Emitter;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Wind;
import java.util.List;
import java.util.Set;

/** The authored data that is not painted. It is small and never changes, so undo simply keeps the earlier one. */
public record Design(
        Ecology ecology,
        Overrides overrides,
        Terrain terrain,
        Layout layout,
        Entities entities,
        Climate climate,
        Campaign campaign) {
    public Design {
        climate.grades().forEach(id -> ecology.requireGrade(id, "the environment"));
        layout.requireStyles(ecology.surfaces());
        ecology.fauna().require(campaign.setup().player(), "the player");
        ecology.fauna().require(campaign.setup().horse(), "the player's horse");
        overrides.pins().forEach((id, pin) -> {
            if (pin.model() != null && !ecology.catalog().assetIds().contains(pin.model())) {
                throw new InputException("the pinned plant '" + id + "' needs its model '" + pin.model() + "'");
            }
        });
    }

    public Design(Ecology ecology, Overrides overrides, Terrain terrain) {
        this(ecology, overrides, terrain, Layout.NONE, Entities.NONE, Climate.USUAL, Campaign.NONE);
    }

    public Design with(Terrain newTerrain) {
        return new Design(ecology, overrides, newTerrain, layout, entities, climate, campaign);
    }

    public Design with(Sources sources) {
        Design changed = new Design(
                new Ecology(sources, ecology.unpainted(), ecology),
                overrides,
                terrain,
                layout,
                entities,
                climate,
                campaign);
        if (!changed.ecology.catalog().equals(ecology.catalog())
                || !changed.ecology.surfaces().equals(ecology.surfaces())
                || !changed.ecology
                        .fauna()
                        .own()
                        .keySet()
                        .equals(ecology.fauna().own().keySet())) {
            entities.all().forEach(changed::requireKnown);
        }
        return changed;
    }

    public Design with(Unpainted unpainted) {
        return new Design(
                new Ecology(ecology.sources(), unpainted, ecology),
                overrides,
                terrain,
                layout,
                entities,
                climate,
                campaign);
    }

    public Design with(Overrides newOverrides) {
        return new Design(ecology, newOverrides, terrain, layout, entities, climate, campaign);
    }

    public Design with(Layout newLayout) {
        return new Design(ecology, overrides, terrain, newLayout, entities, climate, campaign);
    }

    public Design with(Climate newClimate) {
        return new Design(ecology, overrides, terrain, layout, entities, newClimate, campaign);
    }

    public Design with(Campaign newCampaign) {
        return new Design(ecology, overrides, terrain, layout, entities, climate, newCampaign);
    }

    public Design with(Entities newEntities) {
        newEntities.missingFrom(entities).forEach(this::requireKnown);
        return new Design(ecology, overrides, terrain, layout, newEntities, climate, campaign);
    }

    /** Throws {@link InputException} if it names a model, a character or an emitter that is not there. */
    private void requireKnown(Entity entity) {
        Set<String> assets = ecology.catalog().assetIds();
        List<String> emitters =
                ecology.surfaces().emitters().stream().map(Emitter::id).toList();
        if (entity.kind() instanceof Entity.Prop prop && !assets.contains(prop.asset())) {
            throw new InputException("the prop '" + entity.id() + "' needs its model, and "
                    + Names.unknown("asset", prop.asset(), assets).getMessage());
        }
        if (entity.kind() instanceof Entity.Npc npc) {
            ecology.fauna().require(npc.character(), "the NPC '" + entity.id() + "'");
        }
        Entity.Source source = entity.get(Entity.Source.class).orElse(null);
        if (source != null && !emitters.contains(source.emitter())) {
            throw new InputException("'" + entity.id() + "' needs its emitter, and "
                    + Names.unknown("emitter", source.emitter(), emitters).getMessage());
        }
    }

    public Wind wind() {
        return climate.wind();
    }

    public boolean sameAs(Design other) {
        return climate.equals(other.climate)
                && campaign.equals(other.campaign)
                && hasSameRules(other)
                && terrain.equals(other.terrain)
                && overrides.equals(other.overrides)
                && layout.equals(other.layout)
                && entities.equals(other.entities);
    }

    /** Only trees shade and colour the ground, so after such a change a tile's maps are as they were. */
    boolean differsOnlyInUndergrowth(Design other) {
        return overrides.equals(other.overrides)
                && entities.equals(other.entities)
                && shapingGround(ecology).equals(shapingGround(other.ecology));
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
                && ecology.addedFunctions().equals(other.ecology.addedFunctions())
                && ecology.unpainted().equals(other.ecology.unpainted());
    }
}
