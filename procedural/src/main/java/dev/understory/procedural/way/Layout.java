package dev.understory.procedural.way;

import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What has been laid out on a world by hand, by id: its ways and its free decals.
 *
 * @param joinsWays whether ways are fitted to each other where they meet. Worlds of format 1 keep their shape without it.
 */
public record Layout(SortedMap<String, Way> ways, SortedMap<String, PlacedDecal> decals, boolean joinsWays) {
    public static final Layout NONE = new Layout(new TreeMap<>(), new TreeMap<>());

    public Layout {
        ways = Collections.unmodifiableSortedMap(ways);
        decals = Collections.unmodifiableSortedMap(decals);
    }

    public Layout(SortedMap<String, Way> ways, SortedMap<String, PlacedDecal> decals) {
        this(ways, decals, false);
    }

    public Layout joiningWays(boolean joins) {
        return new Layout(ways, decals, joins);
    }

    public Way way(String id) {
        Way way = ways.get(id);
        if (way == null) {
            throw new InputException("there is no road, river or lake '" + id + "'"
                    + Names.suggest(id, ways.keySet()).map(hint -> "; " + hint).orElse(""));
        }
        return way;
    }

    public Stream<String> ids() {
        return Stream.concat(ways.keySet().stream(), decals.keySet().stream());
    }

    public boolean has(String id) {
        return ways.containsKey(id) || decals.containsKey(id);
    }

    public Layout with(String id, Way way) {
        SortedMap<String, Way> changed = new TreeMap<>(ways);
        changed.put(id, way);
        return new Layout(changed, decals, joinsWays);
    }

    public Layout with(String id, PlacedDecal decal) {
        SortedMap<String, PlacedDecal> changed = new TreeMap<>(decals);
        changed.put(id, decal);
        return new Layout(ways, changed, joinsWays);
    }

    public Layout without(String id) {
        SortedMap<String, Way> otherWays = new TreeMap<>(ways);
        SortedMap<String, PlacedDecal> otherDecals = new TreeMap<>(decals);
        otherWays.remove(id);
        otherDecals.remove(id);
        return new Layout(otherWays, otherDecals, joinsWays);
    }

    /** Throws {@link InputException} unless every style in use is there. */
    public void requireStyles(Surfaces surfaces) {
        ways.forEach((id, way) -> {
            if (way.kind() instanceof Way.Road road) {
                requireStyle(surfaces, Style.Kind.ROAD, road.style(), id);
            }
        });
        decals.forEach((id, decal) -> requireStyle(surfaces, Style.Kind.DECAL, decal.style(), id));
    }

    private static void requireStyle(Surfaces surfaces, Style.Kind kind, String style, String user) {
        try {
            surfaces.style(kind, style);
        } catch (InputException e) {
            throw new InputException(
                    "the " + Names.of(kind) + " '" + user + "' needs its style, and " + e.getMessage());
        }
    }
}
