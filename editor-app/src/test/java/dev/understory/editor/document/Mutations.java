package dev.understory.editor.document;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages input in the ways that disks, people and other programs do. */
public final class Mutations {
    private static final List<String> ODD_VALUES = List.of(
            "1e999",
            "-1e30",
            "NaN",
            "null",
            "[]",
            "{}",
            "\"\"",
            "\"../../up\"",
            "0",
            "-1",
            "99999999999",
            "true",
            "0.5");
    private static final Pattern VALUE = Pattern.compile("-?\\d+(\\.\\d+)?|\"[^\"]*\"(?!:)|true|false");

    private Mutations() {}

    public static byte[] of(byte[] whole, Random random) {
        String text = new String(whole, StandardCharsets.ISO_8859_1);
        List<MatchResult> values = text.indexOf('\0') >= 0
                ? List.of()
                : VALUE.matcher(text).results().toList();
        int way = random.nextInt(values.isEmpty() ? 2 : 5);
        if (way == 0) {
            return Arrays.copyOf(whole, random.nextInt(whole.length));
        }
        if (way == 1) {
            byte[] altered = whole.clone();
            // Headers are where a wrong byte does the most.
            altered[random.nextInt(random.nextBoolean() ? whole.length : Math.min(200, whole.length))] ^=
                    (byte) (1 + random.nextInt(255));
            return altered;
        }
        MatchResult value = values.get(random.nextInt(values.size()));
        return (text.substring(0, value.start())
                        + ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
                        + text.substring(value.end()))
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
