package dev.understory.procedural.rule;

/** A piece of a rule's text. {@code origin} names the rule for the user; offsets count from 0. */
public record Span(String origin, String source, int start, int end) {
    public String text() {
        return source.substring(start, end);
    }

    public int line() {
        return 1
                + (int) source.substring(0, start)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
    }

    public int column() {
        return start - source.lastIndexOf('\n', start - 1);
    }

    Span to(Span last) {
        return new Span(origin, source, start, last.end);
    }
}
