package dev.understory.runtime.sound;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The surfaces that have a built-in footstep. */
public enum Footstep {
    GRASS,
    TALL_GRASS,
    LEAVES,
    DIRT,
    GRAVEL,
    STONE,
    SAND,
    SNOW,
    MUD,
    WOOD,
    WATER;

    public String sound() {
        return "step_" + name().toLowerCase(Locale.ROOT);
    }

    /** Whether a hoof rings on it. */
    public boolean isHard() {
        return this == STONE || this == WOOD;
    }

    /** What the name of a texture, a material or a model suggests, if anything. */
    public static Optional<Footstep> suggestedBy(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        // In this order, so that "sandstone" is stone and "woodland_grass" is grass.
        return Stream.of(GRAVEL, STONE, SNOW, SAND, MUD, GRASS, LEAVES, WOOD, DIRT)
                .filter(surface -> surface.words().stream().anyMatch(lower::contains))
                .findFirst();
    }

    private List<String> words() {
        return switch (this) {
            case GRASS, TALL_GRASS -> List.of("grass", "moss", "turf", "lawn", "thatch");
            case LEAVES -> List.of("leaves", "leaf", "litter", "needle");
            case DIRT -> List.of("dirt", "soil", "earth");
            case GRAVEL -> List.of("gravel", "scree", "shingle", "pebble");
            case STONE ->
                List.of(
                        "stone",
                        "rock",
                        "boulder",
                        "cliff",
                        "paving",
                        "cobble",
                        "masonry",
                        "brick",
                        "concrete",
                        "asphalt",
                        "marble",
                        "plaster");
            case SAND -> List.of("sand");
            case SNOW -> List.of("snow");
            case MUD -> List.of("mud", "clay");
            case WOOD -> List.of("wood", "plank", "timber", "bark");
            case WATER -> List.of("water");
        };
    }
}
