package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Clip;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds an action's clip by its name. */
public final class ClipFinder {
    /** Words that make a clip a special case of what it is otherwise named. */
    private static final Pattern SPECIAL = Pattern.compile(
            "back(wards?)?|left|right|strafe|turn|pose|to|land|end|stop|anticipation|sit|lie|block|ranged|dual\\w*|swim\\w*|slow");

    private ClipFinder() {}

    /** "Armature|Run_swordAttack.001" as run, sword and attack. */
    private static List<String> wordsOf(String name) {
        String spaced = name.replaceFirst("^[^|]*\\|", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT);
        return Pattern.compile("\\P{L}+")
                .splitAsStream(spaced)
                .filter(word -> word.length() > 1)
                .toList();
    }

    /** What a prop plays: its idle, or else its first. */
    public static Clip usualOf(List<Clip> clips) {
        return find(Action.IDLE, clips).or(() -> clips.stream().findFirst()).orElse(Clip.REST);
    }

    static Optional<Clip> find(Action action, List<Clip> clips) {
        return clips.stream()
                .filter(clip -> rank(action, wordsOf(clip.name())) >= 0)
                .filter(clip -> !isMoreLikeAnother(action, wordsOf(clip.name())))
                .min(Comparator.comparingInt((Clip clip) -> cost(action, clip))
                        .thenComparingInt(
                                clip -> clip.name().replaceAll("\\D", "").length()));
    }

    /** Of the first of the action's words that a name has; -1 for none. */
    private static int rank(Action action, List<String> words) {
        String text = " " + String.join(" ", words) + " ";
        return IntStream.range(0, action.words.size())
                .filter(index -> text.contains(" " + action.words.get(index) + " "))
                .findFirst()
                .orElse(-1);
    }

    /** "Crouch_Walk" is no walk, and "Jump_Idle" no idle. */
    private static boolean isMoreLikeAnother(Action action, List<String> words) {
        boolean isPlain = action == Action.IDLE || action == Action.WALK || action == Action.RUN;
        return isPlain
                && Stream.of(Action.values()).anyMatch(other -> other.compareTo(action) > 0 && rank(other, words) >= 0);
    }

    private static int cost(Action action, Clip clip) {
        List<String> words = wordsOf(clip.name());
        int rank = rank(action, words);
        int own = action.words.get(rank).split(" ", -1).length;
        long special =
                words.stream().filter(word -> SPECIAL.matcher(word).matches()).count();
        long others = Stream.of(Action.values())
                .filter(other -> other != action && rank(other, words) >= 0)
                .count();
        return (int) (3 * rank
                + Math.min(2, words.size() - own)
                + 20 * special
                + 4 * others
                + (clip.seconds() == 0 ? 40 : 0));
    }
}
