package dev.understory.editor.ui;

/** What the outliner has selected, and so what the inspector shows. */
sealed interface Selection {
    record WholeWorld() implements Selection {}

    record OfBiome(String biome) implements Selection {}

    /** With its id, so that the layer which takes a removed one's place is not mistaken for it. */
    record OfLayer(String biome, int index, String id) implements Selection {
        String path() {
            return "/layers/" + index;
        }
    }

    record OfRule(String name) implements Selection {}

    record OfPin(String id) implements Selection {}
}
