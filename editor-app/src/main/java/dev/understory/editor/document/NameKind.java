package dev.understory.editor.document;

import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.Entity;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The kinds of thing that have an id, which other things name them by. */
public enum NameKind {
    /** An entity, a pinned plant, a road, a river, a lake or a decal. They share one set of ids. */
    OBJECT,
    BIOME,
    /** Its id is "biome.layer". */
    GROWTH_LAYER,
    MASK,
    RULE,
    MATERIAL,
    STYLE,
    EMITTER,
    GRADE,
    MODEL,
    PRESET,
    MISSION,
    RECORDING,
    CHARACTER,
    /** Only the world's own files: a built-in sound is replaced by giving a file its id. */
    SOUND;

    public static NameKind of(SourceName.Kind kind) {
        return valueOf(kind.name());
    }

    /** The kind of text file that holds one, if any does. */
    Optional<SourceName.Kind> source() {
        return Stream.of(SourceName.Kind.values())
                .filter(kind -> of(kind) == this)
                .findFirst();
    }

    public String noun() {
        return Names.of(this).replace('_', ' ');
    }

    /** Of all that a world has, the built-in ones too. */
    public List<String> idsIn(Design design, List<LayerId> painted) {
        Stream<String> ids =
                switch (this) {
                    case OBJECT ->
                        Stream.of(
                                        design.entities().all().map(Entity::id),
                                        design.layout().ids(),
                                        design.overrides().pins().keySet().stream())
                                .flatMap(Function.identity());
                    case BIOME, RULE, MATERIAL, STYLE, EMITTER, CHARACTER ->
                        design.ecology().sources().ids(source().orElseThrow()).stream();
                    case SOUND -> design.ecology().sources().sounds().keySet().stream();
                    case GRADE -> design.ecology().gradeIds().stream();
                    case GROWTH_LAYER -> design.ecology().layers().stream().map(GrowthLayer::fullName);
                    case MASK ->
                        painted.stream()
                                .filter(id -> id.kind() == LayerId.Kind.MASK)
                                .map(LayerId::name);
                    case MODEL ->
                        Stream.concat(design.ecology().catalog().assetIds().stream(), EntityJson.OTHER_KINDS.stream());
                    case PRESET -> design.climate().presetNames().stream();
                    case MISSION -> design.campaign().missions().keySet().stream();
                    case RECORDING -> design.campaign().tests().keySet().stream();
                };
        return ids.sorted().toList();
    }

    /** Built-in files name the built-in biomes, rules and surfaces, so even a world's own namesakes of those keep their ids. */
    public boolean canRename(Design design, String id) {
        return !isBuiltIn(id)
                || (this == PRESET && design.climate().presets().containsKey(id))
                || (this == GRADE
                        && design.ecology().sources().ids(SourceName.Kind.GRADE).contains(id));
    }

    /** What is built in is always there. */
    boolean isBuiltIn(String id) {
        return this != GROWTH_LAYER && idsIn(BuiltIn.DESIGN, List.of()).contains(id);
    }

    private static final class BuiltIn {
        static final Design DESIGN = Project.blank();
    }
}
