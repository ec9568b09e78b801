package dev.understory.editor.tools;

import dev.understory.editor.document.EntityEdits;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.List;

/** Finds entities by words. */
public final class EntitySearch {
    private EntitySearch() {}

    /** Those in whose id, asset or group every word occurs, in the order of their groups and then of their ids. */
    public static List<Entity> find(Entities entities, String words) {
        return EntityEdits.search(entities, words);
    }
}
