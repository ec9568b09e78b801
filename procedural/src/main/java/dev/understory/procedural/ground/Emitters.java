package dev.understory.procedural.ground;

import dev.understory.procedural.library.Flora;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Emitter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads an emitter's JSON. docs/grass.md describes it. */
public final class Emitters {
    /** Where an emitter's particles are born. */
    public enum From {
        TREES,
        AIR,
        GRASS,
        SPOT
    }

    private Emitters() {}

    static Emitter read(String id, Fields fields) {
        double[] hours = pair(fields, "hours", 0, 24, 0, 24);
        Emitter emitter = new Emitter(
                id,
                source(fields),
                fields.number("rate", 0, 5000),
                fields.number("life", 0.1, 120, 8),
                hours[0],
                hours[1],
                new Emitter.Motion(
                        fields.number("fall", -20, 20, 0),
                        fields.number("drift", 0, 2, 0.3),
                        fields.number("flutter", 0, 10, 0.3)),
                new Emitter.Look(
                        fields.choice("look", List.of(Emitter.Kind.values())),
                        fields.number("size", 0.001, 4, 0.03),
                        GrassReader.roots(fields, "colour", "#e0e0d8")));
        InputException.requireRange(
                "'rate' times 'life'", emitter.perSecond() * emitter.lifeSeconds(), 0, Emitter.MOST_PARTICLES);
        fields.refuseMisspelt();
        return emitter;
    }

    private static Emitter.Source source(Fields fields) {
        From from = fields.choice("from", List.of(From.values()));
        double[] heights = pair(fields, "heights", 0, 100, 0.3, 3);
        return switch (from) {
            case TREES ->
                new Emitter.Trees(fields.texts("species").stream()
                        .map(name -> Names.parse("species", name, List.of(Flora.values())))
                        .flatMap(species -> IntStream.range(
                                        species.firstModel(), species.firstModel() + species.variants())
                                .boxed())
                        .collect(Collectors.toUnmodifiableSet()));
            case AIR, GRASS -> new Emitter.Air(heights[0], heights[1], from == From.GRASS);
            case SPOT -> new Emitter.Spot(fields.point("at"), heights[0], fields.number("radius", 0, 50, 0.5));
        };
    }

    private static double[] pair(Fields fields, String name, double least, double most, double... otherwise) {
        double[] pair = fields.has(name) ? fields.numbers(name, 2, "[from, to]") : otherwise;
        Arrays.stream(pair).forEach(value -> InputException.requireRange(fields.quoted(name), value, least, most));
        return pair;
    }
}
