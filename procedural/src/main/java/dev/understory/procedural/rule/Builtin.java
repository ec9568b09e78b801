package dev.understory.procedural.rule;

import dev.understory.procedural.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The language's own inputs and functions. Each is a function in shaders/rules/, named {@code rule_<name>}. */
public enum Builtin {
    X("", "Metres east of the world's corner."),
    Z("", "Metres south of the world's corner."),
    HEIGHT("", "Metres above the sea."),
    ALTITUDE("", "0 at the base terrain's lowest dry ground, 1 at its highest."),
    SLOPE("", "Degrees from level."),
    ASPECT("", "The way downhill, in degrees clockwise from north."),
    CURVATURE("", "Metres above the ground 6 m around: positive on ridges, negative in hollows."),
    MOISTURE("", "0 to 1: wet where water flows, in hollows, on north slopes and by the sea."),
    FLOW("", "0 to 1: how much water has run here, in generated terrain or under the hydraulic brush."),
    CANOPY("", "0 to 1: how much the crowns of larger plants cover this place."),
    COAST("", "Metres to the shoreline, negative at sea; it stops at 96."),
    ROAD("", "Metres to the edge of the nearest road, negative on it; it stops at 32."),
    WATER("", "Metres to the nearest river or lake, negative in it; it stops at 32."),
    BIOME("name", "0 to 1: the weight of a biome."),
    MASK("name", "0 to 1: a painted mask."),
    DISTANCE("name", "Metres to the edge of a painted mask, negative inside; it stops at 96."),
    NOISE("size, octaves=3, seed=0", "0 to 1: fractal noise with patches of about 'size' metres."),
    RIDGED("size, octaves=3, seed=0", "0 to 1: noise with sharp, winding crests at 1."),
    CELLS("size, seed=0", "0 to 1: the distance to the nearest of points scattered 'size' metres apart."),
    RAMP("value, from, to", "0 at 'from' and 1 at 'to', straight between them. 'to' may be the smaller."),
    SMOOTH("value, from, to", "As ramp, with soft ends."),
    BAND("value, low, high, fade", "1 between 'low' and 'high', falling to 0 within 'fade' outside."),
    CURVE("value, x1, y1, x2, y2", "Straight lines through two or more points, in order of x; level beyond them."),
    IF("condition, then, otherwise", "'then' where the condition is above 0."),
    MIX("a, b, share", "'a' at a share of 0, 'b' at 1."),
    CLAMP("value, low=0, high=1", "The value, kept between 'low' and 'high'."),
    MIN("a, b", "The smaller."),
    MAX("a, b", "The larger."),
    ABS("value", "The value without its sign."),
    FLOOR("value", "The whole number at or below it."),
    SQRT("value", "The square root; 0 for a negative value."),
    SIN("degrees", "The sine."),
    COS("degrees", "The cosine.");

    private static final Map<String, Builtin> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toMap(Names::of, each -> each));

    private final String parameters;
    private final String summary;

    Builtin(String parameters, String summary) {
        this.parameters = parameters;
        this.summary = summary;
    }

    public static Optional<Builtin> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public String signature() {
        return parameters.isEmpty() ? Names.of(this) : Names.of(this) + "(" + parameters + ")";
    }

    public String summary() {
        return summary;
    }

    /** Each is a name, or "name=default". */
    public List<String> parameters() {
        return parameters.isEmpty() ? List.of() : List.of(parameters.split(", "));
    }
}
