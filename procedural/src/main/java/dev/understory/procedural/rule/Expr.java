package dev.understory.procedural.rule;

import java.util.List;

/** A parsed rule. */
public sealed interface Expr {
    Span span();

    /** A number as written; a minus sign directly before it is part of it. */
    record Literal(float value, Span span) implements Expr {}

    /** A function, an input, a named rule, a local name or an operator, applied to some arguments or to none. */
    record Call(String name, List<Expr> arguments, Span nameSpan, Span span) implements Expr {}

    /** {@code let name = value; body} */
    record Let(String name, Expr value, Expr body, Span span) implements Expr {}

    /** The factors of a product, each under the same {@code let}s; for anything else, the rule itself. */
    default List<Expr> factors() {
        if (this instanceof Let let) {
            return let.body().factors().stream()
                    .<Expr>map(factor -> new Let(let.name(), let.value(), factor, factor.span()))
                    .toList();
        }
        if (this instanceof Call call && call.name().equals("*")) {
            return call.arguments().stream()
                    .flatMap(side -> side.factors().stream())
                    .toList();
        }
        return List.of(this);
    }
}
