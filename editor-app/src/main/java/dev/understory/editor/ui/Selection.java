package dev.understory.editor.ui;

/** What the outliner has selected, and so what the inspector shows. */
sealed interface Selection {
    record WholeWorld() implements Selection {}

    record OfBiome(String biome) implements Selection {}

    record OfLayer(String biome, int index) implements Selection {
        String path() {
            return "/layers/" + index;
        }
    }

    record OfRule(String name) implements Selection {}

    record OfPin(String id) implements Selection {}
}
