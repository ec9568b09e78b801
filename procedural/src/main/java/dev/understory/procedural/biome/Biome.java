package dev.understory.procedural.biome;

import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.rule.RuleCode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of landscape.
 *
 * @param where the rule by which it claims unpainted ground, if it does
 * @param priority of two biomes that claim a place, the higher gets it
 * @param covers its materials and then its grasses, each with an output of {@code coverCode}
 * @param grade the id of the colour grade for a camera within it; empty for the environment's
 * @param firstId the id that it had before any renaming, which keeps its plants in their places
 */
public record Biome(
        String id,
        Rgb colour,
        @Nullable Expr where,
        double priority,
        List<Cover> covers,
        RuleCode coverCode,
        List<GrowthLayer> layers,
        List<DecalLayer> decals,
        String grade,
        String firstId) {
    public Biome(
            String id,
            Rgb colour,
            @Nullable Expr where,
            double priority,
            List<Cover> covers,
            RuleCode coverCode,
            List<GrowthLayer> layers,
            List<DecalLayer> decals,
            String grade) {
        this(id, colour, where, priority, covers, coverCode, layers, decals, grade, id);
    }

    /** Whether it, or any part of it, is placed by an id that it no longer has. */
    public boolean hasFormerIds() {
        return !firstId.equals(id)
                || layers.stream().anyMatch(layer -> !layer.seedName().equals(layer.fullName()))
                || decals.stream()
                        .anyMatch(layer ->
                                !layer.firstStyle().equals(layer.style().id()));
    }

    public Biome with(List<GrowthLayer> others) {
        return new Biome(id, colour, where, priority, covers, coverCode, others, decals, grade, firstId);
    }

    public Stream<Field> fields() {
        return Stream.of(
                        Stream.of(coverCode),
                        layers.stream().map(GrowthLayer::code),
                        decals.stream().map(DecalLayer::density))
                .flatMap(Function.identity())
                .flatMap(RuleCode::fields);
    }
}
