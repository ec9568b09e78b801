package dev.understory.procedural.text;

import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Spelling;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names that users give to things, and help with mistyped ones. */
public final class Names {
    /** A name is also a file name and a word in a rule, so it is kept to what is safe as both everywhere. */
    private static final Pattern VALID = Pattern.compile("[a-z][a-z0-9_]{0,47}");

    private Names() {}

    public static boolean isValid(String name) {
        return VALID.matcher(name).matches();
    }

    /** "My Camp" as "my_camp". */
    public static String tidy(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** What tells apart names that an id cannot spell, such as those in Cyrillic: "_" and six digits. Empty for any other. */
    public static String tagOf(String name) {
        String bare = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        return bare.codePoints().anyMatch(letter -> letter > 127 && Character.isLetterOrDigit(letter))
                ? String.format(Locale.ROOT, "_%06x", new Digest().add(bare).value() & 0xFFFFFF)
                : "";
    }

    public static String require(String what, String name) {
        if (!isValid(name)) {
            throw new InputException("'" + name + "' cannot name a " + what
                    + ": use up to 48 lower-case letters, digits and underscores, starting with a letter");
        }
        return name;
    }

    /** An error for a name that is not among {@code known}. */
    public static InputException unknown(String what, String name, Collection<String> known) {
        return Spelling.unknown(what, name, known);
    }

    /** "did you mean 'x'?", if a known name is close. */
    public static Optional<String> suggest(String name, Collection<String> known) {
        return Spelling.suggest(name, known);
    }

    /** The known name that a slip of the fingers would most likely have been meant for. */
    public static Optional<String> closest(String name, Collection<String> known) {
        return Spelling.closest(name, known);
    }

    /** An enum constant as it is spelled in files and scripts. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> E parse(String what, String name, Collection<E> choices) {
        return choices.stream()
                .filter(choice -> of(choice).equals(name))
                .findFirst()
                .orElseThrow(() ->
                        unknown(what, name, choices.stream().map(Names::of).toList()));
    }

    /** "dry_grass" as "Dry grass". */
    public static String title(String name) {
        return capitalised(name.replace('_', ' '));
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
