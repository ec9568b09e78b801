package dev.understory.editor.ui.state;

import dev.understory.procedural.biome.SourceName;
import java.util.List;

/** What the outliner has selected, and so what the inspector shows. */
public sealed interface Selection {
    record WholeWorld() implements Selection {}

    record OfBiome(String biome) implements Selection {}

    /** With its id, so that the layer which takes a removed one's place is not mistaken for it. */
    record OfLayer(String biome, int index, String id) implements Selection {
        public String path() {
            return "/layers/" + index;
        }
    }

    record OfRule(String name) implements Selection {}

    /** A road, a river, a lake or a placed decal. */
    record OfLaid(String id) implements Selection {}

    /** A material, a style, an emitter or a character. */
    record OfSurface(SourceName name) implements Selection {}

    /** In the order in which they were chosen. Some may not exist: one that is being placed, or that an undo took away. */
    record OfEntities(List<String> ids) implements Selection {}

    /** With no ids, the mission itself. */
    record OfTasks(String mission, List<String> ids) implements Selection {}

    /** Any model of the asset browser. */
    record OfModel(String id) implements Selection {}

    record OfPin(String id) implements Selection {}
}
