package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.way.Network;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the stages work from, apart from the place: the rules, and any that is to be shown or sampled. */
final class DerivationPlan {
    final World world;
    final Design design;
    final Ecology ecology;
    final Network network;
    final EntityEffects sites;

    /** A rule that is evaluated beside the world's own, for a heat map or a question. */
    final @Nullable RuleCode extra;

    /** The biomes that can have weight somewhere. Those that cannot must not make every edit reach further. */
    final List<Biome> biomes;

    /** The tiers that their layers use, largest first. */
    final List<Tier> tiers;

    final boolean readsDistances;

    /** Whether the ground takes each biome's own colour in place of its materials'. */
    final boolean showsBiomes;

    /** {@code painted} names the biomes that have paint, or had any since a tile was last derived. */
    DerivationPlan(
            World world,
            Design design,
            EntityEffects sites,
            Network network,
            Set<String> painted,
            @Nullable RuleCode extra,
            boolean showsBiomes) {
        this.showsBiomes = showsBiomes;
        this.network = network;
        this.sites = sites;
        this.world = world;
        this.design = design;
        this.extra = extra;
        ecology = design.ecology();
        biomes = ecology.biomes().stream()
                .filter(biome -> ecology.growsUnpainted(biome) || painted.contains(biome.id()))
                .toList();
        tiers = biomes.stream()
                .flatMap(biome -> biome.layers().stream())
                .map(GrowthLayer::tier)
                .distinct()
                .sorted()
                .toList();
        readsDistances = fields(biomes).stream().anyMatch(DistanceStage::makes);
    }

    /** The fields that must be ready where some biomes are. */
    List<Field> fields(List<Biome> present) {
        return Stream.of(
                        ecology.claimCode().fields(),
                        present.stream().flatMap(Biome::fields),
                        Stream.ofNullable(extra).flatMap(RuleCode::fields))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** No window needs more; see {@link PlaneLayout}. */
    int mostPlanes() {
        return PlaneLayout.FIRST_BIOME
                + 2
                + biomes.size()
                + fields(biomes).size()
                + world.layers().ids().size();
    }

    List<Material> paintedMaterials() {
        List<LayerId> painted = world.layers().ids(LayerId.Kind.MATERIAL);
        return painted.isEmpty()
                ? List.of()
                : ecology.surfaces().materials().stream()
                        .filter(material -> painted.contains(material.paint()))
                        .toList();
    }

    List<Tier> tiersAt(int level) {
        return tiers.stream().filter(tier -> tier.growsAt(level)).toList();
    }

    double cellMetres(int level) {
        return world.shape().cellMetres(level);
    }
}
