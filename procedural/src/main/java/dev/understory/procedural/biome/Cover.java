package dev.understory.procedural.biome;

import dev.understory.procedural.library.Rgb;
import dev.understory.runtime.gpu.Words;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can lie on the ground: a material, or a type of grass over the materials. */
public enum Cover {
    DIRT(0x7A6852, 0, 1),
    MUD(0x4C4234, 0, 0.8),
    LITTER(0x6B583E, 0, 1),
    AUTUMN_LITTER(0x8C5634, 0, 1),
    MOSS(0x535F30, 0, 1),
    SAND(0xBFB08E, 0, 0.15),
    SCREE(0x827C72, 0.6, 0.1),
    ROCK(0x6A665F, 1, 0),
    SNOW(0xE0E4EA, 0.05, 0),
    TURF(0x536836),
    TALL_GRASS(0x70783F),
    PAMPAS(0x918556),
    REEDS(0x5A683E);

    private final int colour;
    private final double rocky;
    private final double fertile;
    private final boolean isGrass;

    Cover(int colour, double rocky, double fertile) {
        this.colour = colour;
        this.rocky = rocky;
        this.fertile = fertile;
        isGrass = false;
    }

    Cover(int colour) {
        this.colour = colour;
        rocky = 0;
        fertile = 1;
        isGrass = true;
    }

    public static List<Cover> materials() {
        return Arrays.stream(values()).filter(cover -> !cover.isGrass).toList();
    }

    public static List<Cover> grasses() {
        return Arrays.stream(values()).filter(cover -> cover.isGrass).toList();
    }

    /** Appends the struct of shaders/derive/ground.comp, with {@code shown} for its colour if that is given. */
    public void writeTo(Words words, @Nullable Rgb shown) {
        // Colours for lists are brighter than any ground.
        double[] roots = shown == null
                ? new Rgb(colour).roots()
                : Arrays.stream(shown.roots()).map(root -> 0.75 * root).toArray();
        words.floats(roots).floats(rocky, fertile, isGrass ? 1 : 0, 0, 0);
    }
}
