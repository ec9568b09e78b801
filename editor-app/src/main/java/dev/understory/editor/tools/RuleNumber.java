package dev.understory.editor.tools;

import dev.understory.procedural.rule.Definition;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.RuleFunction;
import dev.understory.procedural.rule.Span;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.procedural.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A number in a rule's text, as a slider shows it.
 *
 * @param label what it is for, such as "gentle: limit"
 */
public record RuleNumber(String label, int start, int end, double value) {
    /** The numbers of a rule, in the order of its text. */
    public static List<RuleNumber> in(Expr rule, Vocabulary vocabulary) {
        List<RuleNumber> numbers = new ArrayList<>();
        collect(rule, "value", vocabulary, numbers);
        return numbers;
    }

    private static void collect(Expr expr, String label, Vocabulary vocabulary, List<RuleNumber> numbers) {
        if (expr instanceof Expr.Let let) {
            collect(let.value(), let.name(), vocabulary, numbers);
            collect(let.body(), label, vocabulary, numbers);
        } else if (expr instanceof Expr.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                collect(call.arguments().get(i), labelOf(call, i, vocabulary), vocabulary, numbers);
            }
        } else if (expr.span().text().matches("-?[\\d.].*")) {
            Span span = expr.span();
            numbers.add(new RuleNumber(label, span.start(), span.end(), Double.parseDouble(span.text())));
        }
    }

    private static String labelOf(Expr.Call call, int argument, Vocabulary vocabulary) {
        List<String> parameters = Optional.ofNullable(vocabulary.definitions().get(call.name()))
                .map(Definition::parameters)
                .or(() -> RuleFunction.registry().find(call.name()).map(RuleFunction::parameters))
                .orElse(List.of());
        if (argument < parameters.size()) {
            return call.name() + ": " + parameters.get(argument).replaceAll("=.*", "");
        }
        if (!parameters.isEmpty() || call.arguments().size() != 2) {
            return call.name();
        }
        // Beside an operator, a number is known by what is on the other side.
        String other = call.arguments().get(1 - argument) instanceof Expr.Call named && Names.isValid(named.name())
                ? named.name()
                : "(…)";
        return argument == 0 ? "n " + call.name() + " " + other : other + " " + call.name() + " n";
    }

    /** The far end of a slider that suits the value. */
    public double reach() {
        double size = Math.abs(value);
        if (label.endsWith("octaves")) {
            return 8;
        }
        return size < 1 ? 1 : Math.ceil(2 * size);
    }

    public boolean isWhole() {
        return label.endsWith("octaves") || label.endsWith("seed");
    }
}
