package dev.understory.procedural.biome;

import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.life.CharacterJson;
import dev.understory.procedural.source.OwnSound;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.cast.Cast;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A world's own biomes, rules, materials, styles, textures, models and sounds. Each adds to the built-in ones, or replaces its namesake. */
public record Sources(
        SortedMap<SourceName, String> own,
        Map<String, GroundTexture> textures,
        Map<String, OwnModel> models,
        @Internal Map<String, OwnSound> sounds) {
    public static final Sources NONE = new Sources(new TreeMap<>());

    private static final SortedMap<SourceName, String> BUILT_IN = readBuiltIn();

    public Sources {
        own = Collections.unmodifiableSortedMap(new TreeMap<>(own));
        textures = Map.copyOf(textures);
        models = Map.copyOf(models);
        sounds = Map.copyOf(sounds);
    }

    public Sources(
            SortedMap<SourceName, String> own, Map<String, GroundTexture> textures, Map<String, OwnModel> models) {
        this(own, textures, models, Map.of());
    }

    public Sources(SortedMap<SourceName, String> own) {
        this(own, Map.of(), Map.of());
    }

    private static SortedMap<SourceName, String> readBuiltIn() {
        Map<SourceName.Kind, String> ids = Map.of(
                SourceName.Kind.BIOME, "alpine bamboo_grove bare conifers forest maple_wood meadow shore",
                SourceName.Kind.RULE, "beach cliff clumps dry_land facing gentle tree_line",
                SourceName.Kind.MATERIAL,
                        "ash autumn_litter daisies spider_lilies dirt grass gravel litter moss mud pampas paving puddle reeds rock sand scree shingle"
                                + " snow tall_grass turf wet_sand",
                SourceName.Kind.EMITTER, "embers fireflies leaves pollen",
                SourceName.Kind.STYLE, "dirt footpath leaves puddle scorch stone");
        SortedMap<SourceName, String> texts = new TreeMap<>();
        ids.forEach((kind, names) -> Pattern.compile(" ")
                .splitAsStream(names)
                .map(id -> new SourceName(kind, id))
                .forEach(name -> texts.put(name, resource(name))));
        Cast.BUILT_IN.forEach((id, spec) -> texts.put(SourceName.character(id), Json.pretty(CharacterJson.of(spec))));
        return texts;
    }

    /** The built-in ones first, so that a new material never moves them in the list. */
    List<Surfaces.Text> texts(SourceName.Kind kind) {
        return ids(kind).stream()
                .map(id -> new SourceName(kind, id))
                .sorted(Comparator.comparing(name -> !isBuiltIn(name)))
                .map(name -> new Surfaces.Text(name.id(), name.path(), text(name)))
                .toList();
    }

    public Sources with(Map<String, GroundTexture> newTextures) {
        return new Sources(own, newTextures, models, sounds);
    }

    public Sources withModels(Map<String, OwnModel> newModels) {
        return new Sources(own, textures, newModels, sounds);
    }

    @Internal
    public Sources withSounds(Map<String, OwnSound> newSounds) {
        return new Sources(own, textures, models, newSounds);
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

    /** The world's own text without what it says about sound; empty if that leaves what is built in. */
    @Internal
    public Optional<String> withoutSound(SourceName name) {
        String text = text(name);
        if (name.kind() != SourceName.Kind.BIOME && name.kind() != SourceName.Kind.MATERIAL) {
            return Optional.of(text);
        }
        Function<String, String> silent =
                json -> Json.line(Json.parse(json).without(List.of(SoundscapeReader.FIELD, Surfaces.FOOTSTEPS)));
        return Optional.of(silent.apply(text))
                .filter(kept -> !isBuiltIn(name) || !kept.equals(silent.apply(BUILT_IN.get(name))));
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
        return new Sources(changed, textures, models, sounds);
    }
}
