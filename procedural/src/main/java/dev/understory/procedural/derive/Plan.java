package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.rule.RuleCode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the stages work from, apart from the place: the rules, and any that is to be shown or sampled. */
final class Plan {
    final World world;
    final Design design;
    final Ecology ecology;

    /** A rule that is evaluated beside the world's own, for a heat map or a question. */
    final @Nullable RuleCode extra;

    /** The tiers that any layer uses, largest first. */
    final List<Tier> tiers;

    final boolean readsDistances;

    Plan(World world, Design design, @Nullable RuleCode extra) {
        this.world = world;
        this.design = design;
        ecology = design.ecology();
        this.extra = extra;
        tiers = ecology.layers().stream()
                .map(GrowthLayer::tier)
                .distinct()
                .sorted()
                .toList();
        readsDistances = fields(ecology.biomes()).stream().anyMatch(DistanceStage::makes);
    }

    /** The fields that must be ready where these biomes are. */
    List<Field> fields(List<Biome> biomes) {
        return Stream.of(
                        ecology.claimCode().fields(),
                        biomes.stream().flatMap(Biome::fields),
                        Stream.ofNullable(extra).flatMap(RuleCode::fields))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    List<Tier> tiersAt(int level) {
        return tiers.stream().filter(tier -> tier.growsAt(level)).toList();
    }

    double cellMetres(int level) {
        return world.shape().cellMetres(level);
    }
}
