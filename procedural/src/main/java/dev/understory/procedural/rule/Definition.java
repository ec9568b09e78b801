package dev.understory.procedural.rule;

import java.util.List;

/** A named rule that others can use: {@code name(parameters) = body}. */
public record Definition(String name, List<String> parameters, Expr body, Span nameSpan) {
    public String signature() {
        return parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
    }
}
