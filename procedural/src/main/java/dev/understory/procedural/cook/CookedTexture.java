package dev.understory.procedural.cook;

import dev.understory.procedural.image.TextureRecipe;
import dev.understory.procedural.image.TextureStore;
import dev.understory.runtime.asset.Image;
import java.util.List;
import java.util.function.Supplier;

/** A compressed texture in the cache. {@code maker} gives its levels again, uncompressed, if they have gone from there. */
public record CookedTexture(long key, int side, Supplier<List<int[]>> maker) {
    public static CookedTexture of(TextureRecipe recipe) {
        return new CookedTexture(recipe.key(), recipe.side(), recipe::levels);
    }

    /** Its levels from {@code wanted} texels down. */
    public Image read(int wanted) {
        return TextureStore.read(key, wanted, maker);
    }
}
