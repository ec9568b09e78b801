package dev.understory.procedural.rule;

import dev.understory.procedural.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns rules into straight-line GLSL, one variable for each step, with named rules written out in place. */
final class Compiler {
    /** For each rule, after named rules are written out. Drivers compile larger ones too slowly for live editing. */
    private static final int MOST_STEPS = 600;

    private static final int DEEPEST_NAMED_RULES = 16;

    private static final Map<String, String> OPERATORS = Map.ofEntries(
            Map.entry("+", "%s + %s"),
            Map.entry("-", "%s - %s"),
            Map.entry("*", "%s * %s"),
            Map.entry("/", "rule_divide(%s, %s)"),
            Map.entry("%", "rule_remainder(%s, %s)"),
            Map.entry("^", "rule_power(%s, %s)"),
            Map.entry("<", "float(%s < %s)"),
            Map.entry("<=", "float(%s <= %s)"),
            Map.entry(">", "float(%s > %s)"),
            Map.entry(">=", "float(%s >= %s)"),
            Map.entry("==", "float(%s == %s)"),
            Map.entry("!=", "float(%s != %s)"),
            Map.entry("and", "min(rule_share(%s), rule_share(%s))"),
            Map.entry("or", "max(rule_share(%s), rule_share(%s))"),
            Map.entry("not", "1.0 - rule_share(%s)"),
            Map.entry("unary -", "-%s"));

    private final Vocabulary vocabulary;
    private final Vocabulary.Purpose purpose;
    private final StringBuilder body = new StringBuilder();
    private final List<RuleCode.Slot> slots = new ArrayList<>();
    private final Map<Field, String> planeSlots = new HashMap<>();

    /** Each step's variable by its code, so that a step written twice is worked out once. */
    private final Map<String, String> variables = new HashMap<>();

    private final List<Expr.Call> callers = new ArrayList<>();
    /** Of the functions that plug-ins have added. */
    private final Set<String> definitions = new TreeSet<>();

    private int steps;

    Compiler(Vocabulary vocabulary, Vocabulary.Purpose purpose) {
        this.vocabulary = vocabulary;
        this.purpose = purpose;
    }

    RuleCode compile(List<Expr> rules) {
        for (int i = 0; i < rules.size(); i++) {
            steps = 0;
            String result = emit(rules.get(i), Map.of());
            body.append("    values[").append(i).append("] = ").append(result).append(";\n");
        }
        String glsl = String.join("", definitions) + "const int RULE_COUNT = " + rules.size() + ";\n"
                + "const int RULE_ROOM = " + Math.max(1, rules.size()) + ";\n"
                + "void evaluateRules(Site site, out float values[RULE_ROOM]) {\n" + body + "}\n";
        return new RuleCode(glsl, rules.size(), List.copyOf(slots));
    }

    private String emit(Expr expr, Map<String, String> locals) {
        if (++steps > MOST_STEPS || slots.size() > RuleCode.MOST_SLOTS - 8) {
            throw new RuleException(
                    outermost(expr.span()),
                    "the rule has more than " + MOST_STEPS + " steps once its named rules are written out",
                    "use 'let' for parts that repeat");
        }
        if (expr instanceof Expr.Literal literal) {
            return slot(new RuleCode.Slot.Value(literal.value()));
        }
        if (expr instanceof Expr.Let let) {
            Map<String, String> inner = new HashMap<>(locals);
            inner.put(let.name(), emit(let.value(), locals));
            return emit(let.body(), inner);
        }
        Expr.Call call = (Expr.Call) expr;
        String local = locals.get(call.name());
        if (local != null && call.arguments().isEmpty()) {
            return local;
        }
        String operator = OPERATORS.get(call.name());
        if (operator != null) {
            return step(operator.formatted(emitAll(call, locals).toArray()));
        }
        Definition definition = vocabulary.definitions().get(call.name());
        if (definition != null) {
            return emitNamed(call, definition, locals);
        }
        RuleFunction function = RuleFunction.registry().find(call.name()).orElseThrow(() -> unknown(call, locals));
        int given = call.arguments().size();
        boolean fits = function.name().equals(Names.of(Builtin.CURVE))
                ? given % 2 == 1
                : given <= function.parameters().size();
        requireArguments(call, fits && given >= function.requiredArguments(), function.signature());
        return Builtin.named(call.name())
                .map(builtin -> emitBuiltin(call, builtin, function, locals))
                .orElseGet(() -> emitCall(call, function, locals));
    }

    private String emitCall(Expr.Call call, RuleFunction function, Map<String, String> locals) {
        List<String> values = emitAll(call, locals);
        IntStream.range(values.size(), function.parameters().size())
                .forEach(i -> values.add(slot(new RuleCode.Slot.Value(function.defaultOf(i)))));
        values.add(0, "site");
        if (!function.glsl().isEmpty()) {
            definitions.add(function.glsl() + "\n");
        }
        return step("rule_" + call.name() + "(" + String.join(", ", values) + ")");
    }

    private List<String> emitAll(Expr.Call call, Map<String, String> locals) {
        List<String> values = new ArrayList<>();
        call.arguments().forEach(argument -> values.add(emit(argument, locals)));
        return values;
    }

