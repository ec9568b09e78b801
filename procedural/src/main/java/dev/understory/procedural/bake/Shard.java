package dev.understory.procedural.bake;

import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of several bakes that share the work. {@code index} counts from 1. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (index < 1 || index > count) {
            throw new InputException("there is no shard " + index + " of " + count + "; they count from 1");
        }
    }

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("a shard is written like 2/8, not '" + text + "'");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Dealt in turn, so that each gets its share of sea and of forest. */
    <T> List<T> shareOf(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(at -> at % count == index - 1)
                .mapToObj(all::get)
                .toList();
    }
}
