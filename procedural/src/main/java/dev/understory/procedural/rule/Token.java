package dev.understory.procedural.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word of a rule. */
public record Token(Kind kind, Span span) {
    /** What sort of word it is. */
    public enum Kind {
        NUMBER,
        NAME,
        KEYWORD,
        SYMBOL,
        COMMENT,
        /** A character that has no meaning in a rule. */
        STRAY,
        END
    }

    static final Set<String> KEYWORDS = Set.of("let", "and", "or", "not");

    private static final Pattern WORD =
            Pattern.compile("(?<number>(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)|(?<name>[A-Za-z_]\\w*)|(?<comment>#.*)"
                    + "|(?<symbol>[<>=!]=|[-+*/%^<>=(),;])|[^\\s\\u00A0]");

    /** Splits any text, however wrong, so that an editor can colour it. The last token is {@code END}. */
    public static List<Token> scan(String origin, String source) {
        List<Token> tokens = new ArrayList<>();
        Matcher word = WORD.matcher(source);
        while (word.find()) {
            tokens.add(new Token(kindOf(word), new Span(origin, source, word.start(), word.end())));
        }
        int end = source.stripTrailing().length();
        tokens.add(new Token(Kind.END, new Span(origin, source, end, end)));
        return tokens;
    }

    private static Kind kindOf(Matcher word) {
        if (word.group("number") != null) {
            return Kind.NUMBER;
        }
        if (word.group("name") != null) {
            return KEYWORDS.contains(word.group()) ? Kind.KEYWORD : Kind.NAME;
        }
        if (word.group("comment") != null) {
            return Kind.COMMENT;
        }
        return word.group("symbol") != null ? Kind.SYMBOL : Kind.STRAY;
    }

    public String text() {
        return span.text();
    }
}
