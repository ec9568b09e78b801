package dev.understory.procedural.biome;

import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.life.CharacterJson;
import dev.understory.procedural.life.WildlifeLayer;
import dev.understory.procedural.rule.RuleException;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.CharacterSpec;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A world's own characters, and the wildlife of its biomes. No tile is derived from them, so they are kept apart from a {@link Biome}. */
@Internal
public record Fauna(SortedMap<String, CharacterSpec> own, List<WildlifeLayer> wildlife) {
    static Fauna read(Sources sources, Catalog catalog, Vocabulary vocabulary) {
        SortedMap<String, CharacterSpec> own = new TreeMap<>();
        sources.own().forEach((name, text) -> {
            if (name.kind() == SourceName.Kind.CHARACTER) {
                own.put(name.id(), named(name, () -> CharacterJson.read(new Fields(Json.parse(text)), catalog)));
            }
        });
        Fauna cast = new Fauna(own, List.of());
        List<WildlifeLayer> wildlife = vocabulary.biomes().stream()
                .map(SourceName::biome)
                .filter(name -> sources.text(name).contains("\"wildlife\""))
                .flatMap(name -> named(
                        name,
                        () -> new Fields(Json.parse(sources.text(name)))
                                .objects("wildlife").stream()
                                        .map(fields -> WildlifeLayer.read(
                                                name.id(), name.path(), fields, vocabulary, cast.ids()))
                                        .toList())
                        .stream())
                .toList();
        return new Fauna(own, wildlife);
    }

    private static <T> T named(SourceName name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RuleException e) {
            throw e;
        } catch (InputException e) {
            throw new InputException(name.path() + ": " + e.getMessage());
        }
    }

    /** Of all characters, the built-in ones too. */
    public List<String> ids() {
        return Stream.concat(own.keySet().stream(), Cast.BUILT_IN.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Throws {@link InputException}, which names {@code user}, unless it is empty or there is such a character. */
    public void require(String character, String user) {
        if (!character.isEmpty() && !own.containsKey(character) && !Cast.BUILT_IN.containsKey(character)) {
            throw new InputException(user + " needs its character, and "
                    + Names.unknown("character", character, ids()).getMessage());
        }
    }
}
