package dev.understory.procedural.rule;

import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldPoint;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Evaluates a rule straight from its syntax, in doubles, on a quadratic terrain whose slope has a closed form.
 *
 * <p>Floats and doubles part ways at a jump, or where a rule magnifies rounding. So each step can be shaken by about as
 * much as a GPU may err, and the spread of several such runs says how closely the two must agree.
 */
record Oracle(Vocabulary vocabulary, OracleNoise noise, WorldPoint at, HeightRange land, DoubleSupplier shake) {
    private static final double BEND = 0.0006;

    static double terrain(double x, double z) {
        return 4 + BEND * (x - 150) * (x - 150) + 0.12 * z;
    }

    double evaluate(Expr expr, Map<String, Double> locals) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        }
        if (expr instanceof Expr.Let let) {
            Map<String, Double> inner = new HashMap<>(locals);
            inner.put(let.name(), evaluate(let.value(), locals));
            return evaluate(let.body(), inner);
        }
        Expr.Call call = (Expr.Call) expr;
        double[] values = call.arguments().stream()
                .mapToDouble(argument -> evaluate(argument, locals))
                .toArray();
        Definition definition = vocabulary.definitions().get(call.name());
        if (definition != null) {
            return evaluate(
                    definition.body(),
                    IntStream.range(0, values.length)
                            .boxed()
                            .collect(Collectors.toMap(definition.parameters()::get, i -> values[i])));
        }
        return locals.containsKey(call.name()) ? locals.get(call.name()) : apply(call.name(), values);
    }

    private double rough(double value, double error) {
        return value + error * shake.getAsDouble();
    }

    private double rounded(double value) {
        return value == Math.rint(value) ? value : rough(value, 1e-6 * Math.abs(value));
    }

    private double apply(String name, double[] v) {
        double a = v.length > 0 ? v[0] : 0;
        double b = v.length > 1 ? v[1] : 0;
        double east = rough(2 * BEND * (at.x() - 150), 2e-5);
        double height = rough(terrain(at.x(), at.z()), 2e-4);
        double curvature = rough(-BEND * 6.25 * 6.25 / 2, 2e-5);
        double rise = Math.hypot(east, 0.12);
        double octaves = v.length > 1 ? b : 3;
        WorldPoint nearby = new WorldPoint(rough(at.x(), 1e-4), rough(at.z(), 1e-4));
        return switch (name) {
            case "+" -> rounded(a + b);
            case "-" -> rounded(a - b);
            case "*" -> rounded(a * b);
            case "/" -> b == 0 ? 0 : rough(a / b, 1e-6 * Math.abs(a / b));
            case "%" ->
                b == 0 ? 0 : rough(a - b * Math.floor(rough(a / b, 1e-6 * Math.abs(a / b))), 1e-6 * Math.abs(a));
            case "^" -> (a == 0 && b != 0) || Double.isNaN(Math.pow(a, b)) ? 0 : Math.pow(a, b) * rough(1, 1e-4);
            case "<" -> a < b ? 1 : 0;
            case "<=" -> a <= b ? 1 : 0;
            case ">" -> a > b ? 1 : 0;
            case ">=" -> a >= b ? 1 : 0;
            case "==" -> a == b ? 1 : 0;
            case "!=" -> a != b ? 1 : 0;
            case "and" -> Math.min(unit(a), unit(b));
            case "or" -> Math.max(unit(a), unit(b));
            case "not" -> rounded(1 - unit(a));
            case "unary -" -> -a;
            case "x" -> at.x();
            case "z" -> at.z();
            case "height" -> height;
            case "altitude" -> ramp(height, land.lowest(), land.highest());
            case "slope" -> rough(Math.toDegrees(Math.atan(rise)), 1e-3);
            case "aspect" -> rough((Math.toDegrees(Math.atan2(-east, 0.12)) + 360) % 360, 1e-2);
            case "curvature" -> curvature;
            case "moisture" ->
                unit(0.5
                        - 1.2 * curvature
                        + 0.35 * 0.12 / Math.hypot(1, rise)
                        + 0.3 * ramp(height, 8, 0)
                        - 0.15 * rise);
            case "noise" ->
                unit(rough(0.5 + 0.8 * noise.octaves(nearby, a, octaves, v.length > 2 ? v[2] : 0, each -> each), 1e-6));
            case "ridged" ->
                unit(rough(1 - 1.6 * noise.octaves(nearby, a, octaves, v.length > 2 ? v[2] : 0, Math::abs), 1e-6));
            case "cells" -> noise.cells(nearby, a, b);
            case "ramp" -> rounded(ramp(a, b, v[2]));
            case "smooth" -> rounded(smooth(ramp(a, b, v[2])));
            case "band" ->
                rounded(smooth(Math.min(ramp(a - b, -Math.abs(v[3]), 0), ramp(v[2] - a, -Math.abs(v[3]), 0))));
            case "curve" -> curve(v);
            case "if" -> a > 0 ? b : v[2];
            case "mix" -> rough(a * (1 - v[2]) + b * v[2], 1e-6 * (Math.abs(a) + Math.abs(b)) * (1 + Math.abs(v[2])));
            case "clamp" -> Math.min(Math.max(a, b), v.length > 2 ? v[2] : 1);
            case "min" -> Math.min(a, b);
            case "max" -> Math.max(a, b);
            case "abs" -> Math.abs(a);
            case "floor" -> Math.floor(a);
            case "sqrt" -> Math.sqrt(Math.max(0, a)) * rough(1, 1e-6);
            case "sin" -> rough(Math.sin(Math.toRadians(rough(a, 1e-6 * Math.abs(a)))), 1e-5);
            case "cos" -> rough(Math.cos(Math.toRadians(rough(a, 1e-6 * Math.abs(a)))), 1e-5);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private double curve(double[] v) {
        for (int x = 3; x < v.length; x += 2) {
            if (v[0] < v[x] || x == v.length - 2) {
                return rough(
                        v[x - 1] + (v[x + 1] - v[x - 1]) * ramp(v[0], v[x - 2], v[x]),
                        1e-6 * (Math.abs(v[x - 1]) + Math.abs(v[x + 1])));
            }
        }
        throw new IllegalArgumentException("a curve needs two points");
    }

    private static double unit(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private static double ramp(double value, double from, double to) {
        return from == to ? (value >= to ? 1 : 0) : unit((value - from) / (to - from));
    }

    private static double smooth(double t) {
        return 3 * t * t - 2 * t * t * t;
    }
}