    private String emitNamed(Expr.Call call, Definition definition, Map<String, String> locals) {
        int count = definition.parameters().size();
        requireArguments(call, call.arguments().size() == count, definition.signature());
        List<String> chain = Stream.concat(callers.stream(), Stream.of(call))
                .map(Expr.Call::name)
                .toList();
        if (chain.indexOf(call.name()) < callers.size()) {
            String cycle = String.join(" -> ", chain.subList(chain.indexOf(call.name()), chain.size()));
            throw new RuleException(call.nameSpan(), "the rules form a cycle: " + cycle, "remove one of these uses");
        }
        if (chain.size() > DEEPEST_NAMED_RULES) {
            throw new RuleException(
                    outermost(call.span()),
                    "named rules are nested more than " + DEEPEST_NAMED_RULES + " deep",
                    "merge some of them");
        }
        List<String> values = emitAll(call, locals);
        Map<String, String> parameters = new HashMap<>();
        IntStream.range(0, count)
                .forEach(i -> parameters.put(definition.parameters().get(i), values.get(i)));
        callers.add(call);
        String result = emit(definition.body(), parameters);
        callers.remove(callers.size() - 1);
        return result;
    }

    private String emitBuiltin(Expr.Call call, Builtin builtin, RuleFunction function, Map<String, String> locals) {
        if (purpose == Vocabulary.Purpose.CHOOSING_BIOMES && (builtin == Builtin.BIOME || builtin == Builtin.CANOPY)) {
            throw new RuleException(
                    outermost(call.nameSpan()),
                    "a rule that chooses biomes cannot read '" + call.name() + "', which depends on that choice",
                    "use the terrain, noise or a mask");
        }
        return switch (builtin) {
            case BIOME -> read(new Field(Field.Kind.BIOME, biomeName(call)));
            case MASK -> read(new Field(Field.Kind.MASK, nameIn(call).name()));
            case DISTANCE -> read(new Field(Field.Kind.DISTANCE, nameIn(call).name()));
            case COAST -> read(Field.COAST);
            case ROAD -> step("rule_way(" + read(Field.ROAD) + ")");
            case WATER -> step("rule_way(" + read(Field.WATER) + ")");
            case FLOW -> step("rule_share(" + read(Field.FLOW) + ")");
            case MOISTURE -> step("rule_moisture(site, " + read(Field.FLOW) + ")");
            case CURVE -> emitCurve(emitAll(call, locals));
            default -> emitCall(call, function, locals);
        };
    }

    private String emitCurve(List<String> values) {
        String result = values.get(2);
        for (int x = 3; x < values.size(); x += 2) {
            String share = "rule_ramp(site, " + values.get(0) + ", " + values.get(x - 2) + ", " + values.get(x) + ")";
            result = step("mix(" + result + ", " + values.get(x + 1) + ", " + share + ")");
        }
        return result;
    }

    private String biomeName(Expr.Call call) {
        Expr.Call name = nameIn(call);
        if (!vocabulary.biomes().contains(name.name())) {
            String suggestion = Names.suggest(name.name(), vocabulary.biomes())
                    .orElse("choose from " + String.join(", ", vocabulary.biomes()));
            throw new RuleException(name.span(), "there is no biome '" + name.name() + "'", suggestion);
        }
        return name.name();
    }

    private static Expr.Call nameIn(Expr.Call call) {
        Expr argument = call.arguments().get(0);
        if (argument instanceof Expr.Call name && name.arguments().isEmpty() && Names.isValid(name.name())) {
            return name;
        }
        throw new RuleException(
                argument.span(),
                "'" + call.name() + "' needs a lower-case name",
                "write " + call.name() + "(some_name)");
    }

    private static void requireArguments(Expr.Call call, boolean areRight, String signature) {
        if (!areRight) {
            int given = call.arguments().size();
            String problem = "'" + call.name() + "' cannot take " + given + (given == 1 ? " argument" : " arguments");
            throw new RuleException(call.nameSpan(), problem, "write " + signature);
        }
    }

    private RuleException unknown(Expr.Call call, Map<String, String> locals) {
        Set<String> known = new TreeSet<>(locals.keySet());
        known.addAll(vocabulary.definitions().keySet());
        known.addAll(RuleFunction.registry().names());
        String suggestion = vocabulary.biomes().contains(call.name())
                ? "write biome(" + call.name() + ") for that biome's weight"
                : Names.suggest(call.name(), known).orElse("define it with 'let', or as a named rule");
        return new RuleException(call.nameSpan(), "there is nothing called '" + call.name() + "'", suggestion);
    }

    /** A fault that comes from how a named rule is used is shown where the user wrote that use. */
    private Span outermost(Span span) {
        return callers.isEmpty() ? span : callers.get(0).nameSpan();
    }

    private String read(Field field) {
        String plane = planeSlots.computeIfAbsent(field, key -> slot(new RuleCode.Slot.Plane(key)));
        return step("readPlane(int(" + plane + "), site)");
    }

    private String slot(RuleCode.Slot slot) {
        int index = slots.size();
        slots.add(slot);
        return "numbers[" + index / 4 + "]." + "xyzw".charAt(index % 4);
    }

    private String step(String code) {
        String variable = variables.get(code);
        if (variable == null) {
            variable = "v" + variables.size();
            variables.put(code, variable);
            body.append("    float ")
                    .append(variable)
                    .append(" = ")
                    .append(code)
                    .append(";\n");
        }
        return variable;
    }
}
