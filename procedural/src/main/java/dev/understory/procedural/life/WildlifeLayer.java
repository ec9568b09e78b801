package dev.understory.procedural.life;

import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * One kind of herd or flock of a biome. docs/wildlife.md describes its JSON.
 *
 * @param leader the character of its first animal; empty for one like the rest
 * @param density the chance of a herd, at places that are {@code spacingMetres} apart
 */
public record WildlifeLayer(
        String biome,
        String id,
        String leader,
        List<String> characters,
        boolean flies,
        Expr density,
        double spacingMetres,
        int fewest,
        int most) {
    private static final int LARGEST = 40;

    public static WildlifeLayer read(
            String biome, String path, Fields fields, Vocabulary vocabulary, Collection<String> cast) {
        Expr density = Parser.expression(
                path + " " + fields.quoted("density"),
                fields.has("density") && fields.any("density").isNumber()
                        ? fields.any("density").asText()
                        : fields.text("density", "1"));
        vocabulary.compile(List.of(density), Vocabulary.Purpose.OTHER);
        double[] count = fields.has("count") ? fields.numbers("count", 2, "[fewest, most]") : new double[] {3, 6};
        Arrays.stream(count).forEach(end -> InputException.requireRange(fields.quoted("count"), end, 1, LARGEST));
        WildlifeLayer layer = new WildlifeLayer(
                biome,
                Names.require("herd", fields.text("id")),
                fields.text("leader", ""),
                fields.texts("characters"),
                fields.flag("flies", false),
                density,
                fields.number("spacing", 40, 5000, 250),
                (int) Math.min(count[0], count[1]),
                (int) Math.max(count[0], count[1]));
        InputException.requireRange(
                "the length of " + fields.quoted("characters"), layer.characters.size(), 1, LARGEST);
        Stream.concat(layer.characters.stream(), Stream.of(layer.leader).filter(own -> !own.isEmpty()))
                .filter(character -> !cast.contains(character))
                .forEach(character -> {
                    throw Names.unknown("character", character, cast);
                });
        fields.refuseMisspelt();
        return layer;
    }
}
