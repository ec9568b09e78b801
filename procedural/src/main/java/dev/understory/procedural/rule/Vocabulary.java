package dev.understory.procedural.rule;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;

/** The names that a world adds to the language. */
public record Vocabulary(SortedMap<String, Definition> definitions, SortedSet<String> biomes) {
    /** What a rule is for, which decides what it may read. */
    public enum Purpose {
        /** It runs before there are biomes or plants. */
        CHOOSING_BIOMES,
        OTHER
    }

    /** Compiles rules into one piece of code with an output for each. */
    public RuleCode compile(List<Expr> rules, Purpose purpose) {
        return new Compiler(this, purpose).compile(rules);
    }

    /** Finds the mistakes in a named rule, even if nothing uses it. */
    public void check(Definition definition) {
        if (Builtin.named(definition.name()).isPresent()) {
            throw new RuleException(
                    definition.nameSpan(), "'" + definition.name() + "' is built in", "choose another name");
        }
        Span at = definition.nameSpan();
        List<Expr> arguments = Collections.nCopies(definition.parameters().size(), new Expr.Literal(1, at));
        compile(List.of(new Expr.Call(definition.name(), arguments, at, at)), Purpose.OTHER);
    }
}
