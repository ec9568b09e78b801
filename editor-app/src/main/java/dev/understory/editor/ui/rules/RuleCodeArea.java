package dev.understory.editor.ui.rules;

import dev.understory.procedural.rule.RuleFunction;
import dev.understory.procedural.rule.Span;
import dev.understory.procedural.rule.Token;
import dev.understory.procedural.text.Names;
import java.util.List;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** A text box for rules, with colours for the kinds of word and a mark under a mistake. */
final class RuleCodeArea extends CodeArea {
    private @Nullable Span mistake;

    RuleCodeArea() {
        setId("rule-text");
        setWrapText(true);
        textProperty().addListener((property, before, after) -> mark(null));
    }

    /** Underlines a part of the text, or for null none. */
    void mark(@Nullable Span span) {
        mistake = span;
        String text = getText();
        clearStyle(0, text.length());
        List<Token> tokens = Token.scan("", text);
        for (int index = 0; index < tokens.size() - 1; index++) {
            Token token = tokens.get(index);
            // A mistake at the very end has nothing to underline, so the last word stands in.
            boolean isLast = index == tokens.size() - 2;
            setStyle(
                    token.span().start(),
                    token.span().end(),
                    isWrong(token, isLast) ? List.of(styleOf(token), "mistake") : List.of(styleOf(token)));
        }
    }

    private boolean isWrong(Token token, boolean isLast) {
        return mistake != null
                && mistake.end() > token.span().start()
                && (mistake.start() < token.span().end() || isLast);
    }

    private static String styleOf(Token token) {
        if (token.kind() != Token.Kind.NAME) {
            return Names.of(token.kind());
        }
        return RuleFunction.registry()
                .find(token.text())
                .map(function -> function.parameters().isEmpty() ? "input" : "function")
                .orElse("name");
    }
}
