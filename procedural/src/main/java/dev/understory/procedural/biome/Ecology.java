package dev.understory.procedural.biome;

import dev.understory.procedural.climate.CubeFile;
import dev.understory.procedural.climate.Grades;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.rule.Definition;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.rule.RuleException;
import dev.understory.procedural.rule.RuleFunction;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.world.Lut;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The compiled biome set. A world's biomes and rules, checked and compiled. It never changes: an edit compiles a new one. */
public final class Ecology {
    private static final int MOST_BIOMES = 255;

    /** An instance has 11 bits for its layer, and the last two values mark props and pinned plants. */
    private static final int MOST_LAYERS = 2046;

    private final Sources sources;
    private final Unpainted unpainted;
    private final Vocabulary vocabulary;
    private final List<RuleFunction> addedFunctions;
    private final Surfaces surfaces;
    private final Catalog catalog;
    private final Soundscape soundscape;
    private final Fauna fauna;
    private final SortedMap<String, Biome> biomes = new TreeMap<>();
    private final SortedMap<String, Lut> grades = new TreeMap<>();
    private final List<Biome> claimants;
    private final RuleCode claimCode;
    private final List<GrowthLayer> layers;
    private final Map<String, Integer> layerIndices = new HashMap<>();

    /** Throws {@link InputException} for the first mistake in any of the sources. */
    public Ecology(Sources sources, Unpainted unpainted) {
        this(sources, unpainted, null);
    }

    /** Takes over from {@code earlier} what has not changed, so that a slider's move costs one biome and not all. */
    public Ecology(Sources sources, Unpainted unpainted, @Nullable Ecology earlier) {
        this.sources = sources;
        this.unpainted = unpainted;
        addedFunctions = RuleFunction.registry().all().stream()
                .filter(function -> !function.glsl().isEmpty()
                        && sources.own().values().stream().anyMatch(text -> text.contains(function.name())))
                .sorted(Comparator.comparing(RuleFunction::name))
                .toList();
        Ecology reusable = earlier != null
                        && earlier.addedFunctions.equals(addedFunctions)
                        && hasSameWords(sources, earlier.sources)
                ? earlier
                : null;
        catalog = earlier != null && earlier.sources.models().equals(sources.models())
                ? earlier.catalog
                : Catalog.with(sources.models());
        vocabulary = reusable == null ? vocabularyOf(sources) : reusable.vocabulary;
        surfaces = earlier != null && hasSameSurfaces(sources, earlier.sources)
                ? earlier.surfaces
                : new Surfaces(
                        sources.texts(SourceName.Kind.MATERIAL),
                        sources.texts(SourceName.Kind.STYLE),
                        sources.texts(SourceName.Kind.EMITTER),
                        sources.textures());
        InputException.requireRange("the number of biomes", vocabulary.biomes().size(), 1, MOST_BIOMES);
        for (String id : vocabulary.biomes()) {
            SourceName name = SourceName.biome(id);
            String text = sources.text(name);
            biomes.put(
                    id,
                    reusable != null
                                    && reusable.surfaces.equals(surfaces)
                                    && reusable.catalog.equals(catalog)
                                    && reusable.sources.text(name).equals(text)
                            ? reusable.biome(id)
                            : BiomeReader.read(name, text, vocabulary, surfaces, catalog));
        }
        biome(unpainted.biome());
        readGrades(earlier);
        soundscape = SoundscapeReader.read(sources, surfaces, List.copyOf(biomes.keySet()), earlier);
        fauna = Fauna.read(sources, catalog, vocabulary);
        claimants = biomes.values().stream()
                .filter(biome -> unpainted.byRules() && biome.where() != null)
                .sorted(Comparator.comparingDouble(Biome::priority).reversed().thenComparing(Biome::firstId))
                .toList();
        List<Expr> claims = claimants.stream()
                .map(biome -> Objects.requireNonNull(biome.where()))
                .toList();
        claimCode = vocabulary.compile(claims, Vocabulary.Purpose.CHOOSING_BIOMES);
        layers = biomes.values().stream()
                .flatMap(biome -> biome.layers().stream())
                .toList();
        InputException.requireRange("the number of growth layers", layers.size(), 0, MOST_LAYERS);
        layers.forEach(layer -> layerIndices.put(layer.fullName(), layerIndices.size()));
    }

