package dev.understory.editor.document;

import dev.understory.procedural.rule.Token;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the words of a rule that name a biome, a mask or a named rule. */
final class RuleNames {
    private RuleNames() {}

    /** Comments and spacing stay. Throws {@link InputException} if a name of the rule's own would get mixed up with it. */
    static String replace(String rule, NameKind kind, String id, String newId) {
        List<Token> words = Token.scan("", rule).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
        StringBuilder changed = new StringBuilder(rule);
        for (int at = words.size() - 1; at >= 0; at--) {
            Token word = words.get(at);
            if (word.kind() == Token.Kind.NAME && word.text().equals(id) && kindAt(words, at) == kind) {
                changed.replace(word.span().start(), word.span().end(), newId);
            }
        }
        if (kind == NameKind.RULE && !changed.toString().equals(rule)) {
            ownNames(words)
                    .filter(name -> name.equals(id) || name.equals(newId))
                    .findAny()
                    .ifPresent(name -> {
                        throw new InputException(
                                "a rule has a parameter or a 'let' called '" + name + "' too; rename that first");
                    });
        }
        return changed.toString();
    }

    private static NameKind kindAt(List<Token> words, int at) {
        String function = at >= 2 && words.get(at - 1).text().equals("(")
                ? words.get(at - 2).text()
                : "";
        return switch (function) {
            case "biome" -> NameKind.BIOME;
            case "mask", "distance" -> NameKind.MASK;
            default -> NameKind.RULE;
        };
    }

    /** Those after a 'let', and the parameters before a definition's equals sign. */
    private static Stream<String> ownNames(List<Token> words) {
        List<String> texts = words.stream().map(Token::text).toList();
        int head = texts.get(0).equals("let") ? 0 : texts.indexOf("=");
        return IntStream.range(1, texts.size())
                .filter(at -> at < head || texts.get(at - 1).equals("let"))
                .mapToObj(texts::get);
    }
}
