package dev.understory.procedural.scene;

import dev.understory.procedural.image.SourceImage;
import dev.understory.procedural.image.TextureRecipe;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap;
import dev.understory.runtime.asset.TextureMapping;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.joml.Vector3d;

/** A material while it is being read. The fields are those of a {@link PbrMaterial}, with the values of plain, rough paint. */
public final class SourceMaterial {
    /** A texture that is yet to be made. */
    public record Texture(TextureRecipe recipe, TextureMapping mapping) {}

    public final String name;
    public final Vector3d colour = new Vector3d(1);
    public final Vector3d emission = new Vector3d();
    public final Map<TextureMap.Slot, Texture> textures = new EnumMap<>(TextureMap.Slot.class);
    public double alpha = 1;
    public PbrMaterial.AlphaMode alphaMode = PbrMaterial.AlphaMode.OPAQUE;
    public double cutoff = 0.5;
    public double metalness;
    public double roughness = 0.85;
    public double normalScale = 1;
    public double occlusionStrength = 1;
    public double transmission;
    public boolean isTwoSided = true;
    public boolean isUnlit;
    public boolean isLeaf;

    public SourceMaterial(String name) {
        this.name = name;
    }

    public void put(
            TextureMap.Slot slot,
            TextureRecipe.Kind kind,
            List<TextureRecipe.Channel> channels,
            TextureMapping mapping) {
        boolean repeats =
                mapping.wrapU() == TextureMapping.Wrap.REPEAT && mapping.wrapV() == TextureMapping.Wrap.REPEAT;
        textures.put(slot, new Texture(new TextureRecipe(kind, channels, 0, mapping.isNearest(), repeats), mapping));
    }

    /** The facts of the image that its alpha comes from. */
    public Optional<SourceImage.Facts> alphaImage() {
        return Optional.ofNullable(textures.get(TextureMap.Slot.COLOUR))
                .map(texture -> texture.recipe.channels().get(3))
                .filter(channel -> channel.image() != null
                        && (channel.index() < 3 || channel.image().facts.leastAlpha() < 255))
                .map(channel -> Objects.requireNonNull(channel.image()).facts);
    }

    /** {@code number} gives each texture its place in the model's list. */
    public PbrMaterial finish(String uniqueName, ToIntFunction<TextureRecipe> number) {
        List<TextureMap> maps = textures.entrySet().stream()
                .map(entry -> new TextureMap(
                        entry.getKey(),
                        number.applyAsInt(recipeOf(entry.getKey(), entry.getValue().recipe)),
                        entry.getValue().mapping))
                .toList();
        return new PbrMaterial(
                uniqueName,
                new Vector3d(colour),
                share(alpha),
                alphaMode,
                cutoff,
                share(metalness),
                share(roughness),
                new Vector3d(emission),
                normalScale,
                share(occlusionStrength),
                share(transmission),
                isTwoSided,
                isUnlit,
                isLeaf,
                maps);
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private TextureRecipe recipeOf(TextureMap.Slot slot, TextureRecipe recipe) {
        if (recipe.kind() != TextureRecipe.Kind.COLOUR) {
            return recipe;
        }
        if (slot == TextureMap.Slot.COLOUR && alphaMode != PbrMaterial.AlphaMode.OPAQUE) {
            return alphaMode == PbrMaterial.AlphaMode.MASK ? recipe.withCutoff(cutoff / Math.max(alpha, 0.01)) : recipe;
        }
        // An alpha that means nothing must not weigh the colours of the mip levels.
        List<TextureRecipe.Channel> opaque = new ArrayList<>(recipe.channels());
        opaque.set(3, TextureRecipe.Channel.ONE);
        return new TextureRecipe(recipe.kind(), opaque, 0, recipe.isNearest(), recipe.repeats());
    }
}
