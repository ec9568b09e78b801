package dev.understory.editor.tools;

import dev.understory.procedural.rule.Definition;
import dev.understory.procedural.rule.RuleFunction;
import dev.understory.procedural.rule.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A word that the rule editor offers, with what to insert for it. */
public record Completion(String insert, String signature, String summary) {
    private static final Pattern NAME_ARGUMENT = Pattern.compile("\\b(biome|mask|distance)\\s*\\(\\s*\\w*$");
    private static final Pattern LOCAL = Pattern.compile("\\blet\\s+(\\w+)\\s*=");

    /** The part of a word that ends {@code before}, the text up to the caret. */
    public static String prefix(String before) {
        int start = before.length();
        while (start > 0 && (Character.isLetterOrDigit(before.charAt(start - 1)) || before.charAt(start - 1) == '_')) {
            start--;
        }
        return before.substring(start);
    }

    /** What can follow the text up to the caret. */
    public static List<Completion> after(String before, Vocabulary vocabulary, List<String> masks) {
        if (before.lastIndexOf('#') > before.lastIndexOf('\n')) {
            return List.of();
        }
        Matcher argument = NAME_ARGUMENT.matcher(before);
        Stream<Completion> all;
        if (argument.find()) {
            boolean isBiome = argument.group(1).equals("biome");
            all = (isBiome ? vocabulary.biomes() : masks)
                    .stream().map(name -> new Completion(name, name, isBiome ? "A biome." : "A painted mask."));
        } else {
            all = Stream.of(
                            LOCAL.matcher(before)
                                    .results()
                                    .map(let -> new Completion(let.group(1), let.group(1), "Defined above.")),
                            vocabulary.definitions().values().stream().map(Completion::of),
                            RuleFunction.registry().all().stream()
                                    .map(function -> of(function.signature(), function.summary())))
                    .flatMap(Function.identity());
        }
        String prefix = prefix(before);
        return all.filter(each -> each.insert().startsWith(prefix))
                .sorted(Comparator.comparing(Completion::insert))
                .toList();
    }

    /** A named rule is described by the comment on its first line. */
    private static Completion of(Definition definition) {
        String first = definition.nameSpan().source().lines().findFirst().orElse("");
        return of(
                definition.signature(),
                first.startsWith("#") ? first.substring(1).strip() : "A named rule.");
    }

    private static Completion of(String signature, String summary) {
        return new Completion(signature.replaceAll("\\(.*", "("), signature, summary);
    }
}
