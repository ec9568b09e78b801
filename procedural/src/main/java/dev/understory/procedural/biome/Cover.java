package dev.understory.procedural.biome;

import dev.understory.procedural.ground.Material;
import dev.understory.procedural.library.Rgb;
import dev.understory.runtime.gpu.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a biome's ground.
 *
 * @param index the material's place in the world's list
 * @param needsSoil whether it only covers what is fertile, as grass does
 */
public record Cover(Material material, int index, boolean needsSoil) {
    /** Appends the struct of shaders/derive/ground.comp, with {@code shown} for its colour if that is given. */
    public void writeTo(Words words, @Nullable Rgb shown) {
        // Colours for lists are brighter than any ground.
        double[] roots = shown == null
                ? material.colour().roots()
                : Arrays.stream(shown.roots()).map(root -> 0.75 * root).toArray();
        words.floats(roots).floats(index, material.fertile(), needsSoil ? 1 : 0, 0, 0);
    }
}
