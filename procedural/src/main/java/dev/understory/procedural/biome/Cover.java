package dev.understory.procedural.biome;

import dev.understory.procedural.library.Rgb;
import dev.understory.runtime.gpu.Words;
import java.util.Arrays;
import java.util.List;

/** What can lie on the ground: a material, or a type of grass over the materials. */
public enum Cover {
    DIRT(0x7A654C, 0, 1),
    MUD(0x4C3F30, 0, 0.8),
    LITTER(0x5C4930, 0, 1),
    AUTUMN_LITTER(0x8A4F2A, 0, 1),
    MOSS(0x4A5C2A, 0, 1),
    SAND(0xC9B995, 0, 0.15),
    SCREE(0x8E877B, 0.55, 0.1),
    ROCK(0x787269, 1, 0),
    SNOW(0xE6EAF0, 0.05, 0),
    TURF(0x5A7232),
    TALL_GRASS(0x7F8A40),
    PAMPAS(0xA59862),
    REEDS(0x5E6E3C);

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

    /** Appends the struct of shaders/derive/ground.comp. */
    public void writeTo(Words words) {
        words.floats(new Rgb(colour).roots()).floats(rocky, fertile, isGrass ? 1 : 0, 0, 0);
    }
}
