package dev.understory.procedural.derive;

import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.rule.Span;
import dev.understory.procedural.rule.Vocabulary;
import java.util.List;

/** A rule shown in place of the ground's colour, from dark at {@code from} to bright at {@code to}. */
public record HeatMap(Expr rule, double from, double to) {
    RuleCode compile(Vocabulary vocabulary) {
        Span at = rule.span();
        List<Expr> arguments = List.of(rule, new Expr.Literal((float) from, at), new Expr.Literal((float) to, at));
        return vocabulary.compile(List.of(new Expr.Call("ramp", arguments, at, at)), Vocabulary.Purpose.OTHER);
    }
}
