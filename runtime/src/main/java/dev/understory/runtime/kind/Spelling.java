package dev.understory.runtime.kind;

import dev.understory.runtime.io.InputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Helps with mistyped names. */
public final class Spelling {
    private Spelling() {}

    /** An error for a name that is not among {@code known}. */
    public static InputException unknown(String what, String name, Collection<String> known) {
        return new InputException("there is no " + what + " '" + name + "'; "
                + suggest(name, known).orElse("choose from " + String.join(", ", known)));
    }

    /** "did you mean 'x'?", if a known name is close. */
    public static Optional<String> suggest(String name, Collection<String> known) {
        return closest(name, known).map(other -> "did you mean '" + other + "'?");
    }

    /** The known name that a slip of the fingers would most likely have been meant for. */
    public static Optional<String> closest(String name, Collection<String> known) {
        String lower = name.toLowerCase(Locale.ROOT);
        int allowed = name.length() <= 4 ? 1 : 2;
        return known.stream()
                .filter(other -> Math.abs(other.length() - name.length()) <= allowed
                        && editDistance(lower, other.toLowerCase(Locale.ROOT)) <= allowed)
                .min(Comparator.comparingInt(other -> editDistance(lower, other)));
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
