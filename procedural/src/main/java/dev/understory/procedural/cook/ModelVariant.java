package dev.understory.procedural.cook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.image.SourceImage;
import dev.understory.procedural.image.TextureRecipe;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap;
import dev.understory.runtime.asset.TextureMapping;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model that is another with some of its materials changed. It has no mesh of its own, and follows whatever it does not override. */
public record ModelVariant(
        String of, SortedMap<String, MaterialOverride> materials, SortedMap<String, SourceFile> files, String folder)
        implements ModelSource {
    @Override
    public ModelVariant inFolder(String other) {
        return new ModelVariant(of, materials, files, other);
    }

    public ModelVariant withParent(String other) {
        return new ModelVariant(other, materials, files, folder);
    }

    @Override
    public ObjectNode json() {
        ObjectNode json = Json.object().put("of", of);
        ObjectNode byName = json.putObject("materials");
        materials.forEach((name, override) -> byName.set(name, override.json()));
        return folder.isEmpty() ? json : json.put("folder", folder);
    }

    /** The names that it overrides and its parent lacks. They are kept, since a new export of the parent may bring them back. */
    public List<String> unknownIn(CookedModel parent) {
        return materials.keySet().stream()
                .filter(name -> !name.equals(MaterialOverride.ALL)
                        && parent.materials().stream()
                                .noneMatch(material -> material.name().equals(name)))
                .toList();
    }

    @Override
    public CookedModel cooked(Function<String, CookedModel> others) {
        CookedModel parent = others.apply(of);
        List<CookedTexture> textures = new ArrayList<>(parent.textures());
        List<PbrMaterial> changed = parent.materials().stream()
                .map(material -> changed(material, materials.get(MaterialOverride.ALL), textures))
                .map(material -> changed(material, materials.get(material.name()), textures))
                .toList();
        Digest digest =
                new Digest().addBits(parent.key()).add(json().path("materials").toString());
        textures.forEach(texture -> digest.addBits(texture.key()));
        return new CookedModel(
                parent.meshKey(),
                digest.value(),
                parent.summary(),
                changed,
                textures,
                parent.coarse(),
                parent.collision(),
                parent.meshes(),
                parent.skinned());
    }

    private PbrMaterial changed(
            PbrMaterial material, @Nullable MaterialOverride override, List<CookedTexture> textures) {
        if (override == null) {
            return material;
        }
        if (override.texture() == null) {
            return override.applyTo(material);
        }
        TextureMapping mapping =
                material.map(TextureMap.Slot.COLOUR).map(TextureMap::mapping).orElse(TextureMapping.PLAIN);
        textures.add(CookedTexture.of(recipeOf(override.texture(), material, mapping)));
        List<TextureMap> maps = Stream.concat(
                        Stream.of(new TextureMap(TextureMap.Slot.COLOUR, textures.size() - 1, mapping)),
                        material.maps().stream().filter(map -> map.slot() != TextureMap.Slot.COLOUR))
                .toList();
        return override.applyTo(material).withMaps(maps);
    }

    private TextureRecipe recipeOf(String path, PbrMaterial material, TextureMapping mapping) {
        try {
            List<TextureRecipe.Channel> channels = new ArrayList<>(TextureRecipe.Channel.allOf(
                    new SourceImage(SourceFolder.of(files).get(path), true)));
            if (material.alphaMode() == PbrMaterial.AlphaMode.OPAQUE) {
                channels.set(3, TextureRecipe.Channel.ONE);
            }
            return new TextureRecipe(
                    TextureRecipe.Kind.COLOUR,
                    channels,
                    material.alphaMode() == PbrMaterial.AlphaMode.MASK ? material.cutoff() : 0,
                    mapping.isNearest(),
                    mapping.wrapU() == TextureMapping.Wrap.REPEAT);
        } catch (InputException e) {
            throw new InputException("its texture '" + path + "' will not do: " + e.getMessage());
        }
    }
}
