package dev.understory.procedural.texture;

import dev.understory.procedural.texture.TextureSet.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the name of an image says of it, by the habits of the large texture libraries and of Unreal, Unity and Substance.
 *
 * @param stem what the files of one set share
 * @param maps what it holds; none if its name does not say
 * @param isUnused whether it is a map that the ground has no use for, such as metalness
 * @param resolution such as "2k", or empty
 */
record MapName(String stem, List<Held> maps, boolean isUnused, String resolution) {
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern RESOLUTION = Pattern.compile("\\d{1,2}k|512|1024|2048|4096|8192|hires");
    /** These may stand after the word that tells what a map is. */
    private static final Pattern AFTER =
            Pattern.compile("gl|dx|opengl|directx|png|jpg|exr|map|var\\d|1001|16bit|lod0|" + RESOLUTION);
    /** And these before it. */
    private static final Pattern BEFORE = Pattern.compile("base|ambient|mixed|png|jpg|" + RESOLUTION);

    private static final Pattern UNUSED = Pattern.compile(
            "metal(lic|ness)?|spec(ular)?|refl(ection)?|opacity|alpha|mask(ed)?|cavity|emissi(ve|on)|translucency|sss|curvature|preview|idmap");

    /** One map in a file. {@code channel} is where a single number lies, from 0 for red. An inverted normal has its green pointing down. */
    record Held(Role role, int channel, boolean isInverted) {}

    private static List<Held> heldBy(String word, boolean takesLetters) {
        String own = !takesLetters
                ? word
                : Map.of("d", "diff", "bc", "diff", "c", "diff", "n", "nor", "r", "rough", "h", "height")
                        .getOrDefault(word, word);
        return switch (own) {
            case "alb", "albedo", "color", "colour", "col", "basecolor", "basecolour", "basemap", "diff", "diffuse" ->
                List.of(new Held(Role.COLOUR, 0, false));
            case "nrm", "nor", "norm", "normal", "normals", "normalgl", "normaldx", "normalmap", "nrm16" ->
                List.of(new Held(Role.NORMAL, 0, false));
            case "ht", "height", "disp", "disp16", "displacement", "bump", "bump16" ->
                List.of(new Held(Role.HEIGHT, 0, false));
            case "rgh", "rough", "roughness" -> List.of(new Held(Role.ROUGHNESS, 0, false));
            case "gloss", "glossiness", "smoothness" -> List.of(new Held(Role.ROUGHNESS, 0, true));
            case "ao", "occ", "ambientocclusion", "occlusion" -> List.of(new Held(Role.OCCLUSION, 0, false));
            case "arm", "orm", "occlusionroughnessmetallic" ->
                List.of(new Held(Role.OCCLUSION, 0, false), new Held(Role.ROUGHNESS, 1, false));
            case "ord", "ordp" ->
                List.of(
                        new Held(Role.OCCLUSION, 0, false),
                        new Held(Role.ROUGHNESS, 1, false),
                        new Held(Role.HEIGHT, 2, false));
            case "metallicroughness" -> List.of(new Held(Role.ROUGHNESS, 1, false));
            case "metallicsmoothness" -> List.of(new Held(Role.ROUGHNESS, 3, true));
            case "maskmap" -> List.of(new Held(Role.OCCLUSION, 1, false), new Held(Role.ROUGHNESS, 3, true));
            default -> List.of();
        };
    }

    /** With {@code takesLetters}, a last word such as "N" or "D" counts. */
    static MapName of(String fileName, boolean takesLetters) {
        String bare = fileName.replaceFirst("\\.[^.]*$", "");
        MapName plain = parse(bare, takesLetters);
        MapName humped = parse(HUMP.matcher(bare).replaceAll("_"), false);
        return plain.maps.isEmpty() && !plain.isUnused && !humped.maps.isEmpty() ? humped : plain;
    }

    private static MapName parse(String bare, boolean takesLetters) {
        List<String> words = GAP.splitAsStream(bare.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
        String resolution =
                words.stream().filter(RESOLUTION.asMatchPredicate()).findFirst().orElse("");
        // Poliigon ends every name of a set with its workflow.
        boolean hasWorkflow = words.size() > 3
                && words.get(words.size() - 1).matches("metalness|specular")
                && words.get(words.size() - 2).equals(resolution)
                && !heldBy(words.get(words.size() - 3), false).isEmpty();
        int last = skipBack(words, words.size() - (hasWorkflow ? 2 : 1), AFTER);
        List<Held> maps = new ArrayList<>(last < 0 ? List.of() : heldBy(words.get(last), takesLetters));
        boolean isUnused = last > 0 && UNUSED.matcher(words.get(last)).matches();
        int first = maps.isEmpty() && !isUnused ? last + 1 : last;
        // A name such as "alb_ht" has the second map in its alpha. The first word is the material's own, even if it is
        // "colour".
        List<Held> main = first > 1 && maps.size() == 1 && !maps.get(0).role.isWide()
                ? heldBy(words.get(first - 1), false)
                : List.of();
        if (!main.isEmpty() && main.get(0).role.isWide()) {
            maps = new ArrayList<>(List.of(main.get(0), new Held(maps.get(0).role, 3, maps.get(0).isInverted)));
            first--;
        }
        boolean pointsDown = words.stream().anyMatch(word -> word.matches("dx|normaldx|directx"))
                || (words.indexOf("t") == 0 && words.stream().noneMatch(word -> word.matches("gl|normalgl|opengl")));
        maps.replaceAll(held -> held.role == Role.NORMAL ? new Held(Role.NORMAL, 0, pointsDown) : held);
        String stem = words.subList(0, Math.min(first, skipBack(words, first - 1, BEFORE) + 1)).stream()
                .filter(RESOLUTION.asMatchPredicate().negate())
                .collect(Collectors.joining("_"));
        return new MapName(stem, List.copyOf(maps), isUnused, resolution);
    }

    /** Never past the first word. */
    private static int skipBack(List<String> words, int from, Pattern skipped) {
        int at = from;
        while (at > 0 && skipped.matcher(words.get(at)).matches()) {
            at--;
        }
        return at;
    }
}
