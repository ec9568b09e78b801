package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.procedural.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Lists what a program that was written against some replies would miss in others. Added fields do no harm. */
final class Replies {
    /** A millimetre, since drivers round differently. */
    private static final double TOLERANCE = 1e-3;

    private final Predicate<String> mayDiffer;
    private final List<String> breaks = new ArrayList<>();

    private Replies(Predicate<String> mayDiffer) {
        this.mayDiffer = mayDiffer;
    }

    /** Where {@code mayDiffer} holds for a path such as "/3/probes/0/height", only the type has to stay. */
    static List<String> breaks(String promised, String given, Predicate<String> mayDiffer) {
        Replies replies = new Replies(mayDiffer);
        List<String> old = promised.lines().toList();
        List<String> now = given.lines().toList();
        if (old.size() != now.size()) {
            return List.of(old.size() + " replies have become " + now.size());
        }
        for (int line = 0; line < old.size(); line++) {
            replies.compare("/" + (line + 1), Json.parse(old.get(line)), Json.parse(now.get(line)));
        }
        return replies.breaks;
    }

    private void compare(String path, JsonNode old, JsonNode now) {
        boolean isStrict = !mayDiffer.test(path);
        if (old.getNodeType() != now.getNodeType() || (old.isIntegralNumber() && !now.isIntegralNumber())) {
            report(path, old, now);
        } else if (old.isObject()) {
            old.properties()
                    .forEach(field -> compare(path + "/" + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (old.isArray() && isStrict && old.size() != now.size()) {
            breaks.add(path + ": " + old.size() + " items have become " + now.size());
        } else if (old.isArray()) {
            for (int item = 0; item < Math.min(old.size(), now.size()); item++) {
                compare(path + "/" + item, old.get(item), now.get(item));
            }
        } else if (isStrict
                && (old.isNumber() ? Math.abs(old.asDouble() - now.asDouble()) > TOLERANCE : !old.equals(now))) {
            report(path, old, now);
        }
    }

    private void report(String path, JsonNode old, JsonNode now) {
        breaks.add(path + ": " + old + " has become " + (now.isMissingNode() ? "nothing" : now));
    }
}
