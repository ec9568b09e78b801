package dev.understory.runtime.world;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Axes;
import dev.understory.runtime.api.Control;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Radius;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.asset.Manifest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/**
 * Something that was placed by hand: a transform with components.
 *
 * @param group the name that it shares with those that are selected, moved and drawn from afar together; empty for none
 * @param kind its first component
 * @param attached its other components, no two of one type
 */
public record Entity(String id, Pose pose, String group, Kind kind, List<Component> attached) {
    public Entity {
        // Packs leave an empty list out.
        attached = List.copyOf(Objects.requireNonNullElse(attached, List.of()));
    }

    public Entity(String id, Pose pose, String group, Kind kind) {
        this(id, pose, group, kind, List.of());
    }
    /** The built-in components, one of which says what an entity is. */
    public sealed interface Kind extends Component {}

    /**
     * A model.
     *
     * @param clears whether plants and grass keep off it
     * @param levels whether the ground under it is made level
     */
    @About("A model.")
    public record Prop(
            @Control("Model") @About("Its model.") String asset,

            @Control("Clears plants and grass") @About("Plants and grass keep off it.") @Usual("true")
            boolean clears,

            @Control("Levels the ground") @About("The ground under it is made level.")
            boolean levels)
            implements Kind {}

    /** As {@link Lamp} describes. */
    @About("Shines on all around it.")
    public record Light(
            @Usual("#ffd9a8") Vector3dc colour,

            @Control(from = 0.1, to = 200) @Limits(least = 0, most = 1000, usual = 2)
            double brightness,

            @Named("reach") @Control("Reach, m") @Radius @Limits(least = 0.5, most = 100, usual = 15)
            double reachMetres,

            @Named("shadows") @Control("Casts shadows") boolean castsShadows)
            implements Kind {}

    /** Particles that move and look like those of one of the world's emitters. */
    @Named("emitter")
    @About("Gives off particles.")
    public record Source(
            @Control("Like") @Usual("embers") String emitter,

            @Named("rate")
            @Control(value = "A second", from = 1, to = 1000)
            @Limits(least = 0.1, most = 5000, usual = 25)
            double perSecond,

            @Named("radius") @Control(value = "Radius, m", to = 10) @Limits(least = 0, most = 50, usual = 0.25)
            double radiusMetres)
            implements Kind {}

    /** A named place. */
    @About("A named place.")
    public record Marker() implements Kind {}

    /** A box that stands on its footing, and notices the player. Only its yaw counts. */
    @About("A box that notices the player.")
    public record Trigger(
            @Axes({"width", "tall", "depth"})
            @Usual("[6, 3, 6]")
            @Control(from = 0.5, to = 200)
            @Limits(least = 0.1, most = 2000)
            Vector3dc sizeMetres)
            implements Kind {}

    /** One that {@code isHostile} chases a player that it has seen. It patrols from its own place through {@code route}. */
    @About("A character that the game moves.")
    public record Npc(
            Habit habit,
            List<WorldPoint> route,

            @Named("sight") @Control("Sight, m") @Limits(least = 0, most = 120, usual = 30)
            double sightMetres,

            @Named("hostile") boolean isHostile,

            @About("Empty for a villager, or a guard if it is hostile.") @Usual("")
            String character)
            implements Kind {
        public Npc {
            // Packs leave an empty one out.
            character = Objects.requireNonNullElse(character, "");
        }

        public Npc(Habit habit, List<WorldPoint> route, double sightMetres, boolean isHostile) {
            this(habit, route, sightMetres, isHostile, "");
        }

        public Npc withRoute(List<WorldPoint> other) {
            return new Npc(habit, other, sightMetres, isHostile, character);
        }
    }

    @About("Where the player comes back.")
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

    /** Its kind, and then the others. */
    public Stream<Component> components() {
        return Stream.concat(Stream.of(kind), attached.stream());
    }

    /** One of the built-in components. */
    public <T extends Kind> Optional<T> get(Class<T> type) {
        return type.isInstance(kind)
                ? Optional.of(type.cast(kind))
                : attached.isEmpty()
                        ? Optional.empty()
                        : attached.stream()
                                .filter(type::isInstance)
                                .map(type::cast)
                                .findFirst();
    }

    public boolean has(Class<? extends Kind> type) {
        return get(type).isPresent();
    }

    public Entity with(Pose other) {
        return new Entity(id, other, group, kind, attached);
    }

    public Entity with(Kind other) {
        return new Entity(id, pose, group, other, attached);
    }

    public Entity withAttached(List<Component> others) {
        return new Entity(id, pose, group, kind, others);
    }

    public Entity withId(String other) {
        return new Entity(other, pose, group, kind, attached);
    }

    public Entity inGroup(String other) {
        return new Entity(id, pose, other, kind, attached);
    }
}
