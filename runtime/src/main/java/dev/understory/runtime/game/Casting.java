package dev.understory.runtime.game;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.Optional;

/** Which character, and which clips, an entity has. */
@Internal
public final class Casting {
    private Casting() {}

    /** Of an NPC. Any other entity has none, which is empty. */
    public static String characterOf(Entity entity) {
        return entity.kind() instanceof Entity.Npc npc ? Cast.idFor(entity.id(), npc.character(), npc.isHostile()) : "";
    }

    public static String characterOf(Entities entities, String id) {
        return entities.find(id).map(Casting::characterOf).orElse("");
    }

    /** Of an NPC or a prop, or for an empty {@code id} of the player. */
    public static Optional<Clip> clipOf(Cast cast, Entities entities, String id, String clip) {
        if (id.isEmpty()) {
            return cast.player().clipOrAction(clip);
        }
        return entities.find(id)
                .flatMap(entity -> entity.kind() instanceof Entity.Prop prop
                        ? cast.appearance(prop.asset())
                                .flatMap(appearance -> appearance.model().rig.clip(clip))
                        : cast.find(characterOf(entity)).flatMap(character -> character.clipOrAction(clip)));
    }
}
