package dev.understory.procedural.biome;

import dev.understory.procedural.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The texts of a world's own biomes and named rules. Each adds to the built-in ones, or replaces its namesake. */
public record Sources(SortedMap<SourceName, String> own) {
    public static final Sources NONE = new Sources(new TreeMap<>());

    private static final SortedMap<SourceName, String> BUILT_IN = readBuiltIn();

    public Sources {
        own = Collections.unmodifiableSortedMap(new TreeMap<>(own));
    }

    private static SortedMap<SourceName, String> readBuiltIn() {
        SortedMap<SourceName, String> texts = new TreeMap<>();
        Stream.concat(
                        Stream.of(
                                        "alpine",
                                        "bamboo_grove",
                                        "bare",
                                        "conifers",
                                        "forest",
                                        "maple_wood",
                                        "meadow",
                                        "shore")
                                .map(SourceName::biome),
                        Stream.of("beach", "cliff", "clumps", "dry_land", "facing", "gentle", "tree_line")
                                .map(SourceName::rule))
                .forEach(name -> texts.put(name, resource(name)));
        return texts;
    }

    private static String resource(SourceName name) {
        try (InputStream in = Objects.requireNonNull(Sources.class.getResourceAsStream(name.path()), name.path())) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isBuiltIn(SourceName name) {
        return BUILT_IN.containsKey(name);
    }

    /** The built-in texts and the world's own together. */
    public SortedMap<SourceName, String> all() {
        SortedMap<SourceName, String> all = new TreeMap<>(BUILT_IN);
        all.putAll(own);
        return all;
    }

    public List<String> ids(SourceName.Kind kind) {
        return all().keySet().stream()
                .filter(name -> name.kind() == kind)
                .map(SourceName::id)
                .sorted()
                .toList();
    }

    public String text(SourceName name) {
        String text = own.getOrDefault(name, BUILT_IN.get(name));
        if (text == null) {
            throw Names.unknown(Names.of(name.kind()), name.id(), ids(name.kind()));
        }
        return text;
    }

    /** With one text replaced. Null removes it, which brings a built-in namesake back. */
    public Sources with(SourceName name, @Nullable String text) {
        SortedMap<SourceName, String> changed = new TreeMap<>(own);
        if (text == null) {
            changed.remove(name);
        } else {
            changed.put(name, text);
        }
        return new Sources(changed);
    }
}
