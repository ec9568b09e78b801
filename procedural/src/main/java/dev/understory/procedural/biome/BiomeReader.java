package dev.understory.procedural.biome;

import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.rule.RuleException;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a biome's JSON. docs/biomes.md describes it. */
final class BiomeReader {
    /** The length of the shaders' tables of covers and of species. */
    private static final int MOST_ENTRIES = 32;

    private static final double LARGEST_DECAL = 16;
    private static final String FIRST_ID = "firstId";

    private final SourceName name;
    private final Vocabulary vocabulary;

    private final Surfaces surfaces;
    private final Catalog catalog;

    private BiomeReader(SourceName name, Vocabulary vocabulary, Surfaces surfaces, Catalog catalog) {
        this.catalog = catalog;
        this.surfaces = surfaces;
        this.name = name;
        this.vocabulary = vocabulary;
    }

    static Biome read(SourceName name, String text, Vocabulary vocabulary, Surfaces surfaces, Catalog catalog) {
        try {
            return new BiomeReader(name, vocabulary, surfaces, catalog).biome(new Fields(Json.parse(text)));
        } catch (RuleException e) {
            throw e;
        } catch (InputException e) {
            throw new InputException(name.path() + ": " + e.getMessage());
        }
    }

    private Biome biome(Fields fields) {
        String firstId = fields.text(FIRST_ID, name.id());
        Expr where = fields.text("where", "").isBlank() ? null : rule(fields, "where");
        if (where != null) {
            vocabulary.compile(List.of(where), Vocabulary.Purpose.CHOOSING_BIOMES);
        }
        List<Cover> covers = new ArrayList<>();
        List<Expr> coverRules = new ArrayList<>();
        for (Fields ground : fields.objects("ground")) {
            covers.add(cover(ground.text("material"), false));
            coverRules.add(rule(ground, "where"));
        }
        if (covers.isEmpty()) {
            covers.add(cover("dirt", false));
            coverRules.add(Parser.expression(name.path(), "1"));
        }
        for (Fields grass : fields.objects("grass")) {
            covers.add(cover(surfaces.requireGrass(grass.text("type")), true));
            coverRules.add(rule(grass, "where"));
        }
        InputException.requireRange("the number of materials and grasses", covers.size(), 1, MOST_ENTRIES);
        Biome biome = new Biome(
                name.id(),
                Rgb.parse("'colour'", fields.text("colour", "#808080")),
                where,
                fields.number("priority", -1000, 1000, 0),
                List.copyOf(covers),
                vocabulary.compile(coverRules, Vocabulary.Purpose.OTHER),
                layers(fields, firstId),
                fields.objects("decals").stream().map(this::decals).toList(),
                fields.text("grade", ""),
                firstId);
        // So that a misspelling of it is refused too.
        fields.has(SoundscapeReader.FIELD);
        fields.refuseMisspelt();
        return biome;
    }

    private Cover cover(String id, boolean isGrass) {
        return new Cover(surfaces.material(id).plain(), surfaces.indexOf(id), isGrass);
    }

    private DecalLayer decals(Fields fields) {
        Style style = surfaces.style(Style.Kind.DECAL, fields.text("style"));
        double usual = Math.min(LARGEST_DECAL, style.usualMetres());
        DecalLayer layer = new DecalLayer(
                style.look(),
                vocabulary.compile(List.of(rule(fields, "density")), Vocabulary.Purpose.OTHER),
                fields.number("spacing", 2, 1000),
                range(fields, "size", 0.2, LARGEST_DECAL, new Range(usual / 2, usual)),
                fields.text(FIRST_ID, style.id()));
        fields.refuseMisspelt();
        return layer;
    }

    private List<GrowthLayer> layers(Fields biome, String firstId) {
        List<GrowthLayer> layers = biome.objects("layers").stream()
                .map(layer -> layer(layer, firstId))
                .toList();
        Set<String> seen = new HashSet<>();
        for (GrowthLayer layer : layers) {
            if (!seen.add(layer.id())) {
                throw new InputException("two layers have the id '" + layer.id() + "'");
            }
        }
        return layers;
    }

    private GrowthLayer layer(Fields fields, String firstBiomeId) {
        Expr density = rule(fields, "density");
        Range scale = range(fields, "scale", 0.05, 15, new Range(1, 1));
        double footprint = fields.number("footprint", 0.05, 10);
        if (footprint * scale.most() > Tier.HUGE.widestFootprintMetres()) {
            throw new InputException(fields.quoted("footprint") + " times the largest scale must be under 10 m");
        }
        GrowthLayer layer = new GrowthLayer(
                name.id(),
                Names.require("layer", fields.text("id")),
                density,
                vocabulary.compile(List.of(density), Vocabulary.Purpose.OTHER),
                choices(fields),
                fields.number("spacing", 0.5, 1000),
                footprint,
                scale,
                range(fields, "tilt", 0, 45, new Range(0, 0)),
                fields.number("edgeScale", 0.1, 1, 1),
                fields.number("align", 0, 1, 0),
                firstBiomeId + "." + fields.text(FIRST_ID, fields.text("id")));
        fields.refuseMisspelt();
        return layer;
    }

    private List<GrowthLayer.Choice> choices(Fields layer) {
        List<GrowthLayer.Choice> choices = new ArrayList<>();
        for (Fields entry : layer.objects("species")) {
            Species species = catalog.species(entry.text("id"));
            List<Rgb> tint = tint(entry, tint(layer, List.of(species.tintFrom(), species.tintTo())));
            choices.add(new GrowthLayer.Choice(species, entry.number("weight", 0, 1000, 1), tint.get(0), tint.get(1)));
        }
        InputException.requireRange("the length of " + layer.quoted("species"), choices.size(), 1, MOST_ENTRIES);
        if (choices.stream().allMatch(choice -> choice.weight() == 0)) {
            throw new InputException(layer.quoted("species") + " needs a weight above 0");
        }
        return List.copyOf(choices);
    }

    private static List<Rgb> tint(Fields fields, List<Rgb> otherwise) {
        if (!fields.has("tint")) {
            return otherwise;
        }
        List<String> texts = fields.texts("tint");
        if (texts.size() != 2) {
            throw new InputException(fields.quoted("tint") + " must be a list of two colours");
        }
        return texts.stream()
                .map(text -> Rgb.parse(fields.quoted("tint"), text))
                .toList();
    }

    private static Range range(Fields fields, String field, double least, double most, Range otherwise) {
        if (!fields.has(field)) {
            return otherwise;
        }
        double[] ends = fields.numbers(field, 2, "[least, most]");
        Arrays.stream(ends).forEach(end -> InputException.requireRange(fields.quoted(field), end, least, most));
        return new Range(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]));
    }

    /** A rule that is left out is 1. */
    private Expr rule(Fields fields, String field) {
        String source = fields.has(field) && fields.any(field).isNumber()
                ? fields.any(field).asText()
                : fields.text(field, "1");
        return Parser.expression(name.path() + " " + fields.quoted(field), source);
    }
}