    private void readGrades(@Nullable Ecology earlier) {
        Grades.BUILT_IN.forEach(lut -> grades.put(lut.id(), lut));
        for (String id : sources.ids(SourceName.Kind.GRADE)) {
            SourceName name = new SourceName(SourceName.Kind.GRADE, id);
            boolean isSame = earlier != null
                    && sources.text(name).equals(earlier.sources.own().get(name));
            try {
                grades.put(
                        id,
                        earlier != null && isSame
                                ? earlier.grades.get(id)
                                : CubeFile.read(id, sources.text(name).lines()));
            } catch (InputException e) {
                throw new InputException(name.path() + ": " + e.getMessage());
            }
        }
        biomes.values().stream()
                .filter(biome -> !biome.grade().isEmpty())
                .forEach(biome ->
                        requireGrade(biome.grade(), SourceName.biome(biome.id()).path()));
    }

    /** Throws {@link InputException}, which names {@code user}, unless there is such a grade. */
    public void requireGrade(String id, String user) {
        if (!grades.containsKey(id)) {
            throw new InputException(
                    user + ": " + Names.unknown("grade", id, grades.keySet()).getMessage());
        }
    }

    /** The plug-ins' functions that its rules may call, as they were when it was compiled. */
    @Internal
    public List<RuleFunction> addedFunctions() {
        return addedFunctions;
    }

    public List<Lut> grades() {
        return List.copyOf(grades.values());
    }

    public List<String> gradeIds() {
        return List.copyOf(grades.keySet());
    }

    private static boolean hasSameWords(Sources a, Sources b) {
        return a.all().keySet().equals(b.all().keySet())
                && a.ids(SourceName.Kind.RULE).stream()
                        .map(SourceName::rule)
                        .allMatch(name -> a.text(name).equals(b.text(name)));
    }

    private static boolean hasSameSurfaces(Sources a, Sources b) {
        return a.textures().equals(b.textures())
                && Stream.concat(a.own().keySet().stream(), b.own().keySet().stream())
                        .filter(SourceName::isSurface)
                        .allMatch(name ->
                                Objects.equals(a.own().get(name), b.own().get(name)));
    }

    @Internal
    public Soundscape soundscape() {
        return soundscape;
    }

    public Catalog catalog() {
        return catalog;
    }

    @Internal
    public Fauna fauna() {
        return fauna;
    }

    public Surfaces surfaces() {
        return surfaces;
    }

    private static Vocabulary vocabularyOf(Sources sources) {
        SortedMap<String, Definition> definitions = new TreeMap<>();
        for (String id : sources.ids(SourceName.Kind.RULE)) {
            SourceName name = SourceName.rule(id);
            Definition definition = Parser.definition(name.path(), sources.text(name));
            if (!definition.name().equals(id)) {
                throw new RuleException(
                        definition.nameSpan(), "the rule is not named like its file", "start it with '" + id + "'");
            }
            definitions.put(id, definition);
        }
        Vocabulary vocabulary = new Vocabulary(definitions, new TreeSet<>(sources.ids(SourceName.Kind.BIOME)));
        definitions.values().forEach(vocabulary::check);
        return vocabulary;
    }

    public Sources sources() {
        return sources;
    }

    public Unpainted unpainted() {
        return unpainted;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** In the order of their ids. */
    public List<Biome> biomes() {
        return List.copyOf(biomes.values());
    }

    public Biome biome(String id) {
        Biome biome = biomes.get(id);
        if (biome == null) {
            throw Names.unknown("biome", id, biomes.keySet());
        }
        return biome;
    }

    /** The biomes that claim unpainted ground by rule, strongest first, as in {@link #claimCode}. */
    public List<Biome> claimants() {
        return claimants;
    }

    /** Whether a biome can have weight where it is not painted. */
    public boolean growsUnpainted(Biome biome) {
        return biome.id().equals(unpainted.biome()) || (unpainted.byRules() && biome.where() != null);
    }

    public RuleCode claimCode() {
        return claimCode;
    }

    /** Every growth layer. An instance names its layer by its index here. */
    public List<GrowthLayer> layers() {
        return layers;
    }

    public boolean hasLayer(String fullName) {
        return layerIndices.containsKey(fullName);
    }

    public int indexOf(String fullName) {
        Integer index = layerIndices.get(fullName);
        if (index == null) {
            throw Names.unknown("growth layer", fullName, new TreeSet<>(layerIndices.keySet()));
        }
        return index;
    }
}
