package dev.understory.procedural.rule;

import dev.understory.runtime.io.InputException;

/** A mistake in a rule, with its place and what to do about it. */
public final class RuleException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;
    private final String advice;

    public RuleException(Span span, String problem, String suggestion) {
        super(span.origin() + ", line " + span.line() + ", column " + span.column() + ": " + problem + "; "
                + suggestion);
        this.span = span;
        advice = problem + "; " + suggestion;
    }

    public Span span() {
        return span;
    }

    /** The message without the place. */
    public String advice() {
        return advice;
    }
}
