package dev.understory.runtime.world;

import dev.understory.runtime.api.Internal;

/**
 * A plug-in's component, held as data. So an entity is the same with its plug-in, without it, and after that has been rebuilt.
 *
 * @param name of its type
 * @param fields a JSON object
 */
@Internal
public record StoredComponent(String name, String fields) implements Component {}
