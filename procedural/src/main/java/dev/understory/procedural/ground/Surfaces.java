package dev.understory.procedural.ground;

import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.sound.Footstep;
import dev.understory.runtime.world.Emitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A world's materials, styles and emitters, checked. Tiles and decals name a material by its place in the list. */
public final class Surfaces {
    /** Each takes 2.8 MB on the GPU. */
    public static final int MOST_TEXTURES = 100;

    /** The material around a building. */
    @Internal
    public static final String TRODDEN = "dirt";

    /** The material under rivers and lakes. */
    @Internal
    public static final String BED = "shingle";

    /** The field of a material that names the sound of a step on it. */
    @Internal
    public static final String FOOTSTEPS = "footsteps";

    private final List<Material> materials = new ArrayList<>();
    private final List<String> footsteps = new ArrayList<>();
    private final Map<String, Integer> indices = new TreeMap<>();
    private final SortedMap<String, Style> styles = new TreeMap<>();
    private final List<Emitter> emitters;
    private final Map<String, GroundTexture> ownTextures;
    private @Nullable Palette palette;

    /** A file's id and its text. {@code path} names it in errors. */
    public record Text(String id, String path, String json) {}

    /** Throws {@link InputException} for the first mistake. */
    public Surfaces(
            List<Text> materialTexts,
            List<Text> styleTexts,
            List<Text> emitterTexts,
            Map<String, GroundTexture> ownTextures) {
        emitters = emitterTexts.stream()
                .map(text -> read(text, fields -> Emitters.read(text.id(), fields)))
                .toList();
        this.ownTextures = ownTextures;
        InputException.requireRange("the number of materials", materialTexts.size(), 1, Palette.MOST_MATERIALS);
        InputException.requireRange("the number of the world's own textures", ownTextures.size(), 0, MOST_TEXTURES);
        for (Text text : materialTexts) {
            indices.put(text.id(), materials.size());
            materials.add(read(text, fields -> {
                String named = fields.text(FOOTSTEPS, "");
                Material material = Material.read(text.id(), fields, ownTextures);
                footsteps.add(named.isEmpty() ? usualStepOn(material).sound() : named);
                return material;
            }));
        }
        styleTexts.forEach(text ->
                styles.put(text.id(), read(text, fields -> Style.read(text.id(), fields, this::indexOf))));
    }

    private static <T> T read(Text text, Function<Fields, T> reader) {
        try {
            return reader.apply(new Fields(Json.parse(text.json())));
        } catch (InputException e) {
            throw new InputException(text.path() + ": " + e.getMessage());
        }
    }

    private static Footstep usualStepOn(Material material) {
        return material.grass() != null
                ? Footstep.GRASS
                : Footstep.suggestedBy(material.texture())
                        .or(() -> Footstep.suggestedBy(material.id()))
                        .orElse(Footstep.DIRT);
    }

    /** The sound of a step on each material, in their order. */
    @Internal
    public List<String> footsteps() {
        return Collections.unmodifiableList(footsteps);
    }

    public List<Material> materials() {
        return Collections.unmodifiableList(materials);
    }

    /** In alphabetical order. */
    public List<String> materialIds() {
        return List.copyOf(indices.keySet());
    }

    public List<String> grassIds() {
        return materialIds().stream().filter(id -> material(id).grass() != null).toList();
    }

    public String requireGrass(String id) {
        if (!grassIds().contains(id)) {
            throw Names.unknown("type", id, grassIds());
        }
        return id;
    }

    public int indexOf(String material) {
        Integer index = indices.get(material);
        if (index == null) {
            throw Names.unknown("material", material, indices.keySet());
        }
        return index;
    }

    public Material material(String id) {
        return materials.get(indexOf(id));
    }

    public List<String> styleIds(Style.Kind kind) {
        return styles.values().stream()
                .filter(style -> style.kind() == kind)
                .map(Style::id)
                .toList();
    }

    public Style style(Style.Kind kind, String id) {
        Style style = styles.get(id);
        if (style == null || style.kind() != kind) {
            throw Names.unknown(Names.of(kind) + " style", id, styleIds(kind));
        }
        return style;
    }

    public List<Emitter> emitters() {
        return emitters;
    }

    /** The materials as the runtime knows them. This paints no texture. */
    public List<GroundMaterial> groundMaterials() {
        List<String> names = textureNames();
        return materials.stream()
                .map(each -> new GroundMaterial(
                        names.indexOf(each.texture()),
                        new Vector3d(each.colour().roots()),
                        each.sizeMetres(),
                        each.bump(),
                        each.roughness(),
                        each.crags(),
                        each.isShuffled(),
                        each.grass()))
                .toList();
    }

    private List<String> textureNames() {
        return materials.stream().map(Material::texture).distinct().toList();
    }

    /** What the renderer needs. The first call loads or paints the built-in textures. */
    public synchronized Palette palette() {
        if (palette == null) {
            palette = new Palette(
                    groundMaterials(),
                    textureNames().parallelStream()
                            .map(name -> Material.textureNamed(name, ownTextures))
                            .toList());
        }
        return palette;
    }
}
