package dev.understory.runtime.world;

import dev.understory.runtime.asset.Manifest;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;

/**
 * Something that was placed by hand.
 *
 * @param group the name that it shares with those that are selected, moved and drawn from afar together; empty for none
 */
public record Entity(String id, Pose pose, String group, Kind kind) {
    /** What an entity is, with the settings that only that kind has. */
    public sealed interface Kind {}

    /**
     * A model.
     *
     * @param clears whether plants and grass keep off it
     * @param levels whether the ground under it is made level
     */
    public record Prop(String asset, boolean clears, boolean levels) implements Kind {}

    /** As {@link Lamp} describes. */
    public record Light(Vector3dc colour, double brightness, double reachMetres, boolean castsShadows)
            implements Kind {}

    /** Particles that move and look like those of one of the world's emitters. */
    public record Source(String emitter, double perSecond, double radiusMetres) implements Kind {}

    /** A named place. */
    public record Marker() implements Kind {}

    /** A box that stands on its footing, and notices the player. Only its yaw counts. */
    public record Trigger(Vector3dc sizeMetres) implements Kind {}

    /** One that {@code isHostile} chases a player that it has seen. It patrols from its own place through {@code route}. */
    public record Npc(Habit habit, List<WorldPoint> route, double sightMetres, boolean isHostile) implements Kind {}

    public record Respawn() implements Kind {}

    /** What an NPC does when nothing has alarmed it. */
    public enum Habit {
        STAND,
        PATROL,
        FOLLOW
    }

    public WorldPoint place() {
        return pose.place();
    }

    /** None unless it is a prop. */
    public Optional<Manifest.ModelEntry> modelIn(Manifest manifest) {
        int index = kind instanceof Prop prop ? manifest.indexOf(prop.asset()) : -1;
        return index < 0 ? Optional.empty() : Optional.of(manifest.models().get(index));
    }

    public Entity with(Pose other) {
        return new Entity(id, other, group, kind);
    }

    public Entity with(Kind other) {
        return new Entity(id, pose, group, other);
    }

    public Entity inGroup(String other) {
        return new Entity(id, pose, other, kind);
    }
}
