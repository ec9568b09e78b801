package dev.understory.procedural.cook;

import dev.understory.procedural.scene.SourceScene.Part;
import dev.understory.runtime.io.InputException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts a file's meshes by the names that engines agree on: levels of detail, collision, and the rest, which shows at every level. */
final class PartRoles {
    private static final Pattern LEVEL = Pattern.compile("(?i)(?:^|[_ .-])LOD[_ ]?(\\d{1,2})(?:\\.\\d+)?$");
    /** Unreal's prefixes, and Godot's suffixes. */
    private static final Pattern COLLISION =
            Pattern.compile("(?s)(UCX|UBX|USP|UCP|MCDCX)_.*|(?i).*[-_](conv)?colonly(\\.\\d+)?");

    final List<Part> collision;
    /** From fine to coarse. There is at least one. */
    final List<List<Part>> levels;

    PartRoles(List<Part> parts) {
        collision = parts.stream().filter(PartRoles::isCollision).toList();
        List<Part> drawn = parts.stream()
                .filter(part -> !isCollision(part) && part.geometry().indices().length > 0)
                .toList();
        if (drawn.isEmpty()) {
            throw new InputException(collision.isEmpty() ? "it holds no triangles" : "it holds only collision meshes");
        }
        // Several objects may have chains of different lengths, and each keeps its last level.
        Collection<List<Part>> chains = drawn.stream()
                .collect(Collectors.groupingBy(PartRoles::chainOf, LinkedHashMap::new, Collectors.toList()))
                .values();
        int count =
                chains.stream().mapToInt(chain -> numbersOf(chain).size()).max().orElseThrow();
        levels = IntStream.range(0, count)
                .mapToObj(level ->
                        chains.stream().flatMap(chain -> at(chain, level)).toList())
                .toList();
    }

    private static boolean isCollision(Part part) {
        return part.names().stream().anyMatch(name -> COLLISION.matcher(name).matches());
    }

    private static Optional<Matcher> match(Part part) {
        return part.names().stream().map(LEVEL::matcher).filter(Matcher::find).findFirst();
    }

    private static int numberOf(Part part) {
        return match(part).map(found -> Integer.parseInt(found.group(1))).orElse(0);
    }

    /** "Rock" and "Rock_LOD1" are of one chain. */
    private static String chainOf(Part part) {
        return match(part)
                .map(found -> found.replaceFirst(""))
                .orElse(part.names().get(0));
    }

    private static List<Integer> numbersOf(List<Part> chain) {
        return chain.stream().map(PartRoles::numberOf).distinct().sorted().toList();
    }

    private static Stream<Part> at(List<Part> chain, int level) {
        List<Integer> numbers = numbersOf(chain);
        int wanted = numbers.get(Math.min(level, numbers.size() - 1));
        return chain.stream().filter(part -> numberOf(part) == wanted);
    }
}
